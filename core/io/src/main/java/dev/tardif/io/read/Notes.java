package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** All that reading has to tell: what it inferred, what it left out, its warnings, and the bad rows. */
final class Notes {
    private static final int SHOWN = 20;

    private final List<Inference> inferences = new ArrayList<>();
    private final List<Text> leftOut = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();
    private final NavigableMap<Long, Text> firstFaults = new TreeMap<>();
    private final ReadOptions given;
    private ReadOptions settled;
    private int faults;

    Notes(ReadOptions given) {
        this.given = given;
        settled = given;
    }

    /** A copy, to go on with one sheet or segment. */
    Notes copy() {
        Notes copy = new Notes(given);
        copy.inferences.addAll(inferences);
        copy.leftOut.addAll(leftOut);
        copy.warnings.addAll(warnings);
        copy.settled = settled;
        return copy;
    }

    /** Notes the value found for an option, unless the user gave it. */
    void infer(Parameter<?> option, String value) {
        if (!given.has(option)) {
            infer(option.name(), option.label(), option.options().getOrDefault(value, Text.plain(value)));
        }
    }

    void infer(String option, Text label, Text value) {
        Inference inference = new Inference(option, label, value);
        if (!inferences.contains(inference)) {
            inferences.add(inference);
        }
    }

    /** Notes a convention that this file shows and that the next one may not. */
    void settle(Parameter<String> option, String value) {
        if (!settled.has(option)) {
            infer(option, value);
            settled = settled.with(option.name(), value);
        }
    }

    void leaveOut(String english, String french, Object... arguments) {
        leftOut.add(Text.of(english, french, arguments));
    }

    void warn(String english, String french, Object... arguments) {
        Text warning = Text.of(english, french, arguments);
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Counts a fault on a line. Its words are made only if it is among the first. */
    void fault(int line, Supplier<Text> words) {
        long rank = ((long) line << 32) + faults++;
        if (firstFaults.size() < SHOWN || rank < firstFaults.lastKey()) {
            firstFaults.put(rank, words.get());
        }
        if (firstFaults.size() > SHOWN) {
            firstFaults.pollLastEntry();
        }
    }

    /** Refuses with every fault found so far, if there is one. */
    void stopAtFaults() {
        if (faults == 1) {
            throw new Refusal(firstFaults.firstEntry().getValue());
        }
        if (faults > 1) {
            Text all = faults > SHOWN
                    ? Text.of(
                            "{0} faults, of which the first {1} are:",
                            "{0} anomalies, dont voici les {1} premières :", faults, SHOWN)
                    : Text.of("{0} faults:", "{0} anomalies :", faults);
            for (Text fault : firstFaults.values()) {
                all = Text.of("{0}\n  {1}", "{0}\n  {1}", all, fault);
            }
            throw new Refusal(all);
        }
    }

    /** The reading. Its warnings name the file, since a run shows those of several. */
    Reading reading(Role<?> role, Inputs inputs, Text file, List<String> columns, List<String> sheets) {
        List<Text> named = new ArrayList<>();
        for (Text warning : warnings) {
            named.add(in(file, warning));
        }
        return new Reading(role, inputs, inferences, leftOut, named, settled, columns, sheets);
    }

    /** Words preceded by their place. */
    static Text in(Text place, Text words) {
        return Text.of("{0}: {1}", "{0} : {1}", place, words);
    }
}
