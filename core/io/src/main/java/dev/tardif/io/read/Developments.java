package dev.tardif.io.read;

import dev.tardif.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The distinct developments of a file, which are ranks from 0 or 1, ages in months, or valuations. */
final class Developments {
    /** Marks a label that is no development. */
    static final int NONE = Integer.MIN_VALUE;

    private static final Set<String> MONTHS = Set.of("m", "mo", "mos", "mth", "mths", "month", "months", "mois");
    private static final Set<String> OTHER_WORDS = Set.of(
            "",
            "n",
            "d",
            "x",
            "y",
            "a",
            "j",
            "q",
            "t",
            "dy",
            "dev",
            "devt",
            "lag",
            "age",
            "an",
            "ans",
            "annee",
            "anneen",
            "year",
            "years",
            "devyear",
            "development",
            "developpement",
            "delai");

    private final int[] numbers;
    private final @Nullable Timeline valuations;
    private final boolean months;
    private final int base;

    /** Takes the labels by their code, and the heading of their column. */
    Developments(List<String> labels, String heading, ReadOptions options) {
        numbers = new int[labels.size()];
        int balance = 0;
        boolean saysMonths = Wording.plain(heading).contains("month")
                || Wording.plain(heading).contains("mois");
        for (int code = 0; code < numbers.length; code++) {
            String label = labels.get(code);
            numbers[code] = number(label);
            balance += Stamp.isOne(label) ? 1 : numbers[code] == NONE ? 0 : -1;
            saysMonths |= MONTHS.contains(words(label));
        }
        valuations = balance > 0 ? new Timeline(labels, options) : null;
        int[] known = Arrays.stream(numbers)
                .filter(number -> number != NONE)
                .sorted()
                .distinct()
                .toArray();
        int step = 0;
        for (int number : known) {
            step = Timeline.gcd(step, number - known[0]);
        }
        boolean stepsLikeMonths = known.length == 1
                ? known[0] == 12
                : step > 0 && step % 3 == 0 && (known[0] % 3 == 0 || known.length > 2 || step == 12);
        months = saysMonths || stepsLikeMonths;
        boolean fromZero = known.length > 0 && known[0] == 0;
        // Ages counted from 0 are those at which the periods start.
        base = months ? (fromZero ? -Timeline.grainDividing(step).months() : 0) : (fromZero ? 0 : 1);
    }

    static boolean isLabel(String label) {
        return number(label) != NONE || Stamp.isOne(label);
    }

    /** Whether labels under no telling heading are developments and not amounts: periods, or even steps from the start. */
    static boolean startAnAxis(List<String> labels) {
        if (labels.stream().allMatch(Stamp::isOne)) {
            return true;
        }
        int[] numbers = labels.stream().mapToInt(Developments::number).sorted().toArray();
        int step = numbers.length > 1 ? numbers[1] - numbers[0] : numbers[0] > 1 ? 12 : 1;
        return numbers[0] >= 0 && List.of(1, 3, 6, 12).contains(step) && numbers[0] <= 2 * step;
    }

    /** The valuations, or null where developments are numbers. */
    @Nullable
    Timeline valuations() {
        return valuations;
    }

    /** Whether numbers are ages in months, and not ranks. */
    boolean areMonths() {
        return months;
    }

    /** A label's rank from 0, or its age in months; or {@link #NONE}. */
    int number(int code) {
        return numbers[code] == NONE ? NONE : numbers[code] - base;
    }

    void describe(Notes notes) {
        Text counted = valuations != null
                ? Text.of("Given as valuations", "Donnés par la date d'arrêté")
                : months
                        ? Text.of("Ages in months", "Âges en mois")
                        : Text.of("Counted from {0}", "Comptés à partir de {0}", base);
        notes.infer("", Text.of("Developments", "Développements"), counted);
    }

    /** The one whole number in a label such as "3", "Dev 3", "N+3" or "36 mois". */
    private static int number(String written) {
        String label =
                written.endsWith(".0") || written.endsWith(",0") ? written.substring(0, written.length() - 2) : written;
        int from = 0;
        while (from < label.length() && !Numeral.isDigit(label.charAt(from))) {
            from++;
        }
        int to = from;
        while (to < label.length() && Numeral.isDigit(label.charAt(to))) {
            to++;
        }
        if (from == to) {
            return label.equals("N") ? 0 : NONE;
        }
        String rest = label.substring(0, from) + label.substring(to);
        for (int at = 0; at < rest.length(); at++) {
            if (!Character.isLetter(rest.charAt(at))
                    && !Row.isSpace(rest.charAt(at))
                    && (at == 0 || at >= from || "+_.".indexOf(rest.charAt(at)) < 0)) {
                return NONE;
            }
        }
        String words = words(label);
        return to - from <= 4 && (MONTHS.contains(words) || OTHER_WORDS.contains(words))
                ? Integer.parseInt(label, from, to, 10)
                : NONE;
    }

    private static String words(String label) {
        StringBuilder words = new StringBuilder();
        for (char letter : Wording.key(label).toCharArray()) {
            if (!Numeral.isDigit(letter)) {
                words.append(letter);
            }
        }
        return words.toString();
    }
}
