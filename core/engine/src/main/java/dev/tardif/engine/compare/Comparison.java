package dev.tardif.engine.compare;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs side by side. Every list that has an item a run is in the order of {@link #lines}.
 *
 * @param flags what makes these runs unlike one another
 */
public record Comparison(List<Line> lines, List<Text> flags) {
    /**
     * One run's totals on a common footing. Reserves are ultimate less paid, so that of a run on incurred amounts
     * includes the case reserves. What a method does not give is absent.
     *
     * @param occurred for claims that have occurred
     * @param notYetOccurred the PSNEM
     * @param both their sum, from a method that covers both, even if it cannot split them
     * @param caseReserves what was added to the run's own reserve, and is to be added to its quantiles: 0 on paid amounts,
     *     and absent, with the parts that need it, where the paid amount is not known
     */
    public record Line(
            Outcome outcome,
            OptionalDouble occurred,
            OptionalDouble notYetOccurred,
            OptionalDouble both,
            OptionalDouble caseReserves) {
        /** Returns ultimate less paid for all that the run covers. */
        public OptionalDouble reserve() {
            return plus(OptionalDouble.of(outcome.result().reserve()), caseReserves);
        }
    }

    /**
     * Runs whose origins can be compared, since they share an axis, a grain and a year end.
     *
     * @param runs their places among the lines
     * @param origins every origin that any of them has, oldest first
     */
    public record OriginGroup(Basis.Axis axis, List<Integer> runs, List<Period> origins) {}

    public Comparison {
        lines = List.copyOf(lines);
        flags = List.copyOf(flags);
    }

    /** Compares runs. The data serves only to find what was paid, for runs on incurred amounts, and may be empty. */
    public static Comparison of(List<Outcome> outcomes, Inputs data) {
        List<Line> lines = outcomes.stream()
                .map(outcome -> line(outcome, caseReserves(outcome, outcomes, data)))
                .toList();
        List<Text> flags = new ArrayList<>();
        flag(
                outcomes,
                flags,
                Text.of("valuation dates", "dates d'arrêté"),
                each -> each.result().valuation());
        flag(
                outcomes,
                flags,
                Text.of("treatment of recourse", "traitement des recours"),
                each -> Names.label(each.result().basis().recourse()));
        flag(
                outcomes,
                flags,
                Text.of("treatment of reinsurance", "traitement de la réassurance"),
                each -> Names.label(each.result().basis().reinsurance()));
        flag(outcomes, flags, Text.of("what they measure", "grandeur mesurée"), each -> switch (each.result()
                .basis()
                .measure()) {
            case PAID, INCURRED -> Text.of("claims cost", "coût des sinistres");
            default -> Names.label(each.result().basis().measure());
        });
        flag(
                outcomes,
                flags,
                Text.of("their view of the data", "vue des données"),
                each -> scope(each).isEmpty() ? Text.of("all claims", "tous les sinistres") : scope(each));
        for (Line line : lines) {
            if (line.caseReserves().isEmpty()) {
                flags.add(Text.of(
                        "{0} runs on incurred amounts and the paid amount is not known, so only its ultimate can be compared.",
                        "{0} porte sur les charges et les règlements sont inconnus : seule sa charge ultime est comparable.",
                        line.outcome().methodName()));
            }
        }
        return new Comparison(lines, flags);
    }

    private static void flag(List<Outcome> outcomes, List<Text> flags, Text what, Function<Outcome, Object> trait) {
        List<Object> distinct = outcomes.stream().map(trait).distinct().toList();
        if (distinct.size() > 1) {
            flags.add(Text.of("These runs differ in {0}: {1}.", "Ces calculs diffèrent ({0}) : {1}.", what, distinct));
        }
    }

    /** Returns the settings that change which claims are in a run's data, unlike those that only rearrange them. */
    public static Map<String, String> scope(Outcome outcome) {
        Map<String, String> scope = new LinkedHashMap<>(outcome.view());
        scope.keySet()
                .removeAll(List.of(
                        "data.grain",
                        "data.developmentGrain",
                        "data.yearEnd",
                        "data.axis",
                        "data.measure",
                        "data.coverMonths"));
        // Stating a default changes nothing.
        scope.remove("data.recourse", "gross");
        scope.remove("data.large", "capped");
        return scope;
    }

    private static Line line(Outcome outcome, OptionalDouble caseReserves) {
        Result result = outcome.result();
        OptionalDouble reserve = OptionalDouble.of(result.reserve());
        OptionalDouble none = OptionalDouble.empty();
        if (!result.covers().contains(Cover.OCCURRED)) {
            return new Line(outcome, none, reserve, none, caseReserves);
        }
        if (!result.covers().contains(Cover.NOT_YET_OCCURRED)) {
            return new Line(outcome, plus(reserve, caseReserves), none, none, caseReserves);
        }
        return new Line(
                outcome,
                plus(result.total(Amount.IBNR), caseReserves),
                result.total(Amount.PSNEM),
                plus(reserve, caseReserves),
                caseReserves);
    }

    private static OptionalDouble plus(OptionalDouble one, OptionalDouble other) {
        return one.isPresent() && other.isPresent()
                ? OptionalDouble.of(one.getAsDouble() + other.getAsDouble())
                : OptionalDouble.empty();
    }

    private static OptionalDouble caseReserves(Outcome outcome, List<Outcome> all, Inputs data) {
        Result result = outcome.result();
        if (result.basis().measure() != Measure.INCURRED || !result.covers().contains(Cover.OCCURRED)) {
            return OptionalDouble.of(0);
        }
        Basis wanted = result.basis().withMeasure(Measure.PAID);
        OptionalDouble paid = Observed.paidBehind(result, Request.of(data).settings(outcome.view())).stream()
                .mapToDouble(triangle -> IntStream.range(0, triangle.origins())
                        .mapToDouble(triangle::latest)
                        .sum())
                .findFirst();
        OptionalDouble known = paid.isPresent()
                ? paid
                : all.stream()
                        .filter(other -> scope(other).equals(scope(outcome)))
                        .map(Outcome::result)
                        .filter(other -> other.basis().equals(wanted)
                                && other.valuation().equals(result.valuation())
                                && other.origins().equals(result.origins()))
                        .flatMapToDouble(other -> other.total(Amount.LATEST).stream())
                        .findFirst();
        return plus(
                result.total(Amount.LATEST),
                known.stream().map(amount -> -amount).findFirst());
    }

    /** Returns the runs in groups whose origins can be set side by side. */
    public List<OriginGroup> originGroups() {
        Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
        for (int run = 0; run < lines.size(); run++) {
            Result result = lines.get(run).outcome().result();
            Period first = result.origins().get(0);
            List<Object> axis = List.of(
                    result.basis().originAxis(),
                    first.grain(),
                    first.start().getMonthValue() % first.grain().months());
            groups.computeIfAbsent(axis, unused -> new ArrayList<>()).add(run);
        }
        List<OriginGroup> all = new ArrayList<>();
        groups.forEach((axis, runs) -> {
            TreeSet<Period> origins = new TreeSet<>();
            runs.forEach(run -> origins.addAll(lines.get(run).outcome().result().origins()));
            all.add(new OriginGroup((Basis.Axis) axis.get(0), List.copyOf(runs), List.copyOf(origins)));
        });
        return all;
    }

    /** Returns a run's amount for an origin, if it has that origin and gives that amount. */
    public OptionalDouble amount(int run, Period origin, Amount amount) {
        Result result = lines.get(run).outcome().result();
        int index = result.origins().indexOf(origin);
        return index < 0
                ? OptionalDouble.empty()
                : result.byOrigin(amount).stream()
                        .mapToDouble(values -> values[index])
                        .findFirst();
    }

    /** Returns each parameter that is not the same in all runs, with its value in each run that has one. */
    public Map<String, List<Optional<Object>>> differingParameters() {
        Map<String, List<Optional<Object>>> differing = new LinkedHashMap<>();
        lines.forEach(line -> line.outcome().parameters().keySet().forEach(name -> {
            List<Optional<Object>> values = IntStream.range(0, lines.size())
                    .mapToObj(run -> Optional.<Object>ofNullable(
                            lines.get(run).outcome().parameters().get(name)))
                    .toList();
            if (values.stream().distinct().count() > 1) {
                differing.put(name, values);
            }
        }));
        return differing;
    }
}
