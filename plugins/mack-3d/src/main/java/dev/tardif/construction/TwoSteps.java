package dev.tardif.construction;

import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;

/** Chain ladder on occurrence × development, then on the DOC × delay triangle of the ultimates that this gives. */
final class TwoSteps {
    private final Pyramid pyramid;
    private final Allocation allocation;
    private final Factors occurrence;
    private final Factors doc;
    private final double[] latest;
    private final double[] ibnr;

    TwoSteps(Pyramid pyramid, Allocation allocation, Factors occurrence, FactorSelection docSelection) {
        this.pyramid = pyramid;
        this.allocation = allocation;
        this.occurrence = occurrence;
        latest = new double[pyramid.docs()];
        ibnr = new double[pyramid.docs()];
        Triangle.Builder ultimates = Triangle.builder(
                pyramid.period(0), pyramid.docs(), pyramid.period(0).grain(), pyramid.periods());
        for (int origin = 0; origin < latest.length; origin++) {
            for (int delay = 0; origin + delay < pyramid.periods(); delay++) {
                latest[origin] += allocation.latest(origin, delay);
                ibnr[origin] += allocation.base(origin, delay) * (occurrence.originToUltimate(origin + delay) - 1);
                ultimates.set(origin, delay, latest[origin] + ibnr[origin]);
            }
        }
        doc = docSelection.fit(
                ultimates.basis(pyramid.basis()).valuation(pyramid.valuation()).build());
    }

    Pyramid pyramid() {
        return pyramid;
    }

    Allocation allocation() {
        return allocation;
    }

    /** Returns the first step, whose factors are f(j). */
    Factors occurrence() {
        return occurrence;
    }

    /** Returns the second step, whose triangle is E(k,l) and whose factors are λ(l). */
    Factors doc() {
        return doc;
    }

    double[] latest() {
        return latest.clone();
    }

    double[] ibnr() {
        return ibnr.clone();
    }

    double[] psnem() {
        return doc.reserves();
    }

    double[] reserves() {
        double[] reserves = psnem();
        for (int origin = 0; origin < reserves.length; origin++) {
            reserves[origin] += ibnr[origin];
        }
        return reserves;
    }
}
