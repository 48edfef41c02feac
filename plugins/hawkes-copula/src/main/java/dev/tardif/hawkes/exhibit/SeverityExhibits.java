package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.cost.Branch;
import dev.tardif.hawkes.cost.ClosedClaims;
import dev.tardif.hawkes.cost.Margin;
import dev.tardif.hawkes.cost.Settlement;
import dev.tardif.hawkes.cost.Severity;
import dev.tardif.hawkes.law.Body;
import dev.tardif.hawkes.law.Family;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.law.Pareto;
import dev.tardif.hawkes.law.Sample;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.projection.FittedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** The laws of a new claim's payment, recourse and time to close, and the trees that choose among them. */
public final class SeverityExhibits {
    static final Text SECTION = Text.of("Cost of a new claim", "Coût d'un nouveau sinistre");
    private static final Text QUANTITY = Text.of("Quantity", "Grandeur");

    private SeverityExhibits() {}

    public static void add(RunContext context, FittedModel model, ClosedClaims paid) {
        Severity severity = model.severity();
        Sample payments = paid.sample(paid.payments());
        context.exhibit("cost-summary", () -> summary(severity, paid));
        context.exhibit("cost-tree", () -> costTree(severity));
        context.exhibit("laws", () -> laws(named(model)));
        context.exhibit("body-distances", () -> distances(named(model)));
        context.exhibit("payment-fit", () -> survival(Margin.PAYMENT, amount -> level(severity, amount), payments));
        TailExhibits.add(context, payments, severity.tail());
        context.exhibit("recourse-tree", () -> recourseTree(model.settlement()));
        addMargins(context, model.settlement(), paid);
    }

    private static Exhibit summary(Severity severity, ClosedClaims paid) {
        Table table = Table.builder()
                .column(QUANTITY, Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.AMOUNT)
                .rowIn(
                        Unit.COUNT,
                        Text.of("Claims closed with a payment", "Sinistres clos avec règlement"),
                        paid.size())
                .rowIn(
                        Unit.PERCENT,
                        Text.of("Share closed at nil", "Part de sans-suite"),
                        severity.nil().value())
                .row(
                        Text.of("Mean payment, unweighted", "Règlement moyen, sans pondération"),
                        Numbers.sum(paid.payments()) / paid.size())
                .row(
                        Text.of("Mean payment, weighted", "Règlement moyen, pondéré"),
                        Numbers.mean(paid.payments(), paid.weights()))
                .row(Text.of("Mean payment, fitted", "Règlement moyen, ajusté"), severity.meanPayment())
                .row(
                        Text.of("Mean recourse per paid claim, weighted", "Recours moyen par sinistre réglé, pondéré"),
                        Numbers.mean(paid.recourses(), paid.weights()))
                .build();
        return Exhibit.of(SECTION, Text.of("Closed claims", "Sinistres clos"), table)
                .withNote(
                        Text.of(
                                "Amounts are in the money of the valuation date, before any limit. Weights make up for the slow claims that are still open.",
                                "Les montants sont en euros de la date d'arrêté, avant plafond. La pondération compense les sinistres longs qui sont encore ouverts."));
    }

    private static Exhibit costTree(Severity severity) {
        return Exhibit.of(
                SECTION,
                Text.of("Classes of cost", "Classes de coût"),
                severity.tree()
                        .show(leaf -> Text.of(
                                "{0}: {1} of claims, mean payment {2}",
                                "{0} : {1} des sinistres, règlement moyen {2}",
                                Words.className(leaf),
                                Words.percent(severity.shares().get(leaf)),
                                Numbers.rounded(severity.laws().get(leaf).mean(), 4))));
    }

    private static Exhibit recourseTree(Settlement settlement) {
        return Exhibit.of(
                SECTION,
                Text.of("Chance of recourse", "Probabilité de recours"),
                settlement
                        .tree()
                        .show(leaf -> Text.of(
                                "{0}, from about {1} claims",
                                "{0}, sur environ {1} sinistres",
                                Words.percent(settlement.chances().get(leaf).value()),
                                Numbers.rounded(settlement.chances().get(leaf).trials(), 2))));
    }

    private static Map<Text, Law> named(FittedModel model) {
        Map<Text, Law> laws = new LinkedHashMap<>();
        for (Law law : model.severity().laws()) {
            laws.put(Text.of("Payment, class {0}", "Règlement, classe {0}", laws.size() + 1), law);
        }
        laws.put(
                Margin.PAYMENT_WITHOUT_RECOURSE.label(),
                model.settlement().withoutRecourse().payment());
        laws.put(
                Margin.DAYS_WITHOUT_RECOURSE.label(),
                model.settlement().withoutRecourse().days());
        if (model.settlement().withRecourse() instanceof Branch.Nested nested) {
            laws.put(Margin.PAYMENT_WITH_RECOURSE.label(), nested.payment());
            laws.put(Margin.RECOURSE.label(), nested.recourse());
            laws.put(Margin.DAYS_WITH_RECOURSE.label(), nested.days());
        }
        return laws;
    }

    private static Exhibit laws(Map<Text, Law> laws) {
        Table.Builder table = Table.builder()
                .column(QUANTITY, Unit.LABEL)
                .column(Text.of("Body", "Corps"), Unit.LABEL)
                .column(Text.plain("m"), Unit.NUMBER)
                .column(Text.plain("s"), Unit.NUMBER)
                .column(Text.plain("f"), Unit.NUMBER)
                .column(Words.THRESHOLD, Unit.NUMBER)
                .column(Text.of("Share above", "Part au-delà"), Unit.PERCENT)
                .column(Text.plain("σ"), Unit.NUMBER)
                .column(Text.plain("ξ"), Unit.NUMBER)
                .column(Text.of("Mean", "Moyenne"), Unit.NUMBER);
        laws.forEach((name, law) -> {
            List<Object> cells =
                    new ArrayList<>(List.of(name, law.body().family().label()));
            List<Double> parameters = law.body().parameters();
            for (int at = 0; at < 3; at++) {
                cells.add(at < parameters.size() ? parameters.get(at) : Double.NaN);
            }
            Pareto tail = law.tail();
            cells.addAll(
                    tail == null
                            ? List.of(Double.NaN, Double.NaN, Double.NaN, Double.NaN)
                            : List.of(tail.threshold(), law.large().value(), tail.scale(), tail.shape()));
            cells.add(law.mean());
            table.row(cells.toArray());
        });
        return Exhibit.of(SECTION, Text.of("Fitted laws", "Lois ajustées"), table.build())
                .withNote(
                        Text.of(
                                "m is the body's scale (the median of a log-normal law, the mean of a gamma law), s its shape (the σ of a log-normal law) and f Burr's second shape. σ and ξ are the Pareto tail's.",
                                "m est l'échelle du corps (médiane d'une loi log-normale, moyenne d'une loi gamma), s sa forme (le σ d'une loi log-normale) et f la seconde forme de Burr. σ et ξ sont ceux de la queue de Pareto."));
    }

    private static Exhibit distances(Map<Text, Law> laws) {
        Table.Builder table = Table.builder().column(QUANTITY, Unit.LABEL);
        Arrays.stream(Family.values()).forEach(family -> table.column(family.label(), Unit.PERCENT));
        laws.forEach((name, law) -> {
            Object[] cells = new Object[Family.values().length + 1];
            Arrays.fill(cells, Double.NaN);
            cells[0] = name;
            for (Body.Candidate candidate : law.body().candidates()) {
                cells[candidate.family().ordinal() + 1] = Math.sqrt(candidate.distance());
            }
            table.row(cells);
        });
        return Exhibit.of(SECTION, Text.of("Choice of each body", "Choix de chaque corps de loi"), table.build())
                .withNote(
                        Text.of(
                                "The root mean squared distance between the fitted and observed distribution functions. The smallest is chosen.",
                                "Racine de l'écart quadratique moyen entre les fonctions de répartition ajustée et observée. Le plus faible est retenu."));
    }

    private static double level(Severity severity, double amount) {
        return Numbers.sum(Numbers.each(
                severity.laws().size(),
                leaf -> severity.shares().get(leaf) * severity.laws().get(leaf).level(amount)));
    }

    private static void addMargins(RunContext context, Settlement settlement, ClosedClaims paid) {
        ClosedClaims without = Settlement.withoutRecourse(paid);
        addMargin(
                context,
                Margin.PAYMENT_WITHOUT_RECOURSE,
                settlement.withoutRecourse().payment(),
                () -> without.sample(without.payments()));
        addMargin(
                context,
                Margin.DAYS_WITHOUT_RECOURSE,
                settlement.withoutRecourse().days(),
                () -> without.sample(without.days()));
        if (settlement.withRecourse() instanceof Branch.Nested nested) {
            ClosedClaims with = Settlement.withRecourse(paid);
            addMargin(context, Margin.PAYMENT_WITH_RECOURSE, nested.payment(), () -> with.sample(with.payments()));
            addMargin(context, Margin.RECOURSE, nested.recourse(), () -> with.sample(with.recourses()));
            addMargin(context, Margin.DAYS_WITH_RECOURSE, nested.days(), () -> with.sample(with.days()));
        }
    }

    private static void addMargin(RunContext context, Margin margin, Law law, Supplier<Sample> sample) {
        context.exhibit(
                margin.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-fit",
                () -> survival(margin, law::level, sample.get()));
    }

    private static Exhibit survival(Margin margin, DoubleUnaryOperator law, Sample sample) {
        int[] ranks = Words.towardsTheTail(sample.size(), Words.POINTS / 2);
        double[] values = Numbers.each(ranks.length, at -> sample.value(ranks[at]));
        double[] fitted = Numbers.each(ranks.length, at -> {
            double level = law.applyAsDouble(values[at]);
            return level < 1 - 1e-12 ? 1 - level : Double.NaN;
        });
        boolean days = margin == Margin.DAYS_WITH_RECOURSE || margin == Margin.DAYS_WITHOUT_RECOURSE;
        Chart chart = Chart.of(
                Axis.logarithmic(margin.label(), days ? Unit.COUNT : Unit.AMOUNT),
                Axis.logarithmic(Text.of("Chance of exceeding", "Probabilité de dépassement"), Unit.NUMBER),
                List.of(
                        Trace.of(
                                Words.OBSERVED,
                                Trace.Style.POINTS,
                                values,
                                Numbers.each(ranks.length, at -> 1 - sample.share(ranks[at]))),
                        Trace.of(Words.MODEL, Trace.Style.LINE, values, fitted)));
        return Exhibit.of(
                SECTION, Text.of("{0}: data and fitted law", "{0} : données et loi ajustée", margin.label()), chart);
    }
}
