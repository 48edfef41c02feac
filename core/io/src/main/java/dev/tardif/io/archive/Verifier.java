package dev.tardif.io.archive;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.MethodFailure;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.selection.SelectedReserve;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes one archive through the steps of a {@link Verification}. */
final class Verifier {
    private final SignedArchive archive;
    private final PluginCatalog plugins;
    private final List<Check> checks = new ArrayList<>();

    Verifier(SignedArchive archive, PluginCatalog plugins) {
        this.archive = archive;
        this.plugins = plugins;
    }

    Verification verify() throws IOException {
        if (!archive.matchesItsChecksum()) {
            checks.add(Check.blocking(
                    "The file has changed since it was exported: it does not match its checksum.",
                    "Le fichier a changé depuis son export : il ne correspond pas à sa somme de contrôle."));
            return new Verification(null, null, checks);
        }
        byte[] sealed = archive.content();
        SignOff signOff = StoredJson.read(archive.signOff(), SignOff.class);
        if (!Sha256.of(sealed).equals(signOff.seal())) {
            checks.add(Check.blocking(
                    "The study does not match its seal: it was changed after approval.",
                    "L'étude ne correspond pas à son sceau : elle a été modifiée après l'approbation."));
            return new Verification(null, null, checks);
        }
        StudyContent content = StudyContent.read(sealed);
        if (hashesHold(content)) {
            checkSelection(content);
            checkEngine(content);
            content.runs().forEach(this::runAgain);
        }
        return new Verification(content, signOff, checks);
    }

    private boolean hashesHold(StudyContent content) throws IOException {
        Map<String, String> parts = SignedArchive.parts(content);
        for (Map.Entry<String, String> part : parts.entrySet()) {
            try (InputStream in = archive.part(part.getKey())) {
                if (!Sha256.of(in).equals(part.getValue())) {
                    checks.add(Check.blocking(
                            "{0} is not the file that was signed.",
                            "{0} n'est pas le fichier qui a été signé.", part.getKey()));
                }
            }
        }
        if (!checks.isEmpty()) {
            return false;
        }
        checks.add(Check.passed(
                "The seal holds, and so do the hashes of {0} files.",
                "Le sceau est intact, ainsi que les empreintes de {0} fichiers.", parts.size()));
        return true;
    }

    private void checkSelection(StudyContent content) {
        SelectedReserve again = content.weigh(archive::outcome);
        Optional<Text> difference =
                ResultDifference.between(content.reserves(), StudyContent.reservesOf(again.result()));
        if (difference.isPresent() || !again.booking().equals(content.booking())) {
            checks.add(Check.blocking(
                    "The selection does not give the signed amounts: {0}.",
                    "La sélection ne redonne pas les montants signés : {0}.",
                    difference.orElse(Text.of(
                            "a gross reserve of {0} and a net one of {1}",
                            "une provision brute de {0} et nette de {1}",
                            again.booking().gross().doubleValue(),
                            again.booking().net().doubleValue()))));
        } else {
            checks.add(Check.passed(
                    "The selection gives the signed gross reserve, {0}.",
                    "La sélection redonne la provision brute signée, {0}.",
                    content.booking().gross().doubleValue()));
        }
    }

    private void checkEngine(StudyContent content) {
        if (!content.engineVersion().equals(Engine.version())) {
            checks.add(Check.warning(
                    "The study was signed with engine {0}, and this is {1}.",
                    "L'étude a été signée avec le moteur {0}, et celui-ci est le {1}.",
                    content.engineVersion(),
                    Engine.version()));
        }
    }

    private void runAgain(SealedRun run) {
        InstalledMethod method = plugins.find(run.recipe().method()).orElse(null);
        if (method == null) {
            checks.add(Check.blocking(
                    "{0} cannot be run again: no installed plugin has the method {1}. The signed plugin's hash is {2}.",
                    "{0} ne peut être recalculé : aucun plugin installé n'a la méthode {1}. L'empreinte du plugin signé est {2}.",
                    run.name(),
                    run.recipe().method(),
                    run.recipe().pluginHash()));
            return;
        }
        if (!method.plugin().hash().equals(run.recipe().pluginHash())) {
            checks.add(Check.warning(
                    "{0}: the plugin differs from the signed one. Signed: version {1}, hash {2}. Installed: version {3}, hash {4}.",
                    "{0} : le plugin diffère de celui qui a été signé. Signé : version {1}, empreinte {2}. Installé : version {3}, empreinte {4}.",
                    run.name(),
                    run.methodVersion(),
                    run.recipe().pluginHash(),
                    method.descriptor().version(),
                    method.plugin().hash()));
        }
        checks.add(difference(run, method)
                .map(how -> Check.blocking(
                        "{0} does not give the signed result: {1}",
                        "{0} ne redonne pas le résultat signé : {1}", run.name(), how))
                .orElse(Check.passed(
                        "{0} gives the signed result again.", "{0} redonne le résultat signé.", run.name())));
    }

    private Optional<Text> difference(SealedRun run, InstalledMethod method) {
        try {
            Outcome again = run.recipe().run(method.method(), archive::source);
            return ResultDifference.between(archive.outcome(run).result(), again.result());
        } catch (Refusal refusal) {
            return Optional.of(refusal.text());
        } catch (MethodFailure failure) {
            return Optional.of(Text.plain(String.valueOf(failure.getMessage())));
        }
    }
}
