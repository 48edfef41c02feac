package dev.tardif.persistence.dataset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Reading;
import dev.tardif.io.read.Source;
import dev.tardif.persistence.store.StoredFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hibernate.Session;

/**
 * Parses stored files, and keeps the results within a bound so that pages need not parse again. It checks no rights.
 */
public final class Readings {
    private static final long KEPT_BYTES = 128 << 20;

    private final StoredFiles files;
    private final Supplier<PluginCatalog> plugins;

    // A parsed file takes about as much memory as its text, and half the bound is left for the others.
    private final Cache<DataFile, Reading> parsed = Caffeine.newBuilder()
            .maximumWeight(KEPT_BYTES)
            .<DataFile, Reading>weigher((file, reading) -> (int) Math.min(KEPT_BYTES / 2, file.size() + (1 << 14)))
            .softValues()
            .build();

    public Readings(StoredFiles files, Supplier<PluginCatalog> plugins) {
        this.files = files;
        this.plugins = plugins;
    }

    /** Returns the standard roles, then those of the installed methods. */
    public List<Role<?>> roles() {
        Set<Role<?>> roles = new LinkedHashSet<>(Role.standard());
        for (InstalledMethod method : plugins.get().methods()) {
            roles.addAll(method.descriptor().requiredInputs());
            roles.addAll(method.descriptor().optionalInputs());
        }
        return List.copyOf(roles);
    }

    Role<?> role(String name) {
        List<Role<?>> roles = roles();
        return roles.stream()
                .filter(role -> role.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        Text.of("input", "donnée"),
                        name,
                        roles.stream().map(Role::name).toList()));
    }

    /** Returns what these files give together. A file whose role has gone with its plugin is passed over. */
    public Inputs inputs(Session session, List<DataFile> data) {
        Set<String> known = roles().stream().map(Role::name).collect(Collectors.toSet());
        return Reading.together(data.stream()
                .filter(file -> known.contains(file.role()))
                .map(file -> of(session, file))
                .toList());
    }

    Reading of(Session session, DataFile file) {
        return parsed.get(file, key -> read(session, file, file.options()));
    }

    void keep(DataFile file, Reading reading) {
        parsed.put(file, reading);
    }

    Reading read(String role, String fileName, Path file, Map<String, String> options) {
        return DatasetReader.read(role(role), Source.of(fileName, file), ReadOptions.of(options));
    }

    Reading read(Session session, DataFile file, Map<String, String> options) {
        try {
            Path copy = Files.createTempFile("tardif-", ".data");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    files.copy(session, file.sha256(), out);
                }
                return read(file.role(), file.fileName(), copy, options);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
