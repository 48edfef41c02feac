package dev.tardif.engine.aggregate;

import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.distribution.ReserveDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The total of several segments' reserves, with its distribution.
 *
 * @param reserve the sum of the segments' reserves
 * @param total the simulated law of the total
 * @param level the level of the quantiles that the shares and the gain are for
 * @param parameters every value used, defaults too
 */
public record Aggregation(
        double reserve,
        ReserveDistribution total,
        double level,
        List<Share> shares,
        CorrelationMatrix correlations,
        Map<String, Object> parameters,
        List<Text> warnings) {
    private static final Parameter<String> COPULA = Parameter.choice(
                    "copula",
                    Text.of("Copula", "Copule"),
                    Text.of(
                            "Student's makes bad years fall together more often.",
                            "Celle de Student fait plus souvent coïncider les mauvaises années."))
            .option("gaussian", Text.of("Gaussian", "Gaussienne"))
            .option("student", Text.plain("Student"))
            .withDefault("gaussian");
    private static final Parameter<Integer> DEGREES = Parameter.integer(
                    "degrees",
                    Text.of("Degrees of freedom", "Degrés de liberté"),
                    Text.of(
                            "Of Student's copula: the fewer, the more the tails are tied.",
                            "De la copule de Student : moins il y en a, plus les queues sont liées."))
            .between(1, 200)
            .withDefault(4);
    private static final Parameter<Double> LEVEL = Parameter.number(
                    "level",
                    Text.of("Tail level", "Niveau de la queue"),
                    Text.of(
                            "The quantile for the gain and the shares of the tail.",
                            "Le quantile du gain de diversification et des parts de la queue."))
            .between(0.5, 0.999)
            .withDefault(0.995);
    private static final Parameter<Integer> SIMULATIONS = Parameter.integer(
                    "simulations",
                    Text.plain("Simulations"),
                    Text.of("The number of simulated totals.", "Le nombre de totaux simulés."))
            .between(2000, 1_000_000)
            .withDefault(100_000);
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed",
                    Text.of("Seed", "Graine"),
                    Text.of("The same seed gives the same total.", "La même graine donne le même total."))
            .withDefault(1);

    /** The settings of an aggregation. */
    public static final ParameterGroup GROUP = ParameterGroup.of(
            "total", Text.of("Total over segments", "Total des segments"), COPULA, DEGREES, LEVEL, SIMULATIONS, SEED);

    /** A segment's selected reserve and, if it has one, the distribution that is to be centred on it. */
    public record Segment(String name, double reserve, Optional<ReserveDistribution> distribution) {}

    /**
     * A segment's part in the total.
     *
     * @param quantile its own quantile at the level
     * @param tailShare its share of what the total exceeds its mean by, in the simulations past the total's quantile
     */
    public record Share(String name, double reserve, double standardError, double quantile, double tailShare) {}

    /**
     * Joins segments, which are in the order of the matrix.
     *
     * @param settings of {@link #GROUP}
     */
    public static Aggregation of(List<Segment> segments, CorrelationMatrix correlations, Map<String, String> settings) {
        return of(segments, correlations, settings, Runtime.getRuntime().availableProcessors());
    }

    /** Joins segments on at most so many threads, which change no figure. */
    public static Aggregation of(
            List<Segment> segments, CorrelationMatrix correlations, Map<String, String> settings, int threads) {
        if (!segments.stream().map(Segment::name).toList().equals(correlations.names())) {
            throw new Refusal(
                    "The correlations are for {0}, but the segments are {1}.",
                    "Les corrélations portent sur {0}, mais les segments sont {1}.",
                    correlations.names(),
                    segments.stream().map(Segment::name).toList());
        }
        Parameters parameters = Parameters.of(GROUP.parameters(), settings);
        int count = parameters.get(SIMULATIONS);
        double level = parameters.get(LEVEL);
        int degrees = parameters.get(COPULA).equals("student") ? parameters.get(DEGREES) : 0;
        int[][] ranks = CopulaRanks.draw(correlations, degrees, count, parameters.get(SEED), threads);

        double[][] margins =
                segments.stream().map(segment -> margin(segment, count)).toArray(double[][]::new);
        double[] totals = new double[count];
        for (int segment = 0; segment < margins.length; segment++) {
            for (int simulation = 0; simulation < count; simulation++) {
                totals[simulation] += margins[segment][ranks[segment][simulation]];
            }
        }
        ReserveDistribution total = ReserveDistribution.simulated(totals);
        double[] excess = tailExcess(segments, margins, ranks, totals, total.quantile(level));
        double allExcess = Arrays.stream(excess).sum();

        List<Share> shares = new ArrayList<>();
        for (int index = 0; index < margins.length; index++) {
            Segment segment = segments.get(index);
            shares.add(new Share(
                    segment.name(),
                    segment.reserve(),
                    segment.distribution()
                            .map(ReserveDistribution::standardDeviation)
                            .orElse(0.0),
                    ReserveDistribution.simulated(margins[index]).quantile(level),
                    allExcess > 0 ? excess[index] / allExcess : 0));
        }
        List<String> certain = segments.stream()
                .filter(each -> each.distribution().isEmpty())
                .map(Segment::name)
                .toList();
        List<Text> warnings = certain.isEmpty()
                ? List.of()
                : List.of(Text.of(
                        "These segments have no distribution and are counted as certain, so the total's range is too narrow: {0}.",
                        "Ces segments n'ont pas de distribution et sont comptés comme certains, si bien que la fourchette du total est trop étroite : {0}.",
                        certain));
        double reserve = segments.stream().mapToDouble(Segment::reserve).sum();
        return new Aggregation(reserve, total, level, List.copyOf(shares), correlations, parameters.values(), warnings);
    }

    /** Evenly spaced quantiles, which the copula only puts in order: a margin then has no sampling noise of its own. */
    private static double[] margin(Segment segment, int count) {
        double[] margin = new double[count];
        segment.distribution().ifPresent(law -> Arrays.setAll(margin, rank -> law.quantile((rank + 0.5) / count)));
        double shift = segment.reserve()
                - segment.distribution().map(ReserveDistribution::mean).orElse(0.0);
        Arrays.setAll(margin, rank -> margin[rank] + shift);
        return margin;
    }

    private static double[] tailExcess(
            List<Segment> segments, double[][] margins, int[][] ranks, double[] totals, double threshold) {
        double[] excess = new double[margins.length];
        for (int simulation = 0; simulation < totals.length; simulation++) {
            for (int segment = 0; segment < excess.length && totals[simulation] >= threshold; segment++) {
                excess[segment] += margins[segment][ranks[segment][simulation]]
                        - segments.get(segment).reserve();
            }
        }
        return excess;
    }

    /** Returns this total with warnings about its segments or their correlations, ahead of its own. */
    public Aggregation warned(List<Text> earlier) {
        List<Text> all = new ArrayList<>(earlier);
        all.addAll(warnings);
        return new Aggregation(reserve, total, level, shares, correlations, parameters, List.copyOf(all));
    }

    /** Returns the sum of the segments' own quantiles: the total's if all went wrong together. */
    public double undiversifiedQuantile() {
        return shares.stream().mapToDouble(Share::quantile).sum();
    }

    /** Returns what diversification takes off that sum. */
    public double diversificationGain() {
        return undiversifiedQuantile() - total.quantile(level);
    }
}
