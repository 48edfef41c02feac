package dev.tardif.api.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the amounts of a dataset or a result are, so that like is compared with like. */
public final class Basis {
    /** Payments by occurrence period, gross of recourse and of reinsurance. */
    public static final Basis PAID = new Basis(Measure.PAID, Axis.OCCURRENCE, Share.GROSS, Share.GROSS);

    /** The date that attaches a claim to its origin. */
    public enum Axis {
        /** When the claim occurred. */
        OCCURRENCE,
        /** When the building site opened: the <i>déclaration d'ouverture de chantier</i>. */
        DOC,
        /** When the claim was reported. */
        REPORT,
        /** When the contract was written. */
        UNDERWRITING
    }

    /** Which part of the amounts is held. */
    public enum Share {
        /** Before recoveries. */
        GROSS,
        /** The recoveries alone. */
        CEDED,
        /** After recoveries. */
        NET
    }

    private final Measure measure;
    private final Axis originAxis;
    private final Share recourse;
    private final Share reinsurance;

    private Basis(Measure measure, Axis originAxis, Share recourse, Share reinsurance) {
        this.measure = measure;
        this.originAxis = originAxis;
        this.recourse = recourse;
        this.reinsurance = reinsurance;
    }

    /** Returns what is counted. */
    public Measure measure() {
        return measure;
    }

    /** Returns the date that attaches a claim to its origin. */
    public Axis originAxis() {
        return originAxis;
    }

    /** Returns whether the amounts are gross or net of recourse. */
    public Share recourse() {
        return recourse;
    }

    /** Returns whether the amounts are gross, ceded or net of reinsurance. */
    public Share reinsurance() {
        return reinsurance;
    }

    /** Returns this basis with another measure. */
    public Basis withMeasure(Measure other) {
        return new Basis(other, originAxis, recourse, reinsurance);
    }

    /** Returns this basis on another axis. */
    public Basis withOriginAxis(Axis other) {
        return new Basis(measure, other, recourse, reinsurance);
    }

    /** Returns this basis with another treatment of recourse. */
    public Basis withRecourse(Share other) {
        return new Basis(measure, originAxis, other, reinsurance);
    }

    /** Returns this basis with another treatment of reinsurance. */
    public Basis withReinsurance(Share other) {
        return new Basis(measure, originAxis, recourse, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis basis
                && measure == basis.measure
                && originAxis == basis.originAxis
                && recourse == basis.recourse
                && reinsurance == basis.reinsurance;
    }

    @Override
    public int hashCode() {
        return Objects.hash(measure, originAxis, recourse, reinsurance);
    }

    @Override
    public String toString() {
        return measure + " by " + originAxis + ", " + recourse + " of recourse, " + reinsurance + " of reinsurance";
    }
}
