package dev.tardif.io.archive;

import dev.tardif.engine.plugin.PluginCatalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What checking an archive found. It shows that the archive is whole and that its figures follow from its data. That it
 * is the one that was approved is shown by holding its seal against the signed report's, or the server's.
 *
 * @param content null where the archive is too damaged to say what it held
 */
public record Verification(
        @Nullable StudyContent content, @Nullable SignOff signOff, List<Check> checks) {
    public Verification {
        checks = List.copyOf(checks);
    }

    /**
     * Checks an archive's hashes and then, if they hold, makes every run again with the installed plugins.
     *
     * @throws Refusal if the file is no archive at all, or is from a later Tardif
     */
    public static Verification of(Path archive, PluginCatalog plugins) {
        try (SignedArchive opened = SignedArchive.open(archive)) {
            return new Verifier(opened, plugins).verify();
        } catch (IOException | UncheckedIOException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            return new Verification(
                    null,
                    null,
                    List.of(Check.blocking("The archive cannot be read: {0}", "L'archive est illisible : {0}", cause)));
        }
    }

    /** Also holds the archive against a seal that was kept elsewhere, in which spaces and case do not count. */
    public Verification against(String seal) {
        if (signOff == null) {
            return this;
        }
        List<Check> more = new ArrayList<>(checks);
        more.add(
                seal.replaceAll("\\s", "").equalsIgnoreCase(signOff.seal())
                        ? Check.passed(
                                "The seal is the one that was expected.", "Le sceau est celui qui était attendu.")
                        : Check.blocking(
                                "The seal is not {0}: this is not the version that was signed under it.",
                                "Le sceau n'est pas {0} : ce n'est pas la version signée sous celui-ci.", seal));
        return new Verification(content, signOff, more);
    }

    public boolean passed() {
        return checks.stream().noneMatch(Check::blocks);
    }
}
