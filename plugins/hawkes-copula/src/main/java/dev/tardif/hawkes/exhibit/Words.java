package dev.tardif.hawkes.exhibit;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.hawkes.maths.Numbers;
import java.util.stream.IntStream;

/** What several sections say or draw alike. */
final class Words {
    static final Text CLASS = Text.of("Class", "Classe");
    static final Text RULE = Text.of("Rule", "Règle");
    static final Text CLAIMS = Text.of("Claims", "Sinistres");
    static final Text CONTRACTS = Text.of("Contracts", "Contrats");
    static final Text OBSERVED = Text.of("Observed", "Observé");
    static final Text MODEL = Text.of("Model", "Modèle");
    static final Text TOTAL = Text.plain("Total");
    static final Text THRESHOLD = Text.of("Threshold", "Seuil");
    static final Text YEAR_SINCE_DOC = Text.of("Year since the DOC", "Année depuis la DOC");
    static final Text BLANK = Text.plain("");

    /** The most points in one trace of a scatter plot. */
    static final int POINTS = 400;

    private Words() {}

    static Text className(int leaf) {
        return Text.of("Class {0}", "Classe {0}", leaf + 1);
    }

    static Text chosen(Text name) {
        return Text.of("{0} (chosen)", "{0} (retenue)", name);
    }

    static Text percent(double share) {
        return Text.of("{0}%", "{0} %", Numbers.rounded(100 * share, 3));
    }

    static Trace diagonal(Text name, double from, double to) {
        return Trace.of(name, Trace.Style.DASHED, new double[] {from, to}, new double[] {from, to});
    }

    /** Returns ranks for a QQ plot: spread evenly in the logarithm of the chance of exceeding, so that the tail is kept. */
    static int[] towardsTheTail(int size, int most) {
        return IntStream.range(0, size == 0 ? 0 : most)
                .map(at -> size - (int) Math.round(Math.pow(size, 1 - at / (most - 1.0))))
                .distinct()
                .toArray();
    }
}
