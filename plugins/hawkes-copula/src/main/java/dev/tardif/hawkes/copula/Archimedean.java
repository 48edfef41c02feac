package dev.tardif.hawkes.copula;

import static dev.tardif.hawkes.maths.Numbers.expm1;
import static dev.tardif.hawkes.maths.Numbers.log1p;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import dev.tardif.api.Text;
import java.util.random.RandomGenerator;

/**
 * Families of copulas C(u, v) = ψ(φ(u) + φ(v)), where ψ is the inverse of the generator φ (Nelsen, 2006, table 4.1).
 *
 * <p>Given k variables whose φ sum to s, the φ of the next one exceeds t with chance ψ⁽ᵏ⁾(s + t) / ψ⁽ᵏ⁾(s). In each
 * family that ratio is a product of two survival functions with closed inverses, or a mixture of two such products. So
 * the {@link #gap} is the smaller of two direct draws, and no equation is solved.
 *
 * <p>The highest θ of each family keeps φ within the range of a double for ranks 10⁻⁹ from 0 or 1.
 */
public enum Archimedean {
    GUMBEL("Gumbel", 1.0001, 32) {
        @Override
        double generator(double u, double theta) {
            return exp(theta * log(-log(u)));
        }

        @Override
        double inverse(double t, double theta) {
            return exp(-exp(log(t) / theta));
        }

        @Override
        double logDerivative(int order, double t, double theta) {
            double a = 1 / theta;
            double logT = log(t);
            double az = a * exp(a * logT);
            double factor = order == 1 ? 1 : order == 2 ? az + 1 - a : az * az + (1 - a) * (3 * az + 2 - a);
            return log(a * factor) - az * theta + (a - order) * logT;
        }

        @Override
        double curvature(double w, double theta) {
            return (1 - (theta - 1) / log(w)) / w;
        }

        @Override
        double gap(int order, double w, double s, double theta, RandomGenerator random) {
            // In z = t^(1/θ), the derivatives are sums of terms exp(−z)·z^−power.
            double z = -log(w);
            double power =
                    order == 1 ? theta - 1 : random.nextDouble() * (z + theta - 1) < z ? 2 * theta - 2 : 2 * theta - 1;
            return s * expm1(theta * Math.min(log1p(random.nextExponential() / z), random.nextExponential() / power));
        }

        @Override
        double upperTail(double theta) {
            return 2 - Math.pow(2, 1 / theta);
        }
    },

    CLAYTON("Clayton", 0.0001, 32) {
        @Override
        double generator(double u, double theta) {
            return expm1(-theta * log(u));
        }

        @Override
        double inverse(double t, double theta) {
            return exp(-log1p(t) / theta);
        }

        @Override
        double logDerivative(int order, double t, double theta) {
            double a = 1 / theta;
            return log(order == 1 ? a : order == 2 ? a * (a + 1) : a * (a + 1) * (a + 2)) - (a + order) * log1p(t);
        }

        @Override
        double curvature(double w, double theta) {
            return (theta + 1) / w;
        }

        @Override
        double gap(int order, double w, double s, double theta, RandomGenerator random) {
            return (1 + s) * expm1(random.nextExponential() / (1 / theta + order));
        }

        @Override
        double lowerTail(double theta) {
            return Math.pow(2, -1 / theta);
        }
    },

    FRANK("Frank", 0.001, 100) {
        @Override
        double generator(double u, double theta) {
            double shortfall = exp(-theta * u) * expm1(-theta * (1 - u)) / expm1(-theta);
            return shortfall < 0.5 ? -log1p(-shortfall) : -log(expm1(-theta * u) / expm1(-theta));
        }

        @Override
        double inverse(double t, double theta) {
            double x = -expm1(-theta) * exp(-t);
            return -(x < 0.5 ? log1p(-x) : log(exp(-theta - t) - expm1(-t))) / theta;
        }

        @Override
        double logDerivative(int order, double t, double theta) {
            double rest = exp(-theta - t) - expm1(-t);
            return log(-expm1(-theta) / theta * (order == 3 ? 2 - rest : 1)) - t - order * log(rest);
        }

        @Override
        double curvature(double w, double theta) {
            return -theta / expm1(-theta * w);
        }

        @Override
        double gap(int order, double w, double s, double theta, RandomGenerator random) {
            return productGap(1, order, 1 / expm1(theta * w), random);
        }
    },

    JOE("Joe", 1.0001, 32) {
        @Override
        double generator(double u, double theta) {
            return -log1p(-exp(theta * log1p(-u)));
        }

        @Override
        double inverse(double t, double theta) {
            return -expm1(log(-expm1(-t)) / theta);
        }

        @Override
        double logDerivative(int order, double t, double theta) {
            double a = 1 / theta;
            double rest = -expm1(-t);
            double factor = order == 1
                    ? 1
                    : order == 2 ? 1 - a + a * rest : (1 - a) * (2 - a) + rest * (a * a * (rest - 2) + 3 * a - 1);
            return log(a * factor) - t + (a - order) * log(rest);
        }

        @Override
        double curvature(double w, double theta) {
            double complement = -expm1(theta * log1p(-w));
            return (theta - complement) / ((1 - w) * complement);
        }

        @Override
        double gap(int order, double w, double s, double theta, RandomGenerator random) {
            double odds = expm1(s);
            double rest = odds / (1 + odds);
            boolean steep = order == 2 && random.nextDouble() * (theta - 1 + rest) >= rest;
            return productGap(1, (steep ? 2 : 1) - 1 / theta, odds, random);
        }

        @Override
        double upperTail(double theta) {
            return GUMBEL.upperTail(theta);
        }
    },

    ALI_MIKHAIL_HAQ("Ali-Mikhail-Haq", 0.0001, 0.9999) {
        @Override
        double generator(double u, double theta) {
            return log1p((1 - theta) * (1 - u) / u);
        }

        @Override
        double inverse(double t, double theta) {
            return (1 - theta) / (expm1(t) + 1 - theta);
        }

        @Override
        double logDerivative(int order, double t, double theta) {
            double x = theta * exp(-t);
            return log((1 - theta) * (order == 1 ? 1 : order == 2 ? 1 + x : 1 + x * (4 + x)))
                    - t
                    - (order + 1) * log(1 - x);
        }

        @Override
        double curvature(double w, double theta) {
            return 1 / w + theta / (1 - theta + theta * w);
        }

        @Override
        double gap(int order, double w, double s, double theta, RandomGenerator random) {
            double odds = (1 - theta) / (theta * w);
            boolean steep = order == 2 && random.nextDouble() * (odds + 2) >= odds;
            return steep ? productGap(2, 3, odds, random) : productGap(1, 2, odds, random);
        }
    };

    private static final int TAU_STEPS = 2_000;

    final double lowest;
    final double highest;
    private final String label;

    Archimedean(String label, double lowest, double highest) {
        this.label = label;
        this.lowest = lowest;
        this.highest = highest;
    }

    public Text label() {
        return Text.plain(label);
    }

    /** Returns φ(u). */
    abstract double generator(double u, double theta);

    /** Returns ψ(t). */
    abstract double inverse(double t, double theta);

    /** Returns ln |ψ⁽ᵏ⁾(t)|, for an order k from 1 to 3. */
    abstract double logDerivative(int order, double t, double theta);

    /** Returns −φ″(w) / φ′(w). */
    abstract double curvature(double w, double theta);

    /** Draws t with survival function ψ⁽ᵏ⁾(s + t) / ψ⁽ᵏ⁾(s), for an order k of 1 or 2, where w = ψ(s). */
    abstract double gap(int order, double w, double s, double theta, RandomGenerator random);

    double lowerTail(double theta) {
        return 0;
    }

    double upperTail(double theta) {
        return 0;
    }

    /** Genest and MacKay (1986): τ = 1 + 4 ∫ φ/φ′. */
    double tau(double theta) {
        double sum = 0;
        for (int step = 0; step < TAU_STEPS; step++) {
            double t = generator((step + 0.5) / TAU_STEPS, theta);
            sum += t * exp(logDerivative(1, t, theta));
        }
        return 1 - 4 * sum / TAU_STEPS;
    }

    /** Draws t with survival function exp(−rate·t)·(1 + (1 − exp(−t)) / odds)^−power. */
    private static double productGap(int rate, double power, double odds, RandomGenerator random) {
        double first = random.nextExponential() / rate;
        double spent = odds * expm1(random.nextExponential() / power);
        return spent < 1 ? Math.min(first, -log1p(-spent)) : first;
    }
}
