package dev.tardif.web.ui.result;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Amount;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.figures.Exhibits;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.ResultCharts.Law;
import dev.tardif.web.ui.result.ResultCharts.Named;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A run's answer and warnings, over tabs of its exhibits. A tab's content is made when it is opened. */
public final class ResultView extends Composite<Div> {
    private static final Text SUMMARY = Text.of("Result", "Résultat");

    /** How a section says which step it belongs to, which the tab above it already does. */
    private static final String STEP_IN_BRACKETS = " \\[\\w+]$";

    private final Outcome outcome;
    private final Mark mark;
    private final Formats formats;

    /**
     * Makes the view.
     *
     * @param steps the method's groups of parameters: the exhibits whose ids have a group's prefix share one tab
     * @param more tabs to put after those of the exhibits
     */
    public ResultView(Outcome outcome, Mark mark, List<ParameterGroup> steps, Map<Text, Supplier<Component>> more) {
        this.outcome = outcome;
        this.mark = mark;
        formats = Formats.of(outcome.result().basis());
        Map<String, Exhibit> rest = new LinkedHashMap<>(outcome.exhibits());
        List<Named<Supplier<Component>>> last = new ArrayList<>();
        for (ParameterGroup step : steps) {
            List<String> ids = rest.keySet().stream()
                    .filter(id -> !step.prefix().isEmpty() && id.startsWith(step.prefix()))
                    .toList();
            List<Exhibit> own = ids.stream().map(rest::remove).toList();
            if (!own.isEmpty()) {
                last.add(new Named<>(flagged(step.label(), own), () -> tabbed(tabs(sections(own)), "switch")));
            }
        }
        more.forEach((name, tab) -> last.add(new Named<>(name, tab)));
        Map<Text, List<Exhibit>> sections = sections(rest.values());
        List<Exhibit> alsoInSummary = sections.getOrDefault(SUMMARY, List.of());
        sections.remove(SUMMARY);
        List<Named<Supplier<Component>>> tabs = new ArrayList<>();
        tabs.add(new Named<>(SUMMARY, () -> grid(summary(), alsoInSummary)));
        tabs.addAll(tabs(sections));
        tabs.addAll(last);
        getContent().setClassName("stack");
        getContent()
                .add(
                        Headline.of(outcome.result(), formats),
                        new Notice(Tone.WARNING, outcome.warnings()),
                        tabbed(tabs, "tabs"));
    }

    /** Returns a number of warnings in words. */
    public static Text count(int warnings) {
        return warnings == 1 ? Text.of("1 warning", "1 alerte") : Text.of("{0} warnings", "{0} alertes", warnings);
    }

    private static Map<Text, List<Exhibit>> sections(Collection<Exhibit> exhibits) {
        return exhibits.stream()
                .collect(Collectors.groupingBy(Exhibit::section, LinkedHashMap::new, Collectors.toList()));
    }

    private List<Named<Supplier<Component>>> tabs(Map<Text, List<Exhibit>> sections) {
        List<Named<Supplier<Component>>> tabs = new ArrayList<>();
        sections.forEach((section, exhibits) -> tabs.add(new Named<>(
                flagged(Text.plain(say(section).replaceFirst(STEP_IN_BRACKETS, "")), exhibits),
                () -> grid(new ArrayList<>(), exhibits))));
        return tabs;
    }

    private static Component tabbed(List<Named<Supplier<Component>>> tabs, String look) {
        Div content = new Div(tabs.get(0).value().get());
        Div choice =
                Choices.toggle(Text.of("Exhibits", "Tableaux et graphiques"), tabs, tabs.get(0), Named::name, tab -> {
                    content.removeAll();
                    content.add(tab.value().get());
                });
        choice.setClassName(look + " sections");
        return Boxes.stack(choice, content);
    }

    private static Text flagged(Text section, List<Exhibit> exhibits) {
        long failed = exhibits.stream()
                .filter(exhibit -> exhibit.verdict().orElse(null) == Exhibit.Verdict.FAILED)
                .count();
        return failed == 0 ? section : Text.of("{0} · {1} failed", "{0} · {1} en échec", section, failed);
    }

    private Component grid(List<Card> first, List<Exhibit> exhibits) {
        exhibits.forEach(exhibit -> first.add(Exhibits.card(exhibit, formats)));
        return Boxes.tiles(first);
    }

    private List<Card> summary() {
        Result result = outcome.result();
        Card origins = new Card(Text.of("By origin", "Par origine"), Sheet.of(byOrigin(result), formats))
                .note(Text.of(
                        "Basis: {0}. Valued at {1}.",
                        "Base : {0}. Vu au {1}.", Names.label(result.basis()), formats.date(result.valuation())));
        List<Card> grid = new ArrayList<>(List.of(origins.wide()));
        ReserveDistribution.of(result)
                .filter(law -> law.standardDeviation() > 0)
                .ifPresent(law -> grid.add(new Card(
                        Text.of("Distribution of the reserve", "Distribution de la provision"),
                        Plot.of(
                                ResultCharts.distributions(List.of(new Named<>(lawName(result), new Law(law, 0)))),
                                List.of(mark),
                                formats))));
        if (!result.quantiles().isEmpty()) {
            grid.add(new Card(Text.of("Quantiles", "Quantiles"), Sheet.of(quantiles(result), formats)));
        }
        result.cashFlows()
                .ifPresent(flows -> grid.add(new Card(
                        Text.of("Cash flows", "Flux de règlements"),
                        Plot.of(
                                ResultCharts.cashFlows(List.of(new Named<>(outcome.methodName(), flows))),
                                List.of(mark),
                                formats))));

        return grid;
    }

    private static Text lawName(Result result) {
        if (result.simulations().isPresent()) {
            return Text.of("Simulated", "Simulée");
        }
        return result.reserve() > 0
                ? Text.of("Log-normal on the standard error", "Log-normale calée sur l'erreur type")
                : Text.of("Normal on the standard error", "Normale calée sur l'erreur type");
    }

    private static Table byOrigin(Result result) {
        List<Amount> amounts = Arrays.stream(Amount.values())
                .filter(amount -> result.byOrigin(amount).isPresent()
                        || result.total(amount).isPresent())
                .toList();
        Table.Builder table = Table.builder().column(Names.label(result.basis().originAxis()), Unit.LABEL);
        amounts.forEach(amount -> table.column(Names.label(amount), Unit.AMOUNT));
        for (int i = 0; i < result.origins().size(); i++) {
            int origin = i;
            table.row(line(
                    result.origins().get(origin),
                    amounts,
                    amount -> result.byOrigin(amount)
                            .map(values -> values[origin])
                            .orElse(Double.NaN)));
        }
        return table.total(line(
                        Text.of("Total", "Total"),
                        amounts,
                        amount -> result.total(amount).orElse(Double.NaN)))
                .build();
    }

    private static Object[] line(Object name, List<Amount> amounts, ToDoubleFunction<Amount> value) {
        List<Object> cells = new ArrayList<>(List.of(name));
        amounts.forEach(amount -> cells.add(value.applyAsDouble(amount)));
        return cells.toArray();
    }

    private static Table quantiles(Result result) {
        Table.Builder table = Table.builder()
                .column(Text.of("Level", "Niveau"), Unit.LABEL)
                .column(Names.label(Amount.RESERVE), Unit.AMOUNT)
                .column(Text.of("Gap to the estimate", "Écart à l'estimation"), Unit.AMOUNT);
        result.quantiles()
                .forEach((level, quantile) ->
                        table.row(Text.of("{0}%", "{0} %", 100 * level), quantile, quantile - result.reserve()));
        return table.build();
    }
}
