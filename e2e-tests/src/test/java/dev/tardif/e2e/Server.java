package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One process of the packaged server, on a free loopback port. What it prints is kept in {@code target/servers}. */
final class Server implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("tardif.home"));

    /** Long enough for a busy machine; no test waits so long unless it fails. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path data;
    private final Path log;
    private final Path temporary;

    private Server(List<String> command, Path data, Path temporary, Map<String, String> environment) {
        this.data = data;
        this.temporary = temporary;
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command)).redirectErrorStream(true);
        builder.command().addAll(List.of("--data", data.toString()));
        builder.environment().keySet().removeIf(name -> name.startsWith("TARDIF_"));
        builder.environment().put("TARDIF_PORT", "0");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        try {
            log = Files.createTempFile(Files.createDirectories(Path.of("target", "servers")), "server", ".log");
            process = builder.redirectOutput(log.toFile()).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Starts the product that this checkout built, without waiting for it. */
    static Server start(Path data, Map<String, String> environment, String... arguments) {
        Path temporary = newFolder();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // As the launcher does. With no optimiser at all, each password would take seconds to hash.
                "-XX:Tier4InvocationThreshold=50000",
                "-XX:Tier4CompileThreshold=150000",
                "-XX:+UseSerialGC",
                "-Dtardif.home=" + HOME,
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                HOME.resolve("server/quarkus-run.jar").toString()));
        command.addAll(List.of(arguments));
        return new Server(command, data, temporary, environment);
    }

    /** Starts the product that is installed in a folder by its launcher, as its users do, without waiting for it. */
    static Server launch(Path home, Path data, Map<String, String> environment) {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        return new Server(List.of("sh", home.resolve("tardif").toString(), "serve"), data, temporary, environment);
    }

    /** Returns a new folder for a server's data, which stays in {@code target/servers}. */
    static Path newFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "servers")), "data")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the server listens, and returns its address, with no final slash. */
    String address() {
        return printed("running at (\\S+)");
    }

    /** Waits for the server to print something, and returns the pattern's first group. */
    String printed(String pattern) {
        Matcher matcher = Pattern.compile(pattern + ".*\\R").matcher("");
        await().atMost(PATIENCE).pollDelay(Duration.ZERO).until(() -> {
            boolean alive = process.isAlive();
            boolean found = matcher.reset(output()).find();
            if (!found && !alive) {
                throw new AssertionError("The server ended before it printed " + pattern + ":\n" + output());
            }
            return found;
        });
        return matcher.group(1);
    }

    String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the folder in which a plugin is dropped before a rescan. */
    Path plugins() {
        return data.resolve("plugins");
    }

    Path data() {
        return data;
    }

    /** Returns the sizes of the files in its temporary folder. */
    List<Long> temporaryFiles() {
        return Stream.of(temporary.toFile().listFiles(File::isFile))
                .map(File::length)
                .toList();
    }

    /** Makes the system refuse to let any of its files grow past a size, as a full disk would. It needs Linux. */
    void limitFilesTo(String bytes) throws IOException, InterruptedException {
        Process limit = new ProcessBuilder("prlimit", "--pid", "" + process.pid(), "--fsize=" + bytes + ":").start();
        assertThat(limit.waitFor()).isZero();
    }

    /** Runs {@code backup}, {@code restore} or a {@code serve} that must fail, to its end, and returns what it printed. */
    static String command(int status, Path data, Map<String, String> environment, String... arguments) {
        Server command = start(data, environment, arguments);
        assertThat(command.exitStatus()).as(command::output).isEqualTo(status);
        assertThat(command.output()).doesNotContain("\tat ");
        return command.output();
    }

    String port() {
        return "" + URI.create(address()).getPort();
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    List<ProcessHandle> workers() {
        return process.children().toList();
    }

    /** Waits for the process to end, and returns its status. */
    int exitStatus() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** Ends the process with no chance to tidy up, as {@code kill -9} does. */
    void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    /** Asks the server to stop, and waits until it has. */
    @Override
    public void close() {
        process.destroy();
        exitStatus();
    }
}
