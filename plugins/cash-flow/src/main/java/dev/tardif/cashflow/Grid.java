package dev.tardif.cashflow;

import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The combinations to try. Of two that score alike the earlier wins, so the house default comes first, then those that
 * keep the most data.
 *
 * @param bases the combinations before any stability
 */
record Grid(List<Combination> bases, List<Integer> stabilities) {
    /** About a minute of work. */
    private static final double MOST_CELLS = 2e9;

    static Grid of(Parameters parameters, Closings closings) {
        Triangle paid = closings.paid(0);
        int usual = Combination.HOUSE_DEFAULT.depth();
        List<Integer> depths = wholeNumbers(parameters, BacktestParameters.DEPTHS, 3, Math.max(usual, paid.origins()));
        List<Integer> stabilities =
                wholeNumbers(parameters, BacktestParameters.STABILITIES, 1, paid.developments()).stream()
                        .map(stability -> stability >= paid.developments() ? FactorSelection.UNLIMITED : stability)
                        .distinct()
                        .toList();
        List<Boolean> extremes = switch (parameters.get(BacktestParameters.EXTREMES)) {
            case "kept" -> List.of(false);
            case "excluded" -> List.of(true);
            default -> List.of(false, true);
        };
        List<Combination> bases = new ArrayList<>();
        for (Combination.Source source : sources(parameters, closings)) {
            if (source == Combination.Source.AS_IT_STANDS) {
                bases.add(Combination.AS_IT_STANDS);
                continue;
            }
            for (int depth : depths) {
                extremes.forEach(
                        excluded -> bases.add(new Combination(source, depth, excluded, FactorSelection.UNLIMITED)));
            }
        }
        if (bases.remove(Combination.HOUSE_DEFAULT)) {
            bases.add(0, Combination.HOUSE_DEFAULT);
        }
        Grid grid = new Grid(bases, stabilities);
        if ((double) grid.size() * closings.count() * paid.origins() > MOST_CELLS) {
            throw new Refusal(
                    "{0} combinations over {1} closings are too many. Narrow depths, stabilities or closings.",
                    "{0} combinaisons sur {1} arrêtés, c'est trop. Restreignez depths, stabilities ou closings.",
                    grid.size(),
                    closings.count());
        }
        return grid;
    }

    private static List<Combination.Source> sources(Parameters parameters, Closings closings) {
        Optional<List<String>> named = parameters.find(BacktestParameters.SOURCES);
        List<Combination.Source> sources = Arrays.stream(Combination.Source.values())
                .filter(source -> named.map(ids -> ids.contains(source.id))
                        .orElse(source == Combination.Source.PAID || closings.hasIncurred()))
                .toList();
        if (!closings.hasIncurred() && !sources.equals(List.of(Combination.Source.PAID))) {
            throw new Refusal(
                    "The parameter sources asks for incurred amounts, and the input incurred is missing.",
                    "Le paramètre sources demande des charges, et il manque la donnée incurred.");
        }
        return sources;
    }

    /** Returns the numbers given, or else a whole range, largest first. */
    private static List<Integer> wholeNumbers(
            Parameters parameters, Parameter<List<Double>> parameter, int from, int to) {
        List<Double> numbers = parameters
                .find(parameter)
                .orElseGet(() ->
                        IntStream.rangeClosed(from, to).asDoubleStream().boxed().toList());
        if (numbers.stream().anyMatch(number -> number != Math.rint(number))) {
            throw new Refusal(
                    "The parameter {0} takes whole numbers only.",
                    "Le paramètre {0} n'admet que des entiers.", parameter);
        }
        return numbers.stream()
                .map(Double::intValue)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    List<Integer> stabilitiesOf(Combination base) {
        return base.source() == Combination.Source.AS_IT_STANDS ? List.of(1) : stabilities;
    }

    int size() {
        return bases.stream().mapToInt(base -> stabilitiesOf(base).size()).sum();
    }
}
