package dev.tardif.io.report;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Formulas;
import dev.tardif.io.report.outline.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a report is told beside its results.
 *
 * @param subject may be empty
 * @param pluginHashes by the method's id
 * @param methods those that are installed, for their labels
 */
record Context(
        String subject,
        List<StudyContent.Data> data,
        Map<String, String> pluginHashes,
        List<Descriptor> methods,
        List<Text> warnings,
        List<String> options) {
    static final Context NONE = new Context("", List.of(), Map.of(), List.of(), List.of(), List.of());

    /** Starts the first chapter. */
    Chapter summary() {
        return Chapter.of("Summary", "Synthèse").warn(warnings);
    }

    /** Returns a report that nobody signs, with its hashes as the last chapter. */
    Outline outline(Text kind, Text title, List<Fact> facts, List<Chapter> chapters, Supplier<Formulas> formulas) {
        List<Fact> cover = new ArrayList<>(facts);
        if (!data.isEmpty()) {
            cover.add(Fact.of(
                    "Data",
                    "Données",
                    Wording.list(data.stream()
                            .map(each -> each.file().fileName())
                            .distinct()
                            .toList())));
        }
        cover.add(Wording.UNITS);
        List<Fact> hashes = new ArrayList<>(DataChapter.hashes(data));
        pluginHashes.forEach((method, hash) ->
                hashes.add(new Fact(Text.of("Plugin of {0}", "Plugin de {0}", method), Text.plain(hash))));
        Chapter trace = Chapter.of("Traceability", "Traçabilité")
                .facts(
                        options.isEmpty()
                                ? List.of()
                                : List.of(Fact.of("Options", "Options", String.join("\n", options))));
        if (!hashes.isEmpty()) {
            trace.heading(Text.of("SHA-256 hashes", "Empreintes SHA-256")).facts(hashes);
        }
        List<Chapter> all = new ArrayList<>(chapters);
        all.add((int) chapters.stream().filter(chapter -> !chapter.isAppendix()).count(), trace);
        return new Outline(
                kind,
                subject.isEmpty() ? title : Text.of("{0} – {1}", "{0} – {1}", subject, title),
                cover,
                false,
                Text.of(
                        "Tardif {0} · A calculation, not a signed study",
                        "Tardif {0} · Un calcul, et non une étude signée", Engine.version()),
                all,
                formulas);
    }
}
