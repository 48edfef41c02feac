package dev.tardif.cli;

import dev.tardif.api.Parameter;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.table.ParameterTables;
import java.util.List;

/** The read options of a role. */
record ReadOptionsAnswer(Role<?> role) implements Answer {
    @Override
    public void text(Page page) {
        page.heading(Text.of("Read options of {0}", "Options de lecture de {0}", role));
        for (Parameter<?> option : ReadOptions.parametersFor(role)) {
            page.line(Text.of("  {0}={1}", "  {0}={1}", option, ParameterTables.values(option)));
            page.line(Text.of("      {0}", "      {0}", option.help()));
        }
    }

    @Override
    public void json(JsonOut json) {
        List<Parameter<?>> options = ReadOptions.parametersFor(role);
        json.object(() -> json.field("role", role).name("options").array(options.size(), index -> {
            Parameter<?> option = options.get(index);
            json.object(() -> json.field("name", option.name())
                    .field("help", option.help())
                    .field("choices", option.options().keySet()));
        }));
    }

    @Override
    public Table csv() {
        return ParameterTables.reference(ReadOptions.parametersFor(role));
    }
}
