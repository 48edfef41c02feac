package dev.tardif.io.report;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What was said of a study, who signed it, and the hashes that prove what was signed. */
record SignOffChapters(StudySnapshot study, Function<Long, Text> names) {
    Chapter comments() {
        SignOff signOff = study.signOff();
        Chapter chapter = Chapter.of("Comments", "Commentaires");
        if (signOff.comments().isEmpty()) {
            chapter.say("Nobody has commented on this study.", "Cette étude n'a reçu aucun commentaire.");
        }
        chapter.facts(signOff.comments().stream()
                .map(remark -> new Fact(
                        Text.of(
                                "{0}, on version {1}\n{2}",
                                "{0}, sur la version {1}\n{2}",
                                remark.author(),
                                remark.version(),
                                Wording.time(remark.at())),
                        Text.plain(remark.text())))
                .toList());
        if (!signOff.changes().isEmpty()) {
            chapter.heading(Text.of("Changes since the version before", "Changements depuis la version précédente"));
            signOff.changes().forEach(change -> chapter.say("• {0}", "• {0}", change));
        }
        return chapter;
    }

    Chapter signatures() {
        SignOff signOff = study.signOff();
        StudyContent content = study.content();
        Chapter chapter = Chapter.of("Signatures and hashes", "Signatures et empreintes");
        if (!study.signed()) {
            chapter.say(Block.Tone.FAILED, Outline.DRAFT);
        }
        List<Fact> steps = new ArrayList<>();
        for (Signature.Step step : Signature.Step.values()) {
            steps.add(new Fact(
                    step.label(),
                    signOff.signatures().stream()
                            .filter(each -> each.step() == step)
                            .findFirst()
                            .map(each -> Text.of(
                                    "{0} ({1}), {2}",
                                    "{0} ({1}), le {2}", each.name(), each.login(), Wording.time(each.at())))
                            .orElse(Text.of("Not yet", "En attente"))));
        }
        chapter.facts(steps);
        if (signOff.seal() != null) {
            List<Fact> seal =
                    new ArrayList<>(List.of(Fact.of("Seal of this version", "Sceau de cette version", signOff.seal())));
            AuditMark head = signOff.auditHead();
            if (head != null) {
                seal.add(new Fact(
                        Text.of(
                                "Head of the audit log, entry {0}",
                                "Tête du journal d'audit, entrée {0}", head.number()),
                        Text.plain(head.hash())));
            }
            StudyContent.Previous previous = content.previous();
            if (previous != null) {
                seal.add(new Fact(
                        Text.of("Seal of the closing {0}", "Sceau de l'arrêté {0}", previous.closing()),
                        Text.plain(previous.seal())));
            }
            chapter.heading(Text.of("Seal", "Sceau"))
                    .facts(seal)
                    .say(
                            Block.Tone.NOTE,
                            Text.of(
                                    "The seal is a SHA-256 over the data, parameters, plugins, engine version, results and selection; “tardif verify” checks it on the study's archive. If the audit log were rewritten, the entry above would no longer have this hash.",
                                    "Le sceau est un SHA-256 des données, paramètres, plugins, version du moteur, résultats et sélection ; « tardif verify » le contrôle sur l'archive de l'étude. Si le journal d'audit était réécrit, l'entrée ci-dessus n'aurait plus cette empreinte."));
        }
        List<Fact> software =
                new ArrayList<>(List.of(Fact.of("Engine", "Moteur", "Tardif " + content.engineVersion())));
        content.runs().stream()
                .map(run -> new Fact(
                        Text.of(
                                "{0}, version {1}",
                                "{0}, version {1}", run.recipe().method(), run.methodVersion()),
                        Text.plain(run.recipe().pluginHash())))
                .distinct()
                .forEach(software::add);
        return chapter.heading(Text.of("Hashes of the data", "Empreintes des données"))
                .facts(DataChapter.hashes(content.data()))
                .heading(Text.of("Engine and hashes of the plugins", "Moteur et empreintes des plugins"))
                .facts(software)
                .heading(Text.of("Hashes of the results", "Empreintes des résultats"))
                .facts(content.runs().stream()
                        .map(run -> new Fact(names.apply(run.id()), Text.plain(run.outcomeHash())))
                        .toList());
    }
}
