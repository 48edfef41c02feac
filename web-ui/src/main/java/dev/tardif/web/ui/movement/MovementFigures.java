package dev.tardif.web.ui.movement;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.Movement.Cause;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Stats;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The figures, charts and tables of a movement. */
final class MovementFigures {

    private static final Text EXPECTED = Text.of("Expected", "Attendu");
    private static final Text ACTUAL = Text.of("Actual", "Réel");
    private static final Text RELEASE = Text.of("Release (+) or strengthening (−)", "Boni (+) ou mali (−)");

    private final Formats formats = Formats.current();
    private final Movement movement;
    private final String before;
    private final String after;
    private final List<Movement.Origin> earlier;
    private final Text flow;
    private final Text axis;

    MovementFigures(Movement movement, String before, String after, Text axis) {
        this.axis = axis;
        this.movement = movement;
        this.before = before;
        this.after = after;
        earlier = movement.origins().stream()
                .filter(origin -> origin.openingUltimate() != null)
                .toList();
        flow = movement.steps().get(0).cause().label();
    }

    Stats headline() {
        double opening = movement.opening().doubleValue();
        double change = movement.closing().subtract(movement.opening()).doubleValue();
        double release = sum(MovementFigures::release);
        Stats stats = new Stats()
                .with(
                        Text.of("Move in the gross reserve", "Variation de la provision brute"),
                        formats.change(change),
                        percent(change, opening))
                .with(
                        Text.of("Signed at {0}", "Signée à l'arrêté {0}", before),
                        formats.money(opening),
                        asAt(movement.from()))
                .with(
                        Text.of("Selected at {0}", "Retenue à l'arrêté {0}", after),
                        formats.money(movement.closing().doubleValue()),
                        asAt(movement.to()))
                .with(
                        release >= 0
                                ? Text.of("Release on earlier origins", "Boni sur antérieurs")
                                : Text.of("Strengthening of earlier origins", "Mali sur antérieurs"),
                        formats.money(Math.abs(release)),
                        release >= 0
                                ? Text.of("their ultimates fell", "leurs charges ultimes baissent")
                                : Text.of("their ultimates rose", "leurs charges ultimes augmentent"));
        Double expected = movement.expected();
        if (expected != null) {
            stats.with(
                    Text.of("Actual less expected", "Réel moins attendu"),
                    formats.change(movement.actual() - expected),
                    Text.of(
                            "{0} against {1}",
                            "{0} pour {1} attendus", formats.money(movement.actual()), formats.money(expected)));
        }
        return stats;
    }

    private Text asAt(LocalDate date) {
        return Text.of("data as at {0}", "données au {0}", formats.date(date));
    }

    private Text percent(double part, double whole) {
        return Text.plain(whole > 0 ? (part > 0 ? "+" : "") + formats.number(part / whole, Unit.PERCENT, 1) : "");
    }

    Card waterfall() {
        List<Plot.Step> bars = new ArrayList<>();
        bars.add(new Plot.Step(Text.plain(before), movement.opening().doubleValue(), true));
        movement.steps()
                .forEach(step -> bars.add(
                        new Plot.Step(brief(step.cause()), step.amount().doubleValue(), false)));
        bars.add(new Plot.Step(Text.plain(after), movement.closing().doubleValue(), true));
        return new Card(
                Text.of("From the last signed reserve to this one", "De la dernière provision signée à celle-ci"),
                Plot.waterfall(Text.of("Gross reserve", "Provision brute"), bars, formats));
    }

    Card steps() {
        Listing listing = new Listing()
                .column(Text.of("Step", "Étape"))
                .column(Text.of("Amount", "Montant"), Unit.AMOUNT)
                .total(Text.of("Signed at {0}", "Signée à l'arrêté {0}", before), movement.opening());
        movement.steps()
                .forEach(step -> listing.row(
                        Boxes.box(
                                "explained",
                                Boxes.words("", step.cause().label()),
                                Boxes.words("muted small", meaning(step.cause()))),
                        step.amount()));
        listing.total(Text.of("Selected at {0}", "Retenue à l'arrêté {0}", after), movement.closing());
        return new Card(Text.of("The steps", "Les étapes"), listing);
    }

    private static Text brief(Cause cause) {
        return cause == Cause.EXPENSES ? Text.of("Expenses", "Frais de gestion") : cause.label();
    }

    private Text meaning(Cause cause) {
        return switch (cause) {
            case PAYMENTS -> Text.of("Paid since, on all origins", "Réglé depuis, toutes survenances");
            case INCURRED -> Text.of("Incurred since, on all origins", "Charges constatées depuis, toutes survenances");
            case NEW_ORIGINS ->
                movement.splitsExperience()
                        ? Text.of(
                                "Their ultimates, on the old assumptions",
                                "Leurs charges ultimes, à hypothèses inchangées")
                        : Text.of("Their ultimates", "Leurs charges ultimes");
            case ORIGINS_LEFT_OUT ->
                Text.of("Reserves of origins no longer in the data", "Provisions des survenances absentes des données");
            case EXPERIENCE ->
                Text.of(
                        "Old parameters and weights on the new data",
                        "Anciens paramètres et poids sur les nouvelles données");
            case ASSUMPTIONS ->
                Text.of(
                        "New parameters, weights and typed ultimates, on all origins",
                        "Nouveaux paramètres, poids et charges saisies, toutes survenances");
            case REVISION ->
                Text.of("Revision of the earlier origins' ultimates", "Révision des charges ultimes antérieures");
            case MARGIN -> Text.of("Change in the margin", "Variation de la marge");
            case EXPENSES -> Text.of("Change in the loading", "Variation du chargement");
        };
    }

    Card payments() {
        List<Trace> traces = new ArrayList<>();
        boolean expected = earlier.stream().anyMatch(origin -> origin.expected() != null);
        if (expected) {
            traces.add(Trace.of(EXPECTED, Trace.Style.BARS, values(origin -> known(origin.expected()))));
        }
        traces.add(Trace.of(ACTUAL, Trace.Style.BARS, values(Movement.Origin::actual)));
        return new Card(Text.of("Actual against expected", "Réel et attendu"), chart(flow, traces))
                .note(
                        expected
                                ? Text.of(
                                        "Expected by the cash flows of the last signed selection.",
                                        "Attendu selon les flux de la dernière sélection signée.")
                                : Text.of(
                                        "The last signed selection has no cash flows by origin, so nothing is expected of each.",
                                        "La dernière sélection signée n'a pas de flux par survenance : il n'y a pas d'attendu détaillé."));
    }

    Card revisions() {
        return new Card(
                        Text.of("Release or strengthening by origin", "Boni-mali par survenance"),
                        chart(
                                Text.of("Release", "Boni"),
                                List.of(Trace.of(RELEASE, Trace.Style.BARS, values(MovementFigures::release)))))
                .note(Text.of(
                        "The ultimate last signed, less the one selected now.",
                        "La dernière charge ultime signée, moins celle retenue aujourd'hui."));
    }

    private Plot chart(Text amounts, List<Trace> traces) {
        Axis origins = Axis.categories(
                axis, earlier.stream().map(Movement.Origin::origin).toList());
        return Plot.of(Chart.of(origins, Axis.of(amounts, Unit.AMOUNT), traces), formats);
    }

    Card origins() {
        Table.Builder table = Table.builder()
                .column(axis, Unit.LABEL)
                .column(EXPECTED, Unit.AMOUNT)
                .column(ACTUAL, Unit.AMOUNT)
                .column(Text.of("Actual less expected", "Réel moins attendu"), Unit.AMOUNT)
                .column(Text.of("Ultimate last signed", "Dernière charge ultime signée"), Unit.AMOUNT)
                .column(Text.of("On old assumptions", "À hypothèses inchangées"), Unit.AMOUNT)
                .column(Text.of("Ultimate selected", "Charge ultime retenue"), Unit.AMOUNT)
                .column(RELEASE, Unit.AMOUNT);
        earlier.forEach(origin -> table.row(cells(Text.plain(origin.origin()), origin)));
        Movement.Origin sum = new Movement.Origin(
                "",
                movement.expected(),
                movement.actual(),
                sum(origin -> known(origin.openingUltimate())),
                sum(origin -> known(origin.experienceUltimate())),
                sum(Movement.Origin::closingUltimate));
        table.total(cells(Text.of("Earlier origins", "Survenances antérieures"), sum));
        movement.origins().stream()
                .filter(origin -> origin.openingUltimate() == null)
                .forEach(origin -> table.row(cells(Text.of("{0} (new)", "{0} (nouvelle)", origin.origin()), origin)));
        return new Card(Text.of("By origin", "Par survenance"), Sheet.of(table.build(), formats));
    }

    private static Object[] cells(Text name, Movement.Origin origin) {
        double expected = known(origin.expected());
        return new Object[] {
            name,
            expected,
            origin.actual(),
            origin.actual() - expected,
            known(origin.openingUltimate()),
            known(origin.experienceUltimate()),
            origin.closingUltimate(),
            release(origin)
        };
    }

    private static double release(Movement.Origin origin) {
        return known(origin.openingUltimate()) - origin.closingUltimate();
    }

    private double[] values(ToDoubleFunction<Movement.Origin> figure) {
        return earlier.stream().mapToDouble(figure).toArray();
    }

    private double sum(ToDoubleFunction<Movement.Origin> figure) {
        return Arrays.stream(values(figure)).sum();
    }

    private static double known(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
