package dev.tardif.engine.plugin;

import dev.tardif.api.ReservingMethod;
import java.net.URL;
import java.net.URLClassLoader;

/** Sees the JDK, the host's API and the plugin's own jars, and nothing else of the host. */
final class PluginClassLoader extends URLClassLoader {
    static final String API_PACKAGES = "dev.tardif.api.";

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(String name, URL[] jars) {
        super(name, jars, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // Even a plugin that bundles the API must use the host's copy, or no object could pass between them.
        return name.startsWith(API_PACKAGES)
                ? ReservingMethod.class.getClassLoader().loadClass(name)
                : super.loadClass(name, resolve);
    }
}
