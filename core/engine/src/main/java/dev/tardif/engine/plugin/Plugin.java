package dev.tardif.engine.plugin;

import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** A jar, or a folder of jars, that offers methods. Loading never throws: a plugin that fails has a status that says why. */
public final class Plugin {
    /** The API level of this host. A plugin states the least that it needs as {@code Tardif-Api} in its manifest. */
    public static final int API_LEVEL = 1;

    private static final String SERVICES = "META-INF/services/dev.tardif.api.ReservingMethod";

    /** Whether a plugin's methods can be used, and if not, the kind of reason. */
    public enum Status {
        LOADED,
        BROKEN,
        NEWER_API,
        ID_TAKEN
    }

    private final Path location;
    private final List<InstalledMethod> methods = new ArrayList<>();
    private List<Path> jars = List.of();
    private String version = "";
    private Status status = Status.LOADED;
    private @Nullable Text problem;
    private @Nullable String hash;

    private Plugin(Path location) {
        this.location = location;
    }

    /** Loads the plugin at a jar or a folder. */
    public static Plugin load(Path location) {
        Plugin plugin = new Plugin(location);
        try {
            plugin.open();
        } catch (Throwable failure) {
            plugin.explain(failure);
        }
        return plugin;
    }

    static Plugin unreadable(Path location, IOException failure) {
        Plugin plugin = new Plugin(location);
        plugin.explain(failure);
        return plugin;
    }

    private void open() throws IOException {
        jars = PluginFiles.jars(location);
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        // A class loader passes over a corrupt jar in silence, so each is opened here first.
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                readManifest(file);
            } catch (IOException corrupt) {
                reject(
                        Status.BROKEN,
                        Text.of(
                                "{0} is not a readable jar: {1}.",
                                "{0} n'est pas un jar lisible : {1}.",
                                jar.getFileName(),
                                String.valueOf(corrupt.getMessage())));
            }
        }
        if (status != Status.LOADED) {
            return;
        }
        for (ReservingMethod method : ServiceLoader.load(ReservingMethod.class, new PluginClassLoader(name(), urls))) {
            methods.add(new InstalledMethod(method, Objects.requireNonNull(method.descriptor(), "descriptor"), this));
        }
        if (methods.isEmpty()) {
            reject(
                    Status.BROKEN,
                    Text.of("It lists no method in {0}.", "Il ne déclare aucune méthode dans {0}.", SERVICES));
        }
    }

    private void readManifest(JarFile file) throws IOException {
        Manifest manifest = file.getEntry(SERVICES) == null ? null : file.getManifest();
        if (manifest == null) {
            return;
        }
        Attributes attributes = manifest.getMainAttributes();
        version = Objects.requireNonNullElse(attributes.getValue(Attributes.Name.IMPLEMENTATION_VERSION), "");
        String level = attributes.getValue("Tardif-Api");
        if (level != null && Integer.parseInt(level.strip()) > API_LEVEL) {
            reject(
                    Status.NEWER_API,
                    Text.of(
                            "It needs API level {0}, and this Tardif has level {1}. Upgrade Tardif.",
                            "Il demande le niveau d'API {0}, et ce Tardif a le niveau {1}. Mettez Tardif à jour.",
                            level,
                            API_LEVEL));
        }
    }

    private void explain(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = String.valueOf(cause.getMessage());
        boolean absent = cause instanceof ClassNotFoundException
                || cause instanceof NoSuchMethodError
                || cause instanceof NoSuchFieldError;
        if (absent && message.contains(PluginClassLoader.API_PACKAGES)) {
            reject(
                    Status.NEWER_API,
                    Text.of(
                            "It uses {0}, which this Tardif's API does not have. Upgrade Tardif.",
                            "Il utilise {0}, que l'API de ce Tardif n'a pas. Mettez Tardif à jour.", message));
        } else if (cause instanceof ClassNotFoundException) {
            reject(
                    Status.BROKEN,
                    Text.of(
                            "The class {0} is missing. Put the plugin and its libraries together in one folder.",
                            "Il manque la classe {0}. Placez le plugin et ses bibliothèques dans un même dossier.",
                            message));
        } else {
            reject(
                    Status.BROKEN,
                    Text.of("It cannot be loaded: {0}", "Il ne peut pas être chargé : {0}", cause.toString()));
        }
    }

    void reject(Status reason, Text why) {
        status = reason;
        problem = why;
        methods.clear();
    }

    /** Returns the name of its jar or folder. */
    public String name() {
        return PluginFiles.name(location);
    }

    /** Returns where it was loaded from, from which another process can load the same code. */
    public Path location() {
        return location;
    }

    /** Returns the version in its manifest, which may be empty. */
    public String version() {
        return version;
    }

    /** Returns the SHA-256 of its jars, libraries included, in hexadecimal. */
    public synchronized String hash() {
        if (hash == null) {
            try {
                hash = PluginFiles.hash(jars);
            } catch (IOException failure) {
                throw new UncheckedIOException("The plugin " + name() + " can no longer be read", failure);
            }
        }
        return hash;
    }

    public Status status() {
        return status;
    }

    /** Returns why it was not loaded. */
    public Optional<Text> problem() {
        return Optional.ofNullable(problem);
    }

    /** Returns its methods, of which it has none unless it was loaded. */
    public List<InstalledMethod> methods() {
        return List.copyOf(methods);
    }
}
