package dev.tardif.cli;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Request;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what methods run on, and with which parameters. */
final class DataOptions {
    @Option(names = "--input", paramLabel = "ROLE=FILE", description = "An input. Repeat it for each file.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--read",
            paramLabel = "ROLE.OPTION=VALUE",
            description = "How to read an input, in place of the default or the guess.")
    private List<String> readings = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter; lists take commas. METHOD.NAME=VALUE addresses one of several methods.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--valuation",
            paramLabel = "DATE",
            description = "Use only what was known at this date, written as 2024-12-31.")
    private @Nullable String valuation;

    @Option(
            names = "--by",
            paramLabel = "COLUMNS",
            split = ",",
            description = "One run for each distinct value of these columns.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use. Results do not depend on it.")
    private @Nullable Integer threads;

    /** A file in a role, and how to read it. */
    record Input(Role<?> role, Source source, ReadOptions options) {}

    List<String> by() {
        return by;
    }

    /** Returns a request that has all but its inputs and settings. */
    Request request() {
        if (threads != null && threads < 1) {
            throw new Refusal(
                    "--threads must be at least 1, not {0}.", "--threads doit valoir au moins 1, et non {0}.", threads);
        }
        Request request = Request.of(Inputs.none()).threads(threads == null ? 0 : threads);
        try {
            return valuation == null ? request : request.asAt(LocalDate.parse(valuation));
        } catch (DateTimeParseException malformed) {
            throw new Refusal(
                    "--valuation takes a date such as 2024-12-31, not \"{0}\".",
                    "--valuation attend une date comme 2024-12-31, et non « {0} ».", malformed.getParsedString());
        }
    }

    Map<String, String> settings() {
        return distinct("--set", "NAME=VALUE", settings);
    }

    /** Returns the files, in the roles that these methods know. */
    List<Input> files(List<InstalledMethod> methods) {
        Map<String, Role<?>> roles = new LinkedHashMap<>();
        for (InstalledMethod method : methods) {
            Descriptor descriptor = method.descriptor();
            Engine.roles(descriptor).forEach(role -> roles.putIfAbsent(role.name(), role));
        }
        List<Map.Entry<String, String>> named = inputs.stream()
                .map(input -> pair("--input", "ROLE=FILE", input))
                .toList();
        Map<String, ReadOptions> options =
                readOptions(named.stream().map(Map.Entry::getKey).distinct().toList());
        List<Input> files = new ArrayList<>();
        for (Map.Entry<String, String> input : named) {
            Role<?> role = roles.get(input.getKey());
            if (role == null) {
                throw Names.unknown(Text.of("role", "rôle"), input.getKey(), roles.keySet());
            }
            files.add(new Input(role, source(input.getValue()), options.getOrDefault(role.name(), ReadOptions.none())));
        }
        return files;
    }

    static Source source(String file) {
        try {
            return Source.of(Path.of(file));
        } catch (InvalidPathException malformed) {
            throw new Refusal("\"{0}\" is not the name of a file.", "« {0} » n'est pas un nom de fichier.", file);
        }
    }

    private Map<String, ReadOptions> readOptions(List<String> givenRoles) {
        Map<String, ReadOptions> options = new LinkedHashMap<>();
        distinct("--read", "ROLE.OPTION=VALUE", readings).forEach((name, value) -> {
            int dot = name.indexOf('.');
            if (dot < 0 || !givenRoles.contains(name.substring(0, dot))) {
                throw new Refusal(
                        "--read {0} must start with the role of an --input, then a dot. The inputs are: {1}. To change the view of a derived dataset, --set a data.* parameter.",
                        "--read {0} doit commencer par le rôle d'un --input, suivi d'un point. Les données sont : {1}. Pour changer la vue d'une donnée dérivée, utilisez --set data.*.",
                        name,
                        givenRoles);
            }
            String role = name.substring(0, dot);
            options.put(role, options.getOrDefault(role, ReadOptions.none()).with(name.substring(dot + 1), value));
        });
        return options;
    }

    /** Splits each NAME=VALUE. A name given twice is refused, since keeping the last would drop the first in silence. */
    static Map<String, String> distinct(String option, String form, List<String> written) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String each : written) {
            Map.Entry<String, String> pair = pair(option, form, each);
            if (values.put(pair.getKey(), pair.getValue()) != null) {
                throw new Refusal(
                        "{0} {1} is given twice. Give it once; a list takes commas.",
                        "{0} {1} figure deux fois. Donnez-le une seule fois ; une liste s'écrit avec des virgules.",
                        option,
                        pair.getKey());
            }
        }
        return values;
    }

    private static Map.Entry<String, String> pair(String option, String form, String written) {
        int equals = written.indexOf('=');
        if (equals < 1) {
            throw new Refusal("{0} takes {1}, not \"{2}\".", "{0} attend {1}, et non « {2} ».", option, form, written);
        }
        return Map.entry(written.substring(0, equals), written.substring(equals + 1));
    }
}
