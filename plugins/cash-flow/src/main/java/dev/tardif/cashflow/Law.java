package dev.tardif.cashflow;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.List;
import java.util.stream.IntStream;

/** The laws of the delay, in years, from an origin's start to a payment. */
enum Law {
    WEIBULL("weibull", Text.plain("Weibull"), Text.of("shape, scale", "forme, échelle")),
    BURR("burr", Text.plain("Burr"), Text.plain("c, k")),
    GENERALISED_BETA_PRIME(
            "generalised-beta-prime",
            Text.of("Generalised beta prime", "Bêta prime généralisée"),
            Text.plain("α, β, p, q")),
    HYPER_EXPONENTIAL(
            "hyper-exponential", Text.of("Hyper-exponential", "Hyper-exponentielle"), Text.of("20 rates", "20 taux")),
    GAMMA("gamma", Text.plain("Gamma"), Text.of("shape, scale", "forme, échelle")),
    LOG_NORMAL("log-normal", Text.of("Log-normal", "Log-normale"), Text.plain("μ, σ"));

    private static final int RATES = 20;

    /** A fit keeps the logarithm of each parameter within this of 0, since some likelihoods peak only at infinity. */
    private static final double REACH = 7;

    private static final double TYPED_REACH = 14;

    final String id;
    final Text label;
    final Text parameterNames;

    Law(String id, Text label, Text parameterNames) {
        this.id = id;
        this.label = label;
        this.parameterNames = parameterNames;
    }

    /** Returns ln(1 − F(x)), for a positive x. */
    double logSurvival(double x, double[] parameters) {
        return switch (this) {
            case WEIBULL -> -Math.pow(x / parameters[1], parameters[0]);
            case BURR -> -parameters[1] * LogTails.softPlus(parameters[0] * Math.log(x));
            case GENERALISED_BETA_PRIME ->
                LogTails.beta(parameters[0], parameters[1], parameters[2] * Math.log(x / parameters[3]));
            case HYPER_EXPONENTIAL -> mixture(x, parameters);
            case GAMMA -> LogTails.gamma(parameters[0], x / parameters[1]);
            case LOG_NORMAL -> LogTails.normal((Math.log(x) - parameters[0]) / parameters[1]);
        };
    }

    /** Returns ln(1 − F) at the end of each of a schedule's first developments. */
    double[] logSurvival(Schedule schedule, int developments, double[] parameters) {
        double[] values = new double[developments];
        for (int development = 0; development < developments; development++) {
            values[development] = logSurvival(schedule.age(development), parameters);
        }
        return values;
    }

    private static double mixture(double x, double[] rates) {
        double slowest = rates[0];
        for (double rate : rates) {
            slowest = Math.min(slowest, rate);
        }
        double sum = 0;
        for (double rate : rates) {
            sum += Math.exp((slowest - rate) * x);
        }
        return Math.log(sum / rates.length) - slowest * x;
    }

    /** Returns the free coordinates of a law with about this mean, for a fit to start from. */
    double[] start(double mean) {
        double scale = Math.log(mean);
        return switch (this) {
            case WEIBULL, GAMMA -> new double[] {0, scale};
            case BURR -> new double[] {0.5, -Math.log(Math.log1p(Math.pow(mean, 1.6)))};
            case GENERALISED_BETA_PRIME -> new double[] {0, 0.7, 0.4, scale + 0.3};
            case HYPER_EXPONENTIAL ->
                IntStream.range(0, RATES)
                        .mapToDouble(rate -> 2.0 * rate / (RATES - 1) - 1 - scale)
                        .toArray();
            case LOG_NORMAL -> new double[] {scale - 0.5, 0};
        };
    }

    /** Returns the parameters at free coordinates, any of which are allowed. */
    double[] parameters(double[] free) {
        double[] parameters = new double[free.length];
        for (int at = 0; at < free.length; at++) {
            double bounded = REACH * Math.tanh(free[at] / REACH);
            parameters[at] = isLogarithm(at) ? bounded : Math.exp(bounded);
        }
        return parameters;
    }

    private boolean isLogarithm(int parameter) {
        return this == LOG_NORMAL && parameter == 0;
    }

    /** Returns parameters that the user typed, once they are known to suit this law. */
    double[] typed(List<Double> values) {
        boolean inRange = IntStream.range(0, values.size())
                .allMatch(at -> Math.abs(isLogarithm(at) ? values.get(at) : Math.log(values.get(at))) <= TYPED_REACH);
        if (values.size() != start(1).length || !inRange) {
            throw new Refusal(
                    "For law={0}, lawParameters takes {1} numbers ({2}), each from 0.000001 to 1000000; μ is the logarithm of such a number.",
                    "Pour law={0}, lawParameters attend {1} nombres ({2}), chacun de 0.000001 à 1000000 ; μ est le logarithme d'un tel nombre.",
                    id,
                    start(1).length,
                    parameterNames);
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
