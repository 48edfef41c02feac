package dev.tardif.cli;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Engine;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.io.json.DescriptorJson;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.table.ParameterTables;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tardif methods}. */
@CommandLine.Command(description = "List the methods, or show one method's inputs and parameters.", sortOptions = false)
final class MethodsCommand implements Command {
    @Parameters(paramLabel = "METHOD", arity = "0..1", description = "A method's id.")
    private @Nullable String id;

    @Mixin
    private final PluginOptions plugins = new PluginOptions();

    @Mixin
    private final Console console;

    MethodsCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        PluginCatalog catalog = plugins.catalog();
        if (id != null) {
            console.print(new One(catalog.method(id)));
            return 0;
        }
        catalog.plugins()
                .forEach(plugin -> plugin.problem()
                        .ifPresent(problem -> console.warn(Text.of(
                                "The plugin {0} was not loaded. {1}",
                                "Le plugin {0} n'a pas été chargé. {1}", plugin.name(), problem))));
        console.print(new All(catalog.methods()));
        return 0;
    }

    private record All(List<InstalledMethod> methods) implements Answer {
        @Override
        public void text(Page page) {
            page.table(table(
                    Text.plain("Id"),
                    Text.of("Name", "Nom"),
                    Text.of("Needs", "Données requises"),
                    Text.plain("Plugin")));
        }

        @Override
        public void json(JsonOut json) {
            json.object(() -> json.name("methods")
                    .array(methods.size(), index -> DescriptorJson.write(methods.get(index), json)));
        }

        @Override
        public Table csv() {
            return table(Text.plain("id"), Text.plain("name"), Text.plain("requiredInputs"), Text.plain("plugin"));
        }

        private Table table(Text... headings) {
            Table.Builder table = Table.builder();
            List.of(headings).forEach(heading -> table.column(heading, Unit.LABEL));
            for (InstalledMethod method : methods) {
                Descriptor descriptor = method.descriptor();
                table.row(
                        descriptor.id(),
                        descriptor.name(),
                        Text.of("{0}", "{0}", descriptor.requiredInputs()),
                        method.plugin().name());
            }
            return table.build();
        }
    }

    private record One(InstalledMethod method) implements Answer {
        @Override
        public void text(Page page) {
            Descriptor descriptor = method.descriptor();
            page.heading(Text.of(
                    "{0}: {1}, version {2}",
                    "{0} : {1}, version {2}", descriptor.id(), descriptor.name(), descriptor.version()));
            page.line(descriptor.summary());
            page.heading(Text.of("Inputs", "Données"));
            descriptor
                    .requiredInputs()
                    .forEach(role -> page.line(Text.of("  {0}: {1}", "  {0} : {1}", role, role.label())));
            descriptor
                    .optionalInputs()
                    .forEach(role -> page.line(
                            Text.of("  {0}: {1} (optional)", "  {0} : {1} (facultatif)", role, role.label())));
            for (ParameterGroup group : Engine.groups(descriptor)) {
                page.heading(group.label());
                for (Parameter<?> parameter : group.parameters()) {
                    Text initial = parameter.defaultValue().isEmpty()
                            ? Text.plain("")
                            : Text.of("  (default {0})", "  (par défaut {0})", ParameterTables.defaultOf(parameter));
                    page.line(Text.of(
                            "  {0}={1}{2}", "  {0}={1}{2}", parameter, ParameterTables.values(parameter), initial));
                    page.line(Text.of("      {0}", "      {0}", parameter.help()));
                }
            }
        }

        @Override
        public void json(JsonOut json) {
            DescriptorJson.write(method, json);
        }

        @Override
        public Table csv() {
            return ParameterTables.reference(
                    List.copyOf(Engine.parameters(method.descriptor()).values()));
        }
    }
}
