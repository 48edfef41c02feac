package dev.tardif.construction;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Places;

/** The latest amount of each DOC and delay, and its part in the IBNR of its occurrence period. */
final class Allocation {
    private final double[][] latest;
    private final double[][] bases;

    private Allocation(double[][] latest, double[][] bases) {
        this.latest = latest;
        this.bases = bases;
    }

    /** Spreads each occurrence period's IBNR in proportion to the latest amounts. */
    static Allocation byLatest(Pyramid pyramid, Triangle occurrences) {
        double[][] latest = diagonal(pyramid, occurrences);
        return new Allocation(latest, latest);
    }

    /** Spreads it by case reserves or, in a period that has none, by the latest amounts. */
    static Allocation byCaseReserves(Pyramid pyramid, Triangle occurrences, RunContext context) {
        Measure measure = pyramid.basis().measure();
        if (!pyramid.has(Measure.PAID)
                || !pyramid.has(Measure.INCURRED)
                || (measure != Measure.PAID && measure != Measure.INCURRED)) {
            throw new Refusal(
                    "allocation=case-reserves needs a pyramid with both paid and incurred, and a run on one of the two.",
                    "allocation=case-reserves demande une pyramide avec paid et incurred, et un calcul sur l'un des deux.");
        }
        double[][] latest = diagonal(pyramid, occurrences);
        double[][] paid = diagonal(pyramid.view(Measure.PAID), occurrences);
        double[][] bases = diagonal(pyramid.view(Measure.INCURRED), occurrences);
        Places closed = new Places();
        for (int period = 0; period < pyramid.periods(); period++) {
            int docs = Math.min(period + 1, pyramid.docs());
            double total = 0;
            for (int doc = 0; doc < docs; doc++) {
                double reserve = bases[doc][period - doc] - paid[doc][period - doc];
                if (reserve < -0.005) {
                    throw new Refusal(
                            "The case reserve of DOC {0}, occurrence {1} is {2}. It cannot serve to spread the IBNR.",
                            "La provision dossier de la DOC {0}, survenance {1} vaut {2}. Elle ne peut pas servir à"
                                    + " ventiler les IBNR.",
                            pyramid.period(doc),
                            pyramid.period(period),
                            reserve);
                }
                // Less than half a cent is the rounding of a subtraction, not a reserve.
                bases[doc][period - doc] = reserve < 0.005 ? 0 : reserve;
                total += bases[doc][period - doc];
            }
            for (int doc = 0; doc < docs; doc++) {
                bases[doc][period - doc] = total > 0
                        ? occurrences.latest(period) * bases[doc][period - doc] / total
                        : latest[doc][period - doc];
            }
            if (total == 0 && occurrences.latest(period) != 0) {
                closed.add(pyramid.period(period));
            }
        }
        if (closed.any()) {
            context.warn(Text.of(
                    "No case reserve is left for occurrence {0}. Any IBNR there is spread by the latest amounts.",
                    "Il ne reste aucune provision dossier pour la survenance {0}. Les IBNR éventuels y sont ventilés"
                            + " selon les derniers montants.",
                    closed.text()));
        }
        return new Allocation(latest, bases);
    }

    /** Each occurrence period is read where the first step projects it from, so that the two views agree. */
    private static double[][] diagonal(Pyramid pyramid, Triangle occurrences) {
        double[][] latest = new double[pyramid.docs()][];
        for (int doc = 0; doc < latest.length; doc++) {
            latest[doc] = new double[pyramid.periods() - doc];
            for (int delay = 0; delay < latest[doc].length; delay++) {
                int last = occurrences.lastKnown(doc + delay);
                latest[doc][delay] = last < 0 ? Double.NaN : pyramid.value(doc, delay, last);
                if (Double.isNaN(latest[doc][delay])) {
                    throw new Refusal(
                            "Occurrence {0} has no valuation at which the amounts of all its DOCs are known.",
                            "La survenance {0} n'a aucun arrêté où les montants de toutes ses DOC sont connus.",
                            pyramid.period(doc + delay));
                }
            }
        }
        return latest;
    }

    /** Returns CD(k,l). */
    double latest(int doc, int delay) {
        return latest[doc][delay];
    }

    /** Returns the cell's share of its occurrence period's IBNR, times that period's latest amount. */
    double base(int doc, int delay) {
        return bases[doc][delay];
    }
}
