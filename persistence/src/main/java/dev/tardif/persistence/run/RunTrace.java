package dev.tardif.persistence.run;

import dev.tardif.api.Text;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.report.Report;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.store.Paging;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a report on some runs says of where they come from. */
public final class RunTrace {

    private RunTrace() {}

    /** Adds the files and plugins behind a study's runs. */
    public static Report added(Report report, List<Run> runs, Datasets datasets, User actor, long studyId) {
        Map<Long, List<Text>> notes = new HashMap<>();
        for (StudyDataset dataset : datasets.list(actor, studyId)) {
            datasets.versions(actor, dataset.id(), Paging.FIRST)
                    .items()
                    .forEach(version -> notes.put(version.file().id(), version.notes()));
        }
        Report traced = report.withData(runs.stream()
                .flatMap(run -> run.recipe().inputs().stream())
                .distinct()
                .map(file -> new StudyContent.Data(file, notes.getOrDefault(file.id(), List.of())))
                .toList());
        for (Run run : runs) {
            traced = traced.withPluginHash(run.method(), run.recipe().pluginHash());
        }
        return traced;
    }
}
