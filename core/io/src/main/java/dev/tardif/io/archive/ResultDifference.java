package dev.tardif.io.archive;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the first figure of a signed result that a new one does not give again. New figures are no difference. */
final class ResultDifference {
    /** Processors may round the last digits of exp and log differently, and fitting carries that a little further. */
    private static final double TOLERANCE = 1e-9;

    private ResultDifference() {}

    static Optional<Text> between(Result signed, Result again) {
        if (!signed.origins().equals(again.origins())
                || !signed.basis().equals(again.basis())
                || !signed.valuation().equals(again.valuation())) {
            return Optional.of(
                    Text.of("its origins, basis or date differ", "ses survenances, sa base ou sa date diffèrent"));
        }
        return between(figures(signed), figures(again));
    }

    static Optional<Text> between(Map<String, Double> signed, Map<String, Double> again) {
        for (Map.Entry<String, Double> figure : signed.entrySet()) {
            double was = figure.getValue();
            Double now = again.get(figure.getKey());
            if (now == null) {
                return Optional.of(Text.of("{0} is missing", "{0} manque", figure.getKey()));
            }
            if (Math.abs(now - was) > TOLERANCE * Math.max(1, Math.abs(was))) {
                return Optional.of(Text.of(
                        "{0} is {1}, not {2}",
                        "{0} vaut {1} au lieu de {2}", figure.getKey(), now.toString(), Double.toString(was)));
            }
        }
        return Optional.empty();
    }

    private static Map<String, Double> figures(Result result) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (Amount amount : Amount.values()) {
            result.total(amount).ifPresent(total -> figures.put("total." + Names.key(amount), total));
        }
        for (Amount amount : Amount.values()) {
            double[] values = result.byOrigin(amount).orElse(new double[0]);
            for (int origin = 0; origin < values.length; origin++) {
                figures.put(result.origins().get(origin) + "." + Names.key(amount), values[origin]);
            }
        }
        result.quantiles().forEach((level, value) -> figures.put("quantiles." + level, value));
        result.cashFlows().ifPresent(flows -> {
            for (int period = 0; period < flows.periods(); period++) {
                figures.put("cashFlows." + flows.period(period), flows.amount(period));
            }
        });
        for (String name : result.figureNames()) {
            result.figure(name).ifPresent(value -> figures.put("figures." + name, value));
            double[] values = result.figures(name).orElse(new double[0]);
            for (int at = 0; at < values.length; at++) {
                figures.put("figures." + name + "." + (at + 1), values[at]);
            }
        }
        return figures;
    }
}
