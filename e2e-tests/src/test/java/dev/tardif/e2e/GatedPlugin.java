package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A plugin whose runs last until the test lets them end. */
final class GatedPlugin {
    private GatedPlugin() {}

    /** Builds it into a folder of plugins, over any earlier build, and returns its jar. */
    static Path install(Path plugins, int reserve) throws IOException {
        Path work = Server.newFolder();
        String code = Files.readString(Path.of("src/test/resources/Gated.java.txt"));
        Path source = Files.writeString(work.resolve("Gated.java"), code.replace("RESERVE_BUILT_IN", "" + reserve));
        Path services = Files.createDirectories(work.resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.tardif.api.ReservingMethod"), "Gated");
        Path jar = Files.createDirectories(plugins).resolve("gated.jar");
        try (Stream<Path> libraries = Files.list(Server.HOME.resolve("lib"))) {
            Path api = libraries
                    .filter(file -> file.getFileName().toString().startsWith("tardif-api"))
                    .findFirst()
                    .orElseThrow();
            tool("javac", "-cp", api.toString(), source.toString());
        }
        tool("jar", "--create", "--file", jar.toString(), "-C", work.toString(), ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    /** Starts a run that lasts until the gate exists. */
    static long start(Api api, long study, Path gate) {
        return api.post(
                        "/studies/" + study + "/runs",
                        Map.of("method", "gated", "parameters", Map.of("gate", gate.toString())))
                .get("id")
                .asLong();
    }

    /** Waits until a worker is in the middle of that run. */
    static long underWay(Api api, long run) {
        await().atMost(Server.PATIENCE)
                .until(() -> api.get("/runs/" + run).path("progress").asDouble() == 0.5);
        return run;
    }
}
