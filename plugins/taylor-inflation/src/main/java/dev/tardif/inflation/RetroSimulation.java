package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/** The method run again on every past window, against the payments that followed. Both ends move by whole years. */
final class RetroSimulation {
    private final TaylorModel today;
    private final Triangle triangle;
    private final Inputs inputs;
    private final Parameters parameters;
    private final Scenario scenario;

    /** The origins from one on, as they stood at an earlier diagonal. */
    private record Window(int firstOrigin, int lastDiagonal) {}

    /** Predicted less real payments, summed over the windows where the model was valid. */
    private static final class Gaps {
        private int windows;
        private double taylor;
        private double chainLadder;
    }

    RetroSimulation(TaylorModel today, Inputs inputs, Parameters parameters, Scenario scenario) {
        this.today = today;
        triangle = today.timeline().triangle();
        this.inputs = inputs;
        this.parameters = parameters;
        this.scenario = scenario.withoutHindsight();
    }

    Exhibit exhibit(RunContext context) {
        Table.Builder table = Table.builder()
                .column(TaylorParameters.COUNT_BASIS.label(), Unit.LABEL)
                .column(Words.INDEX, Unit.LABEL)
                .column(Text.of("Valid windows", "Fenêtres valides"), Unit.COUNT)
                .column(Text.of("Mean gap", "Écart moyen"), Unit.AMOUNT)
                .column(Text.of("Chain ladder's mean gap", "Écart moyen de chain ladder"), Unit.AMOUNT);
        List<Window> windows = windows();
        Map<String, Text> bases = CountBases.differ(inputs)
                ? TaylorParameters.COUNT_BASIS.options()
                : Map.of("ultimate", Text.of("As given", "Telle que fournie"));
        bases.forEach((basis, label) -> {
            Map<Text, Gaps> byIndex = new LinkedHashMap<>();
            today.fits().forEach(fit -> byIndex.put(Text.plain(fit.index().name()), new Gaps()));
            byIndex.put(Words.NO_INDEX, new Gaps());
            for (Window window : windows) {
                context.checkCancelled();
                model(window, basis).ifPresent(model -> score(window, model, byIndex));
            }
            byIndex.forEach((index, gaps) ->
                    table.row(label, index, gaps.windows, gaps.taylor / gaps.windows, gaps.chainLadder / gaps.windows));
        });
        return Exhibit.of(Words.INDICES, TaylorParameters.RETRO_SIMULATION.label(), table.build())
                .withNote(Text.of(
                        "Predicted less real payments, over {0} past windows. Chain ladder runs on the same average costs and the same valid windows. Typed rates and curves were not known then, so each window extends its own past.",
                        "Règlements prédits moins règlements réels, sur {0} fenêtres passées. Chain ladder porte sur les mêmes coûts moyens et les mêmes fenêtres valides. Les taux saisis et les courbes n'étant pas connus alors, chaque fenêtre prolonge son propre passé.",
                        windows.size()));
    }

    private List<Window> windows() {
        int year = today.timeline().perYear();
        int shortest = parameters.get(TaylorParameters.MINIMUM_YEARS) * year;
        List<Window> windows = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin += year) {
            for (int diagonal = -year; diagonal - triangle.diagonal(origin, 0) + 1 >= shortest; diagonal -= year) {
                windows.add(new Window(origin, diagonal));
            }
        }
        return windows;
    }

    /** Returns the model of a window, unless the window cannot be separated. */
    private Optional<TaylorModel> model(Window window, String basis) {
        int size = window.lastDiagonal() - triangle.diagonal(window.firstOrigin(), 0) + 1;
        int origins = Math.min(size, triangle.origins() - window.firstOrigin());
        int developments = Math.min(size, triangle.developments());
        Triangle.Builder cut = Triangle.builder(
                        triangle.origin(window.firstOrigin()), origins, triangle.developmentGrain(), developments)
                .basis(triangle.basis())
                .firstAge(triangle.age(0))
                .valuation(triangle.calendarPeriod(window.lastDiagonal()).end());
        for (int origin = 0; origin < origins; origin++) {
            for (int development = 0; development < Math.min(developments, size - origin); development++) {
                cut.set(origin, development, triangle.value(window.firstOrigin() + origin, development));
            }
        }
        try {
            return Optional.of(TaylorModel.of(cut.build(), inputs, parameters, basis));
        } catch (Refusal invalidWindow) {
            return Optional.empty();
        }
    }

    private void score(Window window, TaylorModel model, Map<Text, Gaps> byIndex) {
        List<Optional<IndexFit>> candidates = new ArrayList<>();
        model.fits().stream().filter(IndexFit::explains).map(Optional::of).forEach(candidates::add);
        candidates.add(Optional.empty());
        double[][] developed = model.costs().byChainLadder();
        double chainLadder = gap(window, model, (origin, development) -> developed[origin][development]);
        for (Optional<IndexFit> fit : candidates) {
            project(model, fit).ifPresent(projection -> {
                Text index = fit.map(used -> Text.plain(used.index().name())).orElse(Words.NO_INDEX);
                Gaps gaps = byIndex.computeIfAbsent(index, any -> new Gaps());
                gaps.windows++;
                gaps.taylor += gap(window, model, projection::increment);
                gaps.chainLadder += chainLadder;
            });
        }
    }

    private Optional<TaylorProjection> project(TaylorModel model, Optional<IndexFit> fit) {
        try {
            return Optional.of(new TaylorProjection(model, fit, scenario, 0));
        } catch (Refusal invalidWindow) {
            return Optional.empty();
        }
    }

    private double gap(Window window, TaylorModel model, ToDoubleBiFunction<Integer, Integer> predicted) {
        Triangle past = model.timeline().triangle();
        double gap = 0;
        for (int origin = 0; origin < past.origins(); origin++) {
            for (int development = past.lastKnown(origin) + 1; development < past.developments(); development++) {
                double real = triangle.increment(window.firstOrigin() + origin, development);
                gap += Double.isNaN(real) ? 0 : predicted.applyAsDouble(origin, development) - real;
            }
        }
        return gap;
    }
}
