package dev.tardif.engine.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Refusal;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Fakes;
import dev.tardif.engine.MethodFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each faulty plugin lies beside a sound one, which must still load and run. */
class PluginCatalogTest {
    @TempDir
    Path scratch;

    @TempDir
    Path folder;

    private Jars sound;

    @BeforeEach
    void installASoundPlugin() throws IOException {
        sound = new Jars(scratch, "sound", "", "return 42;");
        sound.pack(folder.resolve("m-sound.jar"), Map.of("Implementation-Version", "3.1"), "Method", "Library");
    }

    @AfterEach
    void theSoundPluginStillRuns() {
        assertThat(reserve(scan(), "sound")).isEqualTo(42);
    }

    private PluginCatalog scan() {
        return PluginCatalog.scan(List.of(folder));
    }

    private static double reserve(PluginCatalog catalog, String id) {
        return Engine.run(catalog.method(id).method(), Fakes.request()).result().reserve();
    }

    private void assertRejected(String name, Plugin.Status status, String reason) {
        Plugin plugin = scan().plugins().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(plugin.status()).isEqualTo(status);
        assertThat(plugin.problem().orElseThrow().english()).contains(reason);
        assertThat(plugin.methods()).isEmpty();
    }

    @Test
    void givesAPluginsVersionAndHash() throws Exception {
        Plugin plugin = scan().plugins().get(0);
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve("m-sound.jar")));
        assertThat(plugin.version()).isEqualTo("3.1");
        assertThat(plugin.hash()).isEqualTo(HexFormat.of().formatHex(digest));
    }

    @Test
    void aCorruptJar() throws IOException {
        Files.writeString(folder.resolve("corrupt.jar"), "half a download");
        assertRejected("corrupt", Plugin.Status.BROKEN, "corrupt.jar is not a readable jar");
        assertThatThrownBy(() -> scan().method("sund"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("\"sound\"", "The plugin corrupt was not loaded");
    }

    @Test
    void aJarWithNoMethod() throws IOException {
        sound.pack(folder.resolve("library.jar"), Map.of(), "Library");
        assertRejected("library", Plugin.Status.BROKEN, "lists no method");
    }

    @Test
    void aMissingClass() throws IOException {
        new Jars(scratch, "lacking", "Library.reserve();", "return 1;")
                .pack(folder.resolve("lacking.jar"), Map.of(), "Method");
        assertRejected("lacking", Plugin.Status.BROKEN, "The class Library is missing");
    }

    @Test
    void aClassThatIsMissedOnlyInTheRun() throws IOException {
        new Jars(scratch, "lacking", "", "return 1;").pack(folder.resolve("lacking.jar"), Map.of(), "Method");
        assertThatThrownBy(() -> reserve(scan(), "lacking"))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("NoClassDefFoundError: Library");
    }

    @Test
    void aTakenId() throws IOException {
        new Jars(scratch, "sound", "", "return 1;").pack(folder.resolve("rival.jar"));
        assertRejected("rival", Plugin.Status.ID_TAKEN, "already taken by the plugin m-sound");
    }

    @Test
    void aNewerApi() throws IOException {
        new Jars(scratch, "future", "", "return 1;")
                .pack(folder.resolve("future.jar"), Map.of("Tardif-Api", "2"), "Method", "Library");
        assertRejected("future", Plugin.Status.NEWER_API, "needs API level 2");
    }

    @Test
    void aDescriptorThatThrows() throws IOException {
        new Jars(scratch, "rude", "if (true) throw new AssertionError(\"no name yet\");", "return 1;")
                .pack(folder.resolve("rude.jar"));
        assertRejected("rude", Plugin.Status.BROKEN, "no name yet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throw new IllegalStateException("oops");                           | oops
            return Library.<RuntimeException>sneak(new Exception("checked"));  | checked
            return reserve() + 1;                                              | StackOverflowError
            return Double.NaN;                                                 | is NaN
            return dev.tardif.engine.Engine.version().length();                | NoClassDefFoundError
            return org.apache.commons.math3.util.FastMath.abs(1.0);            | NoClassDefFoundError
            """)
    void aMethodThatFailsOrReachesIntoTheHost(String code, String reason) throws IOException {
        new Jars(scratch, "faulty", "", code).pack(folder.resolve("faulty.jar"));
        assertThatThrownBy(() -> reserve(scan(), "faulty"))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll("faulty", reason);
    }

    @Test
    void twoVersionsOfOneLibrary() throws IOException {
        for (int version = 1; version <= 2; version++) {
            Jars jars = new Jars(scratch, "uses-" + version, "", "return " + version + ";");
            jars.pack(folder.resolve("uses-" + version).resolve("method.jar"), Map.of(), "Method");
            jars.pack(folder.resolve("uses-" + version).resolve("library.jar"), Map.of(), "Library");
        }
        PluginCatalog catalog = scan();
        assertThat(List.of(reserve(catalog, "uses-1"), reserve(catalog, "uses-2")))
                .containsExactly(1.0, 2.0);
    }

    @Test
    void aKeptPluginOutlivesTheReplacementOfItsJar() throws IOException {
        Path jar = folder.resolve("moving.jar");
        new Jars(scratch, "moving", "", "return 1;").pack(jar);
        PluginCatalog before = PluginCatalog.scanAndKeep(List.of(folder), scratch.resolve("store"));
        new Jars(scratch, "moving", "", "return 2;").pack(jar);
        PluginCatalog after = PluginCatalog.scanAndKeep(List.of(folder), scratch.resolve("store"));
        Files.delete(jar);
        assertThat(List.of(reserve(before, "moving"), reserve(after, "moving"))).containsExactly(1.0, 2.0);
        assertThat(before.method("moving").plugin().hash())
                .isNotEqualTo(after.method("moving").plugin().hash());
    }
}
