package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.Sha256;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options, files and plugins behind a command's answer, which a report records. */
final class Provenance {
    private final Map<DataOptions.Input, List<Text>> files = new LinkedHashMap<>();
    private final List<String> options = new ArrayList<>();
    private final List<InstalledMethod> methods = new ArrayList<>();

    void ran(List<InstalledMethod> used, List<DataOptions.Input> read, DataOptions data) {
        data.request().valuation().ifPresent(date -> options.add("--valuation " + date));
        data.settings().forEach((name, value) -> options.add("--set " + name + "=" + value));
        if (!data.by().isEmpty()) {
            options.add("--by " + String.join(",", data.by()));
        }
        methods.addAll(used);
        read.forEach(file -> files.put(file, new ArrayList<>()));
    }

    void leftOut(DataOptions.Input file, Text part) {
        files.computeIfAbsent(file, unused -> new ArrayList<>()).add(Text.of("Left out: {0}", "Écarté : {0}", part));
    }

    Report addTo(Report report) {
        List<StudyContent.Data> data = new ArrayList<>();
        files.forEach((file, notes) -> data.add(new StudyContent.Data(describe(file), notes)));
        Report traced = report.withData(data).labelledBy(methods).withOptions(options);
        for (InstalledMethod method : methods) {
            traced = traced.withPluginHash(
                    method.descriptor().id(), method.plugin().hash());
        }
        return traced;
    }

    private static DataFile describe(DataOptions.Input file) {
        Path path = Path.of(file.source().name());
        try (InputStream in = Files.newInputStream(path)) {
            return new DataFile(
                    0,
                    file.role().name(),
                    0,
                    path.getFileName().toString(),
                    Sha256.of(in),
                    Files.size(path),
                    file.options().toMap());
        } catch (IOException failure) {
            throw new Refusal("{0} cannot be read: {1}", "Impossible de lire {0} : {1}", path, failure.toString());
        }
    }
}
