package dev.tardif.persistence.signoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Refusal;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.Sha256;
import dev.tardif.io.archive.SignedArchive;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.Verification;
import dev.tardif.persistence.Databases;
import dev.tardif.persistence.Multiple;
import dev.tardif.persistence.Office;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive is the same whatever the database, so H2 is enough. */
class ArchiveTest {
    @TempDir
    private Path folder;

    private Office office;
    private byte[] archive;

    @BeforeEach
    void export() {
        office = new Office(Databases.H2.empty(), folder);
        long study = office.study("Motor");
        office.select(
                study,
                Selection.of(office.run(study, 0.5))
                        .with("2022", Choice.typed(160, "Nearly closed"))
                        .withLoadings(10, 0.05, 0.2));
        office.sign(study);
        archive = office.archive(study, 1);
    }

    private Verification verify(byte[] bytes, PluginCatalog plugins) throws IOException {
        return Verification.of(Files.write(folder.resolve("archive.zip"), bytes), plugins);
    }

    private static List<String> found(Verification verification, Check.Level level) {
        return verification.checks().stream()
                .filter(check -> check.level() == level)
                .map(check -> check.text().english())
                .toList();
    }

    private Map<String, byte[]> parts() throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    /** Packs the archive again with one part's text changed, and a checksum to match. */
    private byte[] repacked(String part, String from, String to, boolean resealed) throws IOException {
        Map<String, byte[]> parts = parts();
        String seal = Sha256.of(parts.get("study.json"));
        parts.replaceAll((name, bytes) -> name.startsWith(part) ? replace(bytes, from, to) : bytes);
        byte[] signOff = parts.get("sign-off.json");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SignedArchive.write(
                parts.get("study.json"),
                resealed ? replace(signOff, seal, Sha256.of(parts.get("study.json"))) : signOff,
                (hash, zip) -> parts.forEach((name, bytes) -> {
                    if (name.contains(hash)) {
                        new PrintStream(zip).writeBytes(bytes);
                    }
                }),
                out);
        return out.toByteArray();
    }

    private static byte[] replace(byte[] bytes, String from, String to) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        assertThat(text).contains(from);
        return text.replace(from, to).getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void anUntouchedArchiveIsRunAgainAndPasses() throws IOException {
        Verification verification = verify(archive, office.plugins);

        // (10 + 100 + 10) x 1.05.
        assertThat(verification.checks()).allMatch(check -> check.level() == Check.Level.PASSED);
        assertThat(found(verification, Check.Level.PASSED))
                .contains(
                        "The selection gives the signed gross reserve, 126.",
                        "Multiple gives the signed result again.");
        assertThat(Sha256.of(parts().get("study.json")))
                .isEqualTo(verification.signOff().seal());
    }

    @Test
    void aChangeToAnyByteIsFound() throws IOException {
        for (int at = 0; at < archive.length; at++) {
            byte[] changed = archive.clone();
            changed[at] ^= 1;
            boolean passed;
            try {
                passed = verify(changed, office.plugins).passed();
            } catch (Refusal notAnArchive) {
                passed = false;
            }
            assertThat(passed).as("byte %d", at).isFalse();
        }
    }

    @Test
    void aChangedPartIsFoundThoughTheChecksumWasRedone() throws IOException {
        assertThat(found(verify(repacked("data/", "150", "151", false), office.plugins), Check.Level.BLOCKING))
                .singleElement()
                .asString()
                .contains("data/", "not the file that was signed");
        assertThat(found(verify(repacked("results/", "175", "176", false), office.plugins), Check.Level.BLOCKING))
                .singleElement()
                .asString()
                .contains("results/");
        assertThat(found(
                        verify(repacked("study.json", "Nearly", "Fully", false), office.plugins), Check.Level.BLOCKING))
                .singleElement()
                .asString()
                .contains("does not match its seal");
    }

    @Test
    void figuresThatDoNotFollowAreFoundThoughTheSealWasRedone() throws IOException {
        assertThat(found(
                        verify(repacked("study.json", "\"0.5\"", "\"0.6\"", true), office.plugins),
                        Check.Level.BLOCKING))
                .singleElement()
                .asString()
                .contains("does not give the signed result", "560.0, not 525.0");
        assertThat(found(
                        verify(repacked("study.json", "110.00", "111.00", true), office.plugins), Check.Level.BLOCKING))
                .singleElement()
                .asString()
                .contains("does not give the signed amounts");
    }

    @Test
    void anotherPluginIsPointedOutAndAMissingOneFails() throws IOException {
        Verification other = verify(archive, Multiple.install(folder.resolve("upgraded"), "second"));
        assertThat(other.passed()).isTrue();
        assertThat(found(other, Check.Level.WARNING))
                .singleElement()
                .asString()
                .contains("differs from the signed one");

        assertThat(found(verify(archive, PluginCatalog.scan(List.of())), Check.Level.BLOCKING))
                .singleElement()
                .asString()
                .contains("no installed plugin has the method multiple");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        byte[] later = replace(parts().get("study.json"), "\"format\" : 1", "\"format\" : 2");

        assertThatThrownBy(() -> StudyContent.read(later)).hasMessageContaining("Upgrade Tardif");
    }

    @Test
    void aForgeryThatHoldsTogetherIsFoundByTheSealOnTheReport() throws IOException {
        String seal = Sha256.of(parts().get("study.json"));
        Verification forged = verify(repacked("study.json", "Nearly", "Fully", true), office.plugins);

        assertThat(forged.passed()).isTrue();
        assertThat(forged.against(seal).passed()).isFalse();
        assertThat(verify(archive, office.plugins)
                        .against(" " + seal.toUpperCase(Locale.ROOT))
                        .passed())
                .isTrue();
    }
}
