package dev.tardif.cashflow;

import dev.tardif.api.data.Triangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The best combination so far at each development, for the next flow and for the ultimate. Without evidence, the default. */
final class Choice {
    /** Scores nearer than this, relatively, are a tie, which the earlier combination keeps. */
    private static final double TIE = 1e-10;

    private static final int UNJUDGED = Integer.MAX_VALUE;

    private final Evidence evidence;
    private final boolean prudent;
    private final Indicators usual;
    private final Best[] flows;
    private final Best[] ultimates;

    /** A lower tier wins outright, and within a tier the lower score. */
    private record Best(Indicators indicators, int tier, double score) {
        Best against(Indicators other, int otherTier, double otherScore) {
            boolean better = otherTier < tier || (otherTier == tier && otherScore < score * (1 - TIE) - TIE);
            return better && !Double.isNaN(otherScore) ? new Best(other, otherTier, otherScore) : this;
        }
    }

    Choice(Evidence evidence, Replay houseDefault, boolean prudent) {
        this.evidence = evidence;
        this.prudent = prudent;
        usual = new Indicators(houseDefault, evidence);
        flows = new Best[evidence.closings().paid(0).developments()];
        Arrays.fill(flows, new Best(usual, UNJUDGED, 0));
        ultimates = flows.clone();
    }

    void consider(Replay replay) {
        Indicators tried = new Indicators(replay, evidence);
        for (int age = 0; age < flows.length; age++) {
            if (replay.combination().source() == Combination.Source.PAID) {
                flows[age] = flows[age].against(tried, 0, tried.flowGaps.score(age));
            }
            double ratio = tried.ratios.mean(age);
            double instability = tried.boniMali.meanAbsolute(age);
            if (Double.isNaN(ratio)) {
                // Steadiness alone is no evidence: the steadiest ultimate is one that is hardly developed at all.
                continue;
            }
            if (prudent) {
                boolean covers = ratio >= 1 - TIE;
                ultimates[age] = ultimates[age].against(tried, covers ? 0 : 1, covers ? instability : 1 - ratio);
            } else {
                ultimates[age] =
                        ultimates[age].against(tried, tried.convergence <= age + 1 ? 0 : 1, Math.abs(ratio - 1));
            }
        }
    }

    Evidence evidence() {
        return evidence;
    }

    Indicators houseDefault() {
        return usual;
    }

    Indicators forFlow(int age) {
        return flows[age].indicators();
    }

    /** No closing judges the oldest ages. They follow the last one judged, since the paid default would drop their case reserves. */
    Indicators forUltimate(int age) {
        int judged = age;
        while (judged > 0 && ultimates[judged].tier() == UNJUDGED) {
            judged--;
        }
        return ultimates[judged].indicators();
    }

    /** Returns an origin's ultimate at a closing, by the combination chosen for the age that it then had. */
    double ultimate(int closing, int origin) {
        int age = Math.max(0, evidence.closings().paid(closing).lastKnown(origin));
        double chosen = forUltimate(age).replay.ultimate(closing, origin);
        return Double.isNaN(chosen) ? usual.replay.at(closing).ultimate(origin) : chosen;
    }

    double[] reserves() {
        Triangle paid = evidence.closings().paid(0);
        return IntStream.range(0, paid.origins())
                .mapToDouble(origin -> ultimate(0, origin) - paid.latest(origin))
                .toArray();
    }

    /** Returns today's paid factors, each from the combination chosen for its flow. */
    double[] flowFactors() {
        return IntStream.range(0, flows.length - 1)
                .mapToDouble(age -> forFlow(age).replay.at(0).factor(age))
                .toArray();
    }

    Projection flowProjection() {
        return new Projection(evidence.closings().paid(0), flowFactors());
    }
}
