package dev.tardif.numerics.factors;

import dev.tardif.api.Text;

/** A curve through the factors, each of which is a straight line on scales of its own. Developments count from 1. */
enum TailCurve {
    /** ln(f − 1) on j. */
    EXPONENTIAL("exponential", Text.of("Exponential", "Exponentielle")),
    /** ln(f − 1) on ln j (Sherman 1984). */
    INVERSE_POWER("inverse-power", Text.of("Inverse power", "Puissance inverse")),
    /** ln ln(f / (f − 1)) on ln j, here with its sign changed so that every curve decays when its slope is negative. */
    WEIBULL("weibull", Text.of("Weibull", "Weibull"));

    private final String id;
    private final Text label;

    TailCurve(String id, Text label) {
        this.id = id;
        this.label = label;
    }

    String id() {
        return id;
    }

    Text label() {
        return label;
    }

    double x(int development) {
        return this == EXPONENTIAL ? development : StrictMath.log(development);
    }

    double y(double factor) {
        return this == WEIBULL ? -StrictMath.log(StrictMath.log1p(1 / (factor - 1))) : StrictMath.log(factor - 1);
    }

    double factor(double y) {
        return 1 + (this == WEIBULL ? 1 / StrictMath.expm1(StrictMath.exp(-y)) : StrictMath.exp(y));
    }
}
