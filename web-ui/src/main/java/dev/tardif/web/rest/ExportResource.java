package dev.tardif.web.rest;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.CsvTable;
import dev.tardif.io.table.FlatResults;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunTrace;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.signoff.Versions;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.host.Plugins;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Download;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Versions and results as files. */
@Path("/")
@Tag(name = "Exports")
@Produces(MediaType.APPLICATION_JSON)
public class ExportResource {
    private static final String PDF = "application/pdf";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Department department;
    private final Caller caller;
    private final Plugins plugins;

    ExportResource(Department department, Caller caller, Plugins plugins) {
        this.department = department;
        this.caller = caller;
        this.plugins = plugins;
    }

    @GET
    @Path("studies/{id}/versions/{version}/archive")
    @Produces("application/zip")
    @Operation(summary = "Download an approved version, for tardif verify")
    public Response downloadArchive(@PathParam("id") long id, @PathParam("version") int version) {
        Versions.Archive archive = department.versions().archive(caller.user(), id, version);
        return Download.of(archive.fileName(), "application/zip", archive::writeTo);
    }

    @GET
    @Path("runs/{id}/result.csv")
    @Produces(Download.CSV)
    @Operation(summary = "Download a run's amounts by origin, as tardif run --format csv gives them")
    public Response downloadResultCsv(@PathParam("id") long id) {
        Outcome outcome = department.runs().outcome(caller.user(), id);
        Table table = new FlatResults(List.of(), List.of(outcome))
                .add(List.of(), outcome)
                .table();
        return Download.of(
                outcome.method() + "-" + id + ".csv",
                Download.CSV,
                CsvTable.of(table, caller.locale()).getBytes(StandardCharsets.UTF_8));
    }

    @GET
    @Path("studies/{id}/versions/{version}/report.{format}")
    @Produces({PDF, XLSX})
    @Operation(summary = "Download a version's report or workbook. Until it is approved, it is marked as a draft")
    public Response downloadStudyReport(
            @PathParam("id") long id, @PathParam("version") int version, @PathParam("format") Report.Format format) {
        return file(Report.study(department.versions().snapshot(caller.user(), id, version)), format);
    }

    @GET
    @Path("runs/{id}/report.{format}")
    @Produces({PDF, XLSX})
    @Operation(summary = "Download a run's report or workbook")
    public Response downloadRunReport(@PathParam("id") long id, @PathParam("format") Report.Format format) {
        Run run = department.runs().get(caller.user(), id);
        Report report = Report.run(
                department.runs().outcome(caller.user(), id), department.runs().inputs(caller.user(), id));
        List<Text> warnings = run.stale()
                ? List.of(Text.of("The data has changed since this run.", "Les données ont changé depuis ce calcul."))
                : List.of();
        return file(traced(report, run.studyId(), List.of(run)).warned(warnings), format);
    }

    @GET
    @Path("studies/{id}/comparison/report.{format}")
    @Produces({PDF, XLSX})
    @Operation(summary = "Download a comparison's report or workbook")
    public Response downloadComparisonReport(
            @PathParam("id") long id,
            @PathParam("format") Report.Format format,
            @QueryParam("run") @Parameter(description = "As for the comparison.") List<Long> runs) {
        Runs.Compared compared = department.runs().compare(caller.user(), id, runs);
        List<Text> labels = compared.runs().stream().map(Run::fullName).toList();
        return file(
                traced(Report.comparison(compared.comparison(), labels, compared.inputs()), id, compared.runs()),
                format);
    }

    @GET
    @Path("closings/{id}/total/report.{format}")
    @Produces({PDF, XLSX})
    @Operation(summary = "Download the report or workbook of a closing's total")
    public Response downloadTotalReport(@PathParam("id") long id, @PathParam("format") Report.Format format) {
        Report report = Report.total(department.totals().of(caller.user(), id).orElseThrow(ClosingResource::noReserve));
        return file(report.about(department.closings().get(caller.user(), id).name()), format);
    }

    /** Names the study, and the files and plugins behind the runs. */
    private Report traced(Report report, long studyId, List<Run> runs) {
        Study study = department.studies().get(caller.user(), studyId);
        Report titled = report.about(study.segment() + ", " + study.closing().name());
        return RunTrace.added(titled, runs, department.datasets(), caller.user(), studyId);
    }

    private Response file(Report report, Report.Format format) {
        return Download.of(
                report.fileName(format),
                format.mediaType(),
                report.labelledBy(plugins.catalog()).bytes(format, caller.locale()));
    }
}
