package dev.tardif.web.boot;

import dev.tardif.api.Refusal;
import dev.tardif.web.demo.DemoFolder;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code tardif serve}. */
@Command(
        name = "tardif serve",
        description = "Serves the web pages and the REST API.",
        sortOptions = false,
        footer = {"", "TARDIF_DATABASE_URL selects PostgreSQL. docs/operations.md lists every setting."})
final class ServeCommand implements Runnable {
    @Option(names = "--demo", description = "Open on sample studies, with one user for each role.")
    boolean demo;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "${env:TARDIF_PORT:-8080}",
            description = "The port: 8080 by default, 0 for any that is free.")
    int port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "${env:TARDIF_HOST:-127.0.0.1}",
            description = "The address to listen on: this machine alone by default, 0.0.0.0 for all.")
    String host = "";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder: ./tardif-data, or ./tardif-demo with --demo.")
    @Nullable
    Path data;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            defaultValue = "${env:TARDIF_PLUGINS}",
            description = "A folder of plugins, added to the bundled ones: DATA/plugins by default.")
    @Nullable
    Path plugins;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public void run() {
        checkPort();
        Path folder = Folders.created(dataFolder());
        configure(folder);
        // A demo never writes to the department's database.
        Storage storage = Storage.of(folder, demo ? Map.of() : System.getenv());
        storage.settings().forEach(ServeCommand::set);
        if (demo) {
            storage.open(DemoFolder.claim(folder, Storage.existsIn(folder)).isUnfinished());
        } else {
            DemoFolder.requireNotOne(folder);
            storage.open(false);
        }
        if (storage.isEmbedded()) {
            BackupSocket.offer(folder, storage.connect());
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Quarkus.blockingExit();
            storage.close();
        }));
        Quarkus.run(Server.class);
    }

    private void configure(Path folder) {
        if (plugins != null && !Files.isDirectory(plugins)) {
            throw new Refusal("There is no folder {0}.", "Le dossier {0} n'existe pas.", plugins);
        }
        set("tardif.plugins", plugins == null ? Folders.created(folder.resolve("plugins")) : plugins.toAbsolutePath());
        set("tardif.data", folder);
        set("tardif.demo", demo);
        set("quarkus.http.host", host);
        set("quarkus.http.port", port);
        require("TARDIF_WORKERS", "[1-9]\\d?", "2");
        require("TARDIF_WORKER_MEMORY", "(?i)([7-9]\\d|[1-9]\\d{2,5})m|[1-9]\\d{0,3}g", "512m, 4g");
        require("TARDIF_BEHIND_PROXY", "true|false", "true, false");
        require("TARDIF_LOG_LEVEL", "ERROR|WARN|INFO|DEBUG", "ERROR, WARN, INFO, DEBUG");
        if ("DEBUG".equals(System.getenv("TARDIF_LOG_LEVEL"))) {
            set("tardif.log.libraries", "DEBUG");
        }
    }

    /** Checks a variable that Quarkus reads by itself, and would answer with a stack trace. */
    private static void require(String variable, String pattern, String examples) {
        String value = System.getenv(variable);
        if (value != null && !value.matches(pattern)) {
            throw new Refusal(
                    "{0} cannot be \"{1}\". It takes a value such as {2}.",
                    "{0} ne peut pas valoir « {1} ». Exemple de valeur : {2}.", variable, value, examples);
        }
    }

    private Path dataFolder() {
        if (data != null) {
            return data;
        }
        return Path.of(demo ? "tardif-demo" : System.getenv().getOrDefault("TARDIF_DATA", "tardif-data"));
    }

    private void checkPort() {
        if (port < 0 || port > 65_535) {
            throw new Refusal("A port is from 0 to 65535, not {0}.", "Un port va de 0 à 65535, et non {0}.", port);
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot listen on port {1} of {0}: {2}. Choose another with --port or --host.",
                    "Impossible d'écouter sur le port {1} de {0} : {2}. Choisissez-en un autre avec --port ou --host.",
                    host,
                    port,
                    String.valueOf(e.getMessage()));
        }
    }

    /** Sets a Quarkus setting, in which a bare dollar sign would start an expression. */
    private static void set(String name, Object value) {
        System.setProperty(name, value.toString().replace("${", "\\${"));
    }
}
