package dev.tardif.hawkes.cost;

import dev.tardif.api.Text;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.law.Pareto;
import dev.tardif.hawkes.law.Sample;
import dev.tardif.hawkes.law.Splicing;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The quantities that have a spliced law, each with a threshold of its own. */
public enum Margin {
    PAYMENT("Payment", "Règlement"),
    PAYMENT_WITHOUT_RECOURSE("Payment, claims without recourse", "Règlement, sinistres sans recours"),
    DAYS_WITHOUT_RECOURSE("Days to close, claims without recourse", "Durée de vie en jours, sinistres sans recours"),
    PAYMENT_WITH_RECOURSE("Payment, claims with recourse", "Règlement, sinistres avec recours"),
    RECOURSE("Recourse", "Recours"),
    DAYS_WITH_RECOURSE("Days to close, claims with recourse", "Durée de vie en jours, sinistres avec recours");

    private final Text label;

    Margin(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    Law fit(Sample sample, CostOptions options, FitLog log) {
        Law law = Splicing.fit(
                sample, label, Optional.ofNullable(options.thresholds().get(this)), this == PAYMENT, log);
        if (this != PAYMENT) {
            check(law.mean(), law.tail(), sample, log);
        }
        return law;
    }

    /** Warns where the fitted mean is over 5% from the data's, or the tail has no variance. */
    void check(double mean, @Nullable Pareto tail, Sample sample, FitLog log) {
        if (Math.abs(mean / sample.mean() - 1) > 0.05) {
            log.note(
                    "{0}: the fitted law has a mean of {1}, and the weighted claims a mean of {2}. Try another threshold.",
                    "{0} : la loi ajustée a une moyenne de {1}, contre {2} pour les sinistres pondérés. Essayez un autre seuil.",
                    label,
                    Numbers.rounded(mean, 4),
                    Numbers.rounded(sample.mean(), 4));
        }
        if (tail == null || tail.hasVariance()) {
            return;
        }
        if (this != PAYMENT) {
            log.note(
                    "{0}: the Pareto tail above {1} has ξ = {2}, and so no variance. This law bears on recourse and on dates of payment, not on what claims cost.",
                    "{0} : la queue de Pareto au-delà de {1} a ξ = {2}, donc pas de variance. Cette loi joue sur les recours et les dates de règlement, non sur le coût des sinistres.",
                    label,
                    tail.threshold(),
                    Numbers.rounded(tail.shape(), 2));
        } else {
            log.note(
                    "{0}: the Pareto tail above {1} has ξ = {2} (at most {3} is allowed), and so no variance. Unless a limit caps claims, simulated means settle slowly and standard errors do not settle.",
                    "{0} : la queue de Pareto au-delà de {1} a ξ = {2} (le maximum admis est {3}), donc pas de variance. Sans plafond par sinistre, les moyennes simulées convergent lentement et les écarts-types ne convergent pas.",
                    label,
                    tail.threshold(),
                    Numbers.rounded(tail.shape(), 2),
                    Pareto.HEAVIEST);
        }
    }
}
