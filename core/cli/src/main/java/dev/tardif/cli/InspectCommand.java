package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tardif inspect}. */
@CommandLine.Command(
        description = "Show how a file is understood: layout, columns, grain, warnings.",
        sortOptions = false)
final class InspectCommand implements Command {
    @Parameters(paramLabel = "FILE", description = "A text file or a workbook.")
    private String file = "";

    @Option(names = "--role", paramLabel = "ROLE", description = "What the file holds, in place of the guess.")
    private @Nullable String roleName;

    @Option(
            names = "--read",
            paramLabel = "[ROLE.]OPTION=VALUE",
            description = "How to read it, in place of the default or the guess.")
    private List<String> readings = new ArrayList<>();

    @Option(names = "--options", description = "List the read options of its role, and do not read it.")
    private boolean listOptions;

    @Mixin
    private final Console console;

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        String named = roleName;
        ReadOptions options = ReadOptions.none();
        for (Map.Entry<String, String> reading :
                DataOptions.distinct("--read", "OPTION=VALUE", readings).entrySet()) {
            int dot = reading.getKey().indexOf('.');
            if (dot >= 0) {
                String prefix = reading.getKey().substring(0, dot);
                if (named != null && !named.equals(prefix)) {
                    throw new Refusal(
                            "A file is inspected in one role, not both {0} and {1}.",
                            "Un fichier s'inspecte dans un seul rôle, et non {0} et {1}.", named, prefix);
                }
                named = prefix;
            }
            options = options.with(reading.getKey().substring(dot + 1), reading.getValue());
        }
        Source source = DataOptions.source(file);
        Role<?> role = named == null ? DatasetReader.guessRole(source, options) : role(named);
        console.print(
                listOptions
                        ? new ReadOptionsAnswer(role)
                        : new InspectAnswer(file, DatasetReader.read(role, source, options)));
        return 0;
    }

    private static Role<?> role(String name) {
        List<String> names = Role.standard().stream().map(Role::name).toList();
        if (!names.contains(name)) {
            throw Names.unknown(Text.of("role", "rôle"), name, names);
        }
        return Role.standard().get(names.indexOf(name));
    }
}
