package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command that has run to its end, as in a terminal whose locale is plain C. */
record Shell(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("tardif.root"));

    /** Runs the command line that this checkout built. Arguments hold no space. */
    static Shell tardif(Path folder, String arguments) {
        List<String> command =
                new ArrayList<>(List.of("sh", Server.HOME.resolve("tardif").toString()));
        command.addAll(List.of(arguments.split(" ")));
        return run(folder, command.toArray(String[]::new));
    }

    static Shell run(Path folder, String... command) {
        try {
            Path out = Files.createTempFile("out", ".txt");
            Path err = Files.createTempFile("err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().put("LC_ALL", "C");
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            Process process = builder.start();
            try {
                assertThat(process.waitFor(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                        .as("the end of %s", List.of(command))
                        .isTrue();
                return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns what a command that succeeded printed. */
    String answer() {
        assertThat(status).as("the status, after%n%s%s", out, err).isZero();
        return out;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(answer());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
