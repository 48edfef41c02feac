package dev.tardif.engine.plugin;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The plugins of some folders, as they were at one scan. Folders are read in order and their entries by name, and the
 * first plugin to claim a method's id keeps it. To rescan, make another catalog.
 */
public final class PluginCatalog {
    private final Deque<Path> unopened = new ArrayDeque<>();
    private final List<Plugin> plugins = new ArrayList<>();
    private final Map<String, InstalledMethod> methods = new LinkedHashMap<>();

    private PluginCatalog(List<Path> folders) {
        for (Path folder : folders) {
            try {
                unopened.addAll(Files.exists(folder) ? PluginFiles.entries(folder) : List.of());
            } catch (IOException failure) {
                plugins.add(Plugin.unreadable(folder, failure));
            }
        }
    }

    /** Scans folders for a short-lived program. Plugins are loaded where they lie, and only as far as is needed. */
    public static PluginCatalog scan(List<Path> folders) {
        return new PluginCatalog(folders);
    }

    /**
     * Scans folders for a server. Each plugin is loaded from a copy kept in the store under its hash, so that replacing
     * or removing its jar disturbs no run that is under way.
     */
    public static PluginCatalog scanAndKeep(List<Path> folders, Path store) {
        PluginCatalog catalog = new PluginCatalog(folders);
        while (!catalog.unopened.isEmpty()) {
            Path location = catalog.unopened.remove();
            try {
                catalog.add(Plugin.load(PluginFiles.keep(location, store)));
            } catch (IOException failure) {
                catalog.add(Plugin.unreadable(location, failure));
            }
        }
        return catalog;
    }

    /** Returns every plugin found, those that failed included. */
    public synchronized List<Plugin> plugins() {
        loadUntil("");
        return List.copyOf(plugins);
    }

    /** Returns every method that can be run. */
    public synchronized List<InstalledMethod> methods() {
        loadUntil("");
        return List.copyOf(methods.values());
    }

    /** Returns the method with this id, if it is installed. */
    public synchronized Optional<InstalledMethod> find(String id) {
        loadUntil(id);
        return Optional.ofNullable(methods.get(id));
    }

    /**
     * Returns the method with this id.
     *
     * @throws Refusal with the nearest known id, and any plugin that failed to load
     */
    public synchronized InstalledMethod method(String id) {
        return find(id).orElseThrow(() -> {
            Text message = Names.unknown(Text.of("method", "méthode"), id, methods.keySet())
                    .text();
            for (Plugin plugin : plugins) {
                if (plugin.problem().isPresent()) {
                    message = Text.of(
                            "{0} The plugin {1} was not loaded. {2}",
                            "{0} Le plugin {1} n'a pas été chargé. {2}",
                            message,
                            plugin.name(),
                            plugin.problem().get());
                }
            }
            return new Refusal(message);
        });
    }

    private void loadUntil(String id) {
        while (!unopened.isEmpty() && !methods.containsKey(id)) {
            add(Plugin.load(unopened.remove()));
        }
    }

    private void add(Plugin plugin) {
        plugins.add(plugin);
        Map<String, InstalledMethod> claimed = new LinkedHashMap<>(methods);
        for (InstalledMethod method : plugin.methods()) {
            InstalledMethod holder = claimed.putIfAbsent(method.descriptor().id(), method);
            if (holder != null) {
                plugin.reject(
                        Plugin.Status.ID_TAKEN,
                        Text.of(
                                "The id {0} is already taken by the plugin {1}.",
                                "L'identifiant {0} est déjà pris par le plugin {1}.",
                                method.descriptor().id(),
                                holder.plugin().name()));
                return;
            }
        }
        methods.putAll(claimed);
    }
}
