package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.plugin.Plugin;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Plugin")
public record PluginJson(
        String name,
        String version,
        @Nullable String sha256,

        @Schema(enumeration = {"loaded", "broken", "newer-api", "id-taken"})
        String status,

        @Nullable Text problem,
        List<String> methods) {
    public static PluginJson of(Plugin plugin) {
        return new PluginJson(
                plugin.name(),
                plugin.version(),
                plugin.status() == Plugin.Status.LOADED ? plugin.hash() : null,
                Names.of(plugin.status()),
                plugin.problem().orElse(null),
                plugin.methods().stream()
                        .map(method -> method.descriptor().id())
                        .toList());
    }
}
