package dev.tardif.io.read;

import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Records;
import dev.tardif.engine.names.Names;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the user says about a file, where the reader's own understanding is not wanted or not enough. */
public final class ReadOptions {
    private static final ReadOptions NONE = new ReadOptions(Map.of());

    /** Other ways to write a choice, by option and spelling. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("decimal=,", "comma"),
            Map.entry("decimal=.", "point"),
            Map.entry("decimal=dot", "point"),
            Map.entry("separator=,", "comma"),
            Map.entry("separator=;", "semicolon"),
            Map.entry("separator=\t", "tab"),
            Map.entry("separator=\\t", "tab"),
            Map.entry("separator=|", "bar"),
            Map.entry("separator=pipe", "bar"),
            Map.entry("dateOrder=day-first", "dmy"),
            Map.entry("dateOrder=month-first", "mdy"));

    private final Map<String, String> written;

    private ReadOptions(Map<String, String> written) {
        this.written = Collections.unmodifiableMap(written);
    }

    /** Returns options that say nothing. */
    public static ReadOptions none() {
        return NONE;
    }

    /**
     * Reads options as they are written on the command line. A blank value leaves its option unset.
     *
     * @throws Refusal if an option is unknown or its value is not allowed
     */
    public static ReadOptions of(Map<String, String> options) {
        ReadOptions all = NONE;
        for (Map.Entry<String, String> option : options.entrySet()) {
            all = all.with(option.getKey(), option.getValue());
        }
        return all;
    }

    /** Returns the options that mean something for a role, for help and forms. None has a default. */
    public static List<Parameter<?>> parametersFor(Role<?> role) {
        return Option.of(role);
    }

    /**
     * Returns these options with one set, or unset by a blank value.
     *
     * @throws Refusal if the option is unknown or the value is not allowed
     */
    public ReadOptions with(String option, String value) {
        Parameter<?> parameter = parameter(option);
        String spelt = SPELLINGS
                .getOrDefault(option + "=" + value.toLowerCase(Locale.ROOT), value)
                .strip();
        Map<String, String> more = new TreeMap<>(written);
        if (spelt.isEmpty()) {
            more.remove(option);
        } else {
            Object parsed = parameter.parse(spelt);
            more.put(option, parsed instanceof String text ? text : spelt);
        }
        return new ReadOptions(more);
    }

    /** Returns the options that are set, by name, in the form that {@link #of} reads. */
    public Map<String, String> toMap() {
        return written;
    }

    boolean has(Parameter<?> option) {
        return written.containsKey(option.name());
    }

    boolean is(Parameter<String> option, String value) {
        return value.equals(written.get(option.name()));
    }

    <T> Optional<T> find(Parameter<T> option) {
        String value = written.get(option.name());
        return value == null ? Optional.empty() : Optional.of(option.parse(value));
    }

    <E extends Enum<E>> Optional<E> find(Parameter<String> option, Class<E> type) {
        String value = written.get(option.name());
        return value == null ? Optional.empty() : Optional.of(Names.parse(type, value));
    }

    /** The items of an option written NAME:VALUE, each split at its first colon. */
    List<Map.Entry<String, String>> pairs(Parameter<List<String>> option) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String item : find(option).orElse(List.of())) {
            int colon = item.indexOf(':');
            if (colon < 1) {
                throw new Refusal(
                        "In the option {0}, \"{1}\" lacks a colon. {2}",
                        "Dans l'option {0}, il manque un deux-points à « {1} ». {2}", option, item, option.help());
            }
            pairs.add(Map.entry(
                    item.substring(0, colon).strip(), item.substring(colon + 1).strip()));
        }
        return pairs;
    }

    Month yearEnd() {
        return Month.of(find(Option.YEAR_END).orElse(12));
    }

    /** The basis that the user states, completing the given measure. */
    Basis basis(Measure measure) {
        return Basis.PAID
                .withMeasure(measure)
                .withRecourse(find(Option.RECOURSE, Basis.Share.class).orElse(Basis.Share.GROSS))
                .withReinsurance(find(Option.REINSURANCE, Basis.Share.class).orElse(Basis.Share.GROSS));
    }

    /** Refuses an option that the role would ignore, since the user expects something of it. */
    void checkFor(Role<?> role) {
        List<Parameter<?>> allowed = Option.of(role);
        for (String option : written.keySet()) {
            if (!allowed.contains(parameter(option))) {
                Text instead = role.type() == Records.class
                                && List.of("grain", "yearEnd", "measure", "axis")
                                        .contains(option)
                        ? Text.of(
                                "Set the parameter data.{0} of the run.",
                                "Utilisez le paramètre data.{0} du calcul.", option)
                        : Text.of("Its options are: {0}.", "Ses options sont : {0}.", allowed);
                throw new Refusal(
                        "The read option {0} does not apply to {1}. {2}",
                        "L'option de lecture {0} ne s'applique pas à {1}. {2}", option, role, instead);
            }
        }
    }

    private static Parameter<?> parameter(String name) {
        List<String> names = new ArrayList<>();
        for (Parameter<?> option : Option.ALL) {
            if (option.name().equals(name)) {
                return option;
            }
            names.add(option.name());
        }
        throw new Refusal(
                "There is no read option \"{0}\". The nearest is {1}.",
                "Il n'existe pas d'option de lecture « {0} ». La plus proche est {1}.",
                name,
                Names.nearest(name, names));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions options && written.equals(options.written);
    }

    @Override
    public int hashCode() {
        return written.hashCode();
    }

    @Override
    public String toString() {
        return written.toString();
    }
}
