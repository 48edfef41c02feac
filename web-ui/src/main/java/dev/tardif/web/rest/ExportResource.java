package dev.tardif.web.rest;

import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import dev.tardif.io.table.CsvTable;
import dev.tardif.io.table.FlatResults;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.signoff.Versions;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Download;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Versions and results as files. */
@Path("/")
@Tag(name = "Exports")
@Produces(MediaType.APPLICATION_JSON)
public class ExportResource {
    private final Department department;
    private final Caller caller;

    ExportResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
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
}
