package dev.tardif.engine.selection;

import dev.tardif.api.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Puts into words how a selection differs from an earlier one. */
public final class SelectionChanges {
    private static final Text NONE = Text.of("none", "néant");

    private final LongFunction<Text> runNames;
    private final List<Text> changes = new ArrayList<>();

    private SelectionChanges(LongFunction<Text> runNames) {
        this.runNames = runNames;
    }

    /** Returns one line for each difference. With no earlier selection, the lines describe the later one. */
    public static List<Text> between(@Nullable Selection before, Selection after, LongFunction<Text> runNames) {
        SelectionChanges words = new SelectionChanges(runNames);
        Map<Text, Text> old = before == null ? Map.of() : words.lines(before);
        Map<Text, Text> now = words.lines(after);
        Set<Text> names = new LinkedHashSet<>(now.keySet());
        names.addAll(old.keySet());
        for (Text name : names) {
            words.compare(name, old.get(name), now.getOrDefault(name, NONE));
        }
        return List.copyOf(words.changes);
    }

    private void compare(Text name, @Nullable Text before, Text after) {
        if (before == null) {
            changes.add(Text.of("{0}: {1}", "{0} : {1}", name, after));
        } else if (!before.equals(after)) {
            changes.add(Text.of("{0}: {1} → {2}", "{0} : {1} → {2}", name, before, after));
        }
    }

    private Map<Text, Text> lines(Selection selection) {
        Map<Text, Text> lines = new LinkedHashMap<>();
        lines.put(Text.of("Reference run", "Calcul de référence"), runNames.apply(selection.referenceRun()));
        lines.put(Text.of("Weights", "Pondérations"), weights(selection.weights()));
        selection.choices().forEach((origin, choice) -> lines.put(Text.plain(origin), choice(choice)));
        if (selection.margin() != 0) {
            lines.put(Text.of("Margin", "Marge"), exactly(selection.margin(), 0));
        }
        if (selection.expenseRate() != 0) {
            lines.put(Text.of("Expense loading", "Frais de gestion"), percent(selection.expenseRate()));
        }
        if (selection.cededShare() != 0) {
            lines.put(Text.of("Ceded share", "Part cédée"), percent(selection.cededShare()));
        }
        if (selection.floorRun() != null) {
            lines.put(Text.of("Regulatory floor", "Plancher réglementaire"), runNames.apply(selection.floorRun()));
        }
        if (!selection.reason().isEmpty()) {
            lines.put(Text.of("Reason", "Justification"), Text.plain(selection.reason()));
        }
        return lines;
    }

    private Text choice(Choice choice) {
        Text how = choice.ultimate() == null
                ? weights(choice.weights())
                : Text.of("typed ultimate {0}", "charge ultime saisie {0}", exactly(choice.ultimate(), 0));
        return choice.reason().isEmpty() ? how : Text.of("{0} ({1})", "{0} ({1})", how, choice.reason());
    }

    private Text weights(Map<Long, Double> weights) {
        List<Text> parts = new ArrayList<>();
        weights.forEach(
                (run, weight) -> parts.add(Text.of("{0} {1}", "{0} {1}", percent(weight), runNames.apply(run))));
        return Text.of("{0}", "{0}", parts);
    }

    private static Text percent(double rate) {
        return Text.of("{0}%", "{0} %", exactly(rate, 2));
    }

    /** Keeps every digit, so that no change is too small to show. */
    private static Text exactly(double value, int powerOfTen) {
        String digits = BigDecimal.valueOf(value)
                .movePointRight(powerOfTen)
                .stripTrailingZeros()
                .toPlainString();
        return Text.of(digits, digits.replace('.', ','));
    }
}
