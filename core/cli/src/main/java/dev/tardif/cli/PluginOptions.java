package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.engine.plugin.PluginCatalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where methods are found. */
final class PluginOptions {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of plugins, beside the bundled ones.")
    private List<Path> folders = new ArrayList<>();

    PluginCatalog catalog() {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new Refusal(
                        "The plugin folder {0} does not exist.", "Le dossier de plugins {0} n'existe pas.", folder);
            }
        }
        List<Path> all = new ArrayList<>(List.of(Path.of(System.getProperty("tardif.home", "."), "plugins")));
        all.addAll(folders);
        return PluginCatalog.scan(all);
    }
}
