package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.Numbers;
import java.util.random.RandomGenerator;

/**
 * An Archimedean copula, of which either rank may be turned into 1 − itself. Turning both gives the survival copula;
 * turning one gives negative dependence.
 */
record ArchimedeanCopula(Archimedean family, double parameter, boolean turnsU, boolean turnsV) implements Copula {

    static ArchimedeanCopula of(Archimedean family, double theta) {
        return new ArchimedeanCopula(family, theta, false, false);
    }

    @Override
    public Copula with(double theta) {
        return new ArchimedeanCopula(family, Numbers.clamp(theta, family.lowest, family.highest), turnsU, turnsV);
    }

    private double generator(double rank, boolean turned) {
        return family.generator(turned ? 1 - rank : rank, parameter);
    }

    @Override
    public double level(double u, double v) {
        double corner = family.inverse(generator(u, turnsU) + generator(v, turnsV), parameter);
        double belowV = turnsV ? (turnsU ? 1 - u : u) - corner : corner;
        return turnsU ? v - belowV : belowV;
    }

    @Override
    public double logDensity(double u, double v) {
        double s = generator(u, turnsU);
        double t = generator(v, turnsV);
        return family.logDerivative(2, s + t, parameter)
                - family.logDerivative(1, s, parameter)
                - family.logDerivative(1, t, parameter);
    }

    @Override
    public double levelGiven(double u, double v) {
        double s = generator(u, turnsU);
        double level = Math.exp(
                family.logDerivative(1, s + generator(v, turnsV), parameter) - family.logDerivative(1, s, parameter));
        return Numbers.clamp(turnsV ? 1 - level : level, 0, 1);
    }

    @Override
    public double drawGiven(double u, RandomGenerator random) {
        double w = turnsU ? 1 - u : u;
        double v = family.inverse(family.gap(1, w, family.generator(w, parameter), parameter, random), parameter);
        return Copula.inside(turnsV ? 1 - v : v);
    }

    @Override
    public double tau() {
        return turnsU == turnsV ? family.tau(parameter) : -family.tau(parameter);
    }

    @Override
    public double lowerTail() {
        return turnsU != turnsV ? 0 : turnsU ? family.upperTail(parameter) : family.lowerTail(parameter);
    }

    @Override
    public double upperTail() {
        return turnsU != turnsV ? 0 : turnsU ? family.lowerTail(parameter) : family.upperTail(parameter);
    }
}
