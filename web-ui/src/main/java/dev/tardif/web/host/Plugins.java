package dev.tardif.web.host;

import dev.tardif.engine.plugin.Plugin;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Forbidden;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** This host's plugins: the bundled ones, then the department's. They are loaded from copies, which no rescan disturbs. */
@Singleton
public final class Plugins {
    private final List<Path> folders;
    private final Path copies;
    private final Provider<Department> department;
    private final Map<String, Path> everLoaded = new ConcurrentHashMap<>();
    private volatile @Nullable PluginCatalog catalog;

    Plugins(
            @ConfigProperty(name = "tardif.home") Path home,
            @ConfigProperty(name = "tardif.plugins") Path own,
            @ConfigProperty(name = "tardif.data") Path data,
            Provider<Department> department) {
        folders = List.of(home.resolve("plugins"), own);
        copies = data.resolve("plugin-cache");
        this.department = department;
    }

    /** Returns the plugins as they were at the last scan. */
    public PluginCatalog catalog() {
        PluginCatalog current = catalog;
        return current == null ? firstScan() : current;
    }

    /** Returns the folder in which the department drops its own plugins. */
    public Path folder() {
        return folders.get(1);
    }

    /** Reads the folders again, for an administrator, and records in the log what they hold. */
    public PluginCatalog rescan(User actor) {
        // Asked first, since a scan already runs the plugins' code.
        if (!department.get().users().me(actor).has(UserRole.ADMIN)) {
            throw new Forbidden("This needs the role {0}.", "Il faut pour cela le rôle {0}.", UserRole.ADMIN.label());
        }
        PluginCatalog found = scan();
        department.get().settings().recordPlugins(actor, found);
        return found;
    }

    /** Says where the plugin with a hash lies. One that is unknown may have come in by a rescan on another host. */
    Optional<Path> locate(String hash) {
        if (!everLoaded.containsKey(hash)) {
            scan();
        }
        return Optional.ofNullable(everLoaded.get(hash));
    }

    private synchronized PluginCatalog firstScan() {
        PluginCatalog current = catalog;
        return current == null ? scan() : current;
    }

    private synchronized PluginCatalog scan() {
        PluginCatalog found = PluginCatalog.scanAndKeep(folders, copies);
        for (Plugin plugin : found.plugins()) {
            if (plugin.status() == Plugin.Status.LOADED) {
                everLoaded.put(plugin.hash(), plugin.location());
            }
        }
        catalog = found;
        return found;
    }
}
