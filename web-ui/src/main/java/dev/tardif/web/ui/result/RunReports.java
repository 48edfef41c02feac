package dev.tardif.web.ui.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Records;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.report.Report;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunTrace;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Downloads;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Links that save a report on one run or several, as a PDF or a workbook. It is made when a link is followed. */
public final class RunReports {
    private final Workbench workbench;
    private final Datasets datasets;
    private final User user;
    private final Study study;
    private final List<Run> runs;

    private RunReports(Workbench workbench, Study study, List<Run> runs) {
        this.workbench = workbench;
        this.study = study;
        this.runs = List.copyOf(runs);
        datasets = workbench.department().datasets();
        user = workbench.user();
    }

    public static Component links(Workbench workbench, Study study, List<Run> runs, Function<Inputs, Report> report) {
        RunReports reports = new RunReports(workbench, study, runs);
        Locale locale = Preferences.current().locale();
        String subject = study.segment() + ", " + study.closing().name();
        Div links = Boxes.box("report-links");
        for (Report.Format format : Report.Format.values()) {
            Anchor link = Downloads.link(
                    Text.plain(format == Report.Format.PDF ? "PDF" : "Excel"),
                    report.apply(Inputs.none()).about(subject).fileName(format),
                    out -> out.write(
                            reports.traced(report.apply(reports.inputs()).about(subject))
                                    .bytes(format, locale)));
            links.add(link);
        }
        return links;
    }

    private List<DataFile> files() {
        return runs.stream()
                .flatMap(run -> run.recipe().inputs().stream())
                .distinct()
                .toList();
    }

    /** The report shows the data beside the figures, so it gets none that the runs were not made on. */
    private Inputs inputs() {
        Inputs used = Inputs.none();
        if (runs.stream()
                .anyMatch(
                        run -> workbench.department().runs().get(user, run.id()).stale())) {
            return used;
        }
        Inputs all = datasets.inputs(user, study.id());
        List<String> roles = files().stream().map(DataFile::role).toList();
        for (Role<?> role : all.roles()) {
            // One flat file of movements gives claims too.
            if (roles.contains(role.name())
                    || (role.type() == Records.class && roles.contains(Role.MOVEMENTS.name()))) {
                for (Dataset dataset : all.all(role)) {
                    used = used.with(role, dataset);
                }
            }
        }
        return used;
    }

    private Report traced(Report report) {
        return RunTrace.added(report.labelledBy(workbench.catalog()), runs, datasets, user, study.id())
                .warned(runs.stream()
                        .filter(Run::stale)
                        .map(run -> Text.of(
                                "The data has changed since {0} was made.",
                                "Les données ont changé depuis {0}.", run.fullName()))
                        .toList());
    }
}
