package dev.tardif.engine.names;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import java.util.Collection;
import java.util.Locale;

/** The spelling of constants in JSON and in words, and the nearest known name to a misspelt one. */
public final class Names {
    private Names() {}

    /** Returns a constant as scripts write it: {@code NOT_YET_OCCURRED} is {@code not-yet-occurred}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads what {@link #of} writes. */
    public static <E extends Enum<E>> E parse(Class<E> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Returns an amount's key in JSON and CSV. */
    public static String key(Amount amount) {
        return switch (amount) {
            case STANDARD_ERROR -> "standardError";
            case PROCESS_ERROR -> "processError";
            case ESTIMATION_ERROR -> "estimationError";
            case ONE_YEAR_ERROR -> "oneYearError";
            default -> of(amount);
        };
    }

    public static Text label(Amount amount) {
        return switch (amount) {
            case LATEST -> Text.of("Latest", "Dernier connu");
            case ULTIMATE -> Text.of("Ultimate", "Charge ultime");
            case RESERVE -> Text.of("Reserve", "Provision");
            case IBNR -> Text.plain("IBNR");
            case PSNEM -> Text.plain("PSNEM");
            case STANDARD_ERROR -> Text.of("Std error", "Erreur type");
            case PROCESS_ERROR -> Text.of("Process error", "Erreur de processus");
            case ESTIMATION_ERROR -> Text.of("Estimation error", "Erreur d'estimation");
            case ONE_YEAR_ERROR -> Text.of("One-year error", "Erreur à un an");
        };
    }

    public static Text label(Measure measure) {
        return switch (measure) {
            case PAID -> Text.of("paid", "règlements");
            case INCURRED -> Text.of("incurred", "charges");
            case RECOURSE -> Text.of("recourse", "recours");
            case COUNT -> Text.of("counts", "nombres");
        };
    }

    public static Text label(Basis.Axis axis) {
        return switch (axis) {
            case OCCURRENCE -> Text.of("Occurrence", "Survenance");
            case DOC -> Text.plain("DOC");
            case REPORT -> Text.of("Report", "Déclaration");
            case UNDERWRITING -> Text.of("Underwriting", "Souscription");
        };
    }

    public static Text label(Basis.Share share) {
        return switch (share) {
            case GROSS -> Text.of("gross", "brut");
            case CEDED -> Text.of("ceded", "cédé");
            case NET -> Text.of("net", "net");
        };
    }

    /** Returns a basis in a few words. */
    public static Text label(Basis basis) {
        return Text.of(
                "{0}, {1} of recourse, {2} of reinsurance",
                "{0}, {1} de recours, {2} de réassurance",
                label(basis.measure()),
                label(basis.recourse()),
                label(basis.reinsurance()));
    }

    /** Refuses a name that is not known, offering the nearest one that is. */
    public static Refusal unknown(Text kind, String given, Collection<String> known) {
        if (known.isEmpty()) {
            return new Refusal(
                    "There is no {0} \"{1}\", nor any other.",
                    "Il n'y a pas de {0} « {1} », ni aucun autre.", kind, given);
        }
        return new Refusal(
                "There is no {0} \"{1}\". Did you mean \"{2}\"? The choices are: {3}.",
                "Il n'y a pas de {0} « {1} ». Vouliez-vous dire « {2} » ? Choix possibles : {3}.",
                kind,
                given,
                nearest(given, known),
                known);
    }

    /** Returns the known name at the least edit distance, or an empty string if none is known. */
    public static String nearest(String given, Collection<String> known) {
        String wanted = given.toLowerCase(Locale.ROOT);
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            // Someone who types a part of a name, such as "depth", means the whole of it: "doc.depth".
            boolean partOf = wanted.length() > 3 && candidate.contains(wanted);
            int distance = Math.min(editDistance(wanted, candidate), partOf ? 2 : Integer.MAX_VALUE);
            if (distance < least) {
                least = distance;
                best = name;
            }
        }
        return best;
    }

    private static int editDistance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
