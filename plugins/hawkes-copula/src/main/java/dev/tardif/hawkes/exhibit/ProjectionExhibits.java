package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.projection.Projection;
import dev.tardif.hawkes.projection.Projection.ContractCost;
import dev.tardif.numerics.simulation.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the scenarios gave, in total, by year, by DOC and by contract. */
public final class ProjectionExhibits {
    private static final Text SECTION = Text.plain("Projection");
    private static final Text DOC = Text.plain("DOC");
    private static final Text PAYMENTS = Text.of("Future payments", "Règlements futurs");
    private static final Text RECOURSE = Text.of("Future recourse", "Recours futurs");
    private static final Text NET = Text.of("Net of recourse", "Net de recours");
    private static final Text SEEN = Text.of("Loss ratio seen", "S/P observé");
    private static final Text PROJECTED = Text.of("Loss ratio projected", "S/P projeté");
    private static final Text PROJECTED_NET =
            Text.of("Loss ratio projected, net of recourse", "S/P projeté, net de recours");
    private static final Text SCENARIOS = Text.of("Scenarios", "Scénarios");
    private static final int STEPS = 100;

    /** One DOC year, or all. A contract with no premium leaves the premium, and so the ratios, blank. */
    private record Account(double premium, double paid, double recovered, double reserve, double recourse) {
        double seen() {
            return paid / premium;
        }

        double projected() {
            return (paid + reserve) / premium;
        }

        double projectedNet() {
            return (paid + reserve - recovered - recourse) / premium;
        }

        Account plus(Account other) {
            return new Account(
                    premium + other.premium,
                    paid + other.paid,
                    recovered + other.recovered,
                    reserve + other.reserve,
                    recourse + other.recourse);
        }

        Object[] cells(Object label) {
            return new Object[] {
                label,
                premium,
                paid,
                recovered,
                reserve,
                recourse,
                reserve - recourse,
                seen(),
                projected(),
                projectedNet()
            };
        }
    }

    private final Contracts contracts;
    private final Projection projection;
    private final List<Account> accounts = new ArrayList<>();

    private ProjectionExhibits(Book book, Projection projection) {
        this.projection = projection;
        contracts = book.contracts();
        double[] premiums = contracts.byOrigin(contracts.premiums());
        double[] paid = contracts.byOrigin(book.paid());
        double[] recovered = contracts.byOrigin(book.recovered());
        double[] reserves = projection.reserves();
        double[] recourse = projection.recourse();
        for (int origin = 0; origin < paid.length; origin++) {
            accounts.add(
                    new Account(premiums[origin], paid[origin], recovered[origin], reserves[origin], recourse[origin]));
        }
    }

    /** Adds the exhibits, given the first twelve months after the valuation. */
    public static void add(RunContext context, Book book, Projection projection, Period firstYear) {
        ProjectionExhibits exhibits = new ProjectionExhibits(book, projection);
        context.exhibit("distribution", new Distributions(projection.totals())::histogram);
        context.exhibit("net-distribution", exhibits::netHistogram);
        context.exhibit(
                "quantiles", new Distributions(projection.totals()).with(NET, projection.netTotals())::quantiles);
        context.exhibit("by-doc", exhibits::byDoc);
        context.exhibit("loss-ratios", exhibits::lossRatios);
        context.exhibit("net-cash-flows", () -> exhibits.cashFlows(firstYear));
        context.exhibit("convergence", exhibits::convergence);
        context.exhibit("convergence-by-doc", exhibits::convergenceByDoc);
        context.exhibit("contract-costs", exhibits::contractCosts);
    }

    /** Net reserves lie far below gross ones, so they need a scale of their own. */
    private Exhibit netHistogram() {
        Exhibit chart = new Distributions(projection.netTotals()).histogram();
        return Exhibit.of(
                        chart.section(),
                        Text.of("Simulated reserves, net of recourse", "Provisions simulées, nettes de recours"),
                        chart.content())
                .withNote(chart.note().orElseThrow());
    }

    private Exhibit byDoc() {
        Table.Builder table = Table.builder()
                .column(DOC, Unit.LABEL)
                .column(Text.of("Premiums", "Primes"), Unit.AMOUNT)
                .column(Text.of("Paid to date", "Règlements à date"), Unit.AMOUNT)
                .column(Text.of("Recourse to date", "Recours à date"), Unit.AMOUNT)
                .column(PAYMENTS, Unit.AMOUNT)
                .column(RECOURSE, Unit.AMOUNT)
                .column(NET, Unit.AMOUNT)
                .column(SEEN, Unit.PERCENT)
                .column(PROJECTED, Unit.PERCENT)
                .column(PROJECTED_NET, Unit.PERCENT);
        for (int origin = 0; origin < accounts.size(); origin++) {
            table.row(accounts.get(origin).cells(contracts.years().get(origin)));
        }
        table.total(accounts.stream().reduce(Account::plus).orElseThrow().cells(Words.TOTAL));
        return Exhibit.of(
                        SECTION,
                        Text.of("Payments, recourse and loss ratios by DOC", "Règlements, recours et S/P par DOC"),
                        table.build())
                .withNote(
                        Text.of(
                                "The loss ratio seen is payments to date over premiums. It is blank where a contract has no premium.",
                                "Le S/P observé rapporte les règlements à date aux primes. Il est vide lorsqu'un contrat n'a pas de prime."));
    }

    private Exhibit lossRatios() {
        Chart chart = Chart.of(
                Axis.categories(DOC, contracts.years()),
                Axis.of(Text.of("Loss ratio", "S/P"), Unit.PERCENT),
                List.of(
                        Trace.of(SEEN, Trace.Style.BARS, each(Account::seen)),
                        Trace.of(PROJECTED, Trace.Style.LINE, each(Account::projected)),
                        Trace.of(PROJECTED_NET, Trace.Style.DASHED, each(Account::projectedNet))));
        return Exhibit.of(SECTION, Text.of("Loss ratios by DOC", "S/P par DOC"), chart);
    }

    private double[] each(ToDoubleFunction<Account> ratio) {
        return accounts.stream().mapToDouble(ratio).toArray();
    }

    private Exhibit cashFlows(Period firstYear) {
        Table.Builder table = Table.builder()
                .column(Text.of("Year", "Année"), Unit.LABEL)
                .column(PAYMENTS, Unit.AMOUNT)
                .column(RECOURSE, Unit.AMOUNT)
                .column(NET, Unit.AMOUNT);
        double[] paid = projection.paidByYear();
        double[] recourse = projection.recourseByYear();
        for (int year = 0; year < paid.length; year++) {
            table.row(firstYear.plus(year), paid[year], recourse[year], paid[year] - recourse[year]);
        }
        table.total(Words.TOTAL, Numbers.sum(paid), Numbers.sum(recourse), Numbers.sum(paid) - Numbers.sum(recourse));
        return Exhibit.of(
                SECTION,
                Text.of("Cash flows, gross and net of recourse", "Flux bruts et nets de recours"),
                table.build());
    }

    /** Returns the numbers of scenarios at which a running mean is shown, the last being all. */
    private static double[] steps(int scenarios) {
        int steps = Math.min(STEPS, scenarios);
        return Numbers.each(steps, step -> Math.ceil((step + 1.0) * scenarios / steps));
    }

    private static double[] runningMeans(double[] totals, double[] steps) {
        double[] sums = totals.clone();
        Arrays.setAll(sums, at -> at == 0 ? sums[0] : sums[at - 1] + sums[at]);
        return Numbers.each(steps.length, step -> sums[(int) steps[step] - 1] / steps[step]);
    }

    private Exhibit convergence() {
        double[] totals = projection.totals();
        double[] steps = steps(totals.length);
        double[] means = runningMeans(totals, steps);
        double deviation = Projection.standardDeviation(totals);
        Trace band = Trace.band(
                Text.of("95% interval", "Intervalle à 95 %"),
                steps,
                Numbers.each(steps.length, step -> means[step] - 1.96 * deviation / Math.sqrt(steps[step])),
                Numbers.each(steps.length, step -> means[step] + 1.96 * deviation / Math.sqrt(steps[step])));
        Chart chart = Chart.of(
                Axis.of(SCENARIOS, Unit.COUNT),
                Axis.of(PAYMENTS, Unit.AMOUNT),
                List.of(band, Trace.of(Text.of("Mean so far", "Moyenne cumulée"), Trace.Style.LINE, steps, means)));
        return Exhibit.of(SECTION, Text.of("Convergence of the reserve", "Convergence de la provision"), chart)
                .withNote(Text.of(
                        "The Monte Carlo standard error of the reserve is {0}.",
                        "L'erreur de Monte-Carlo sur la provision a un écart-type de {0}.",
                        Numbers.rounded(deviation / Math.sqrt(totals.length), 3)));
    }

    private Exhibit convergenceByDoc() {
        List<Trace> traces = new ArrayList<>();
        double total = Numbers.sum(projection.reserves());
        for (int origin : Numbers.where(accounts.size(), at -> accounts.get(at).reserve > 0.005 * total)) {
            double[] totals = projection.totals(origin);
            double[] steps = steps(totals.length);
            double[] means = runningMeans(totals, steps);
            traces.add(Trace.of(
                    Text.plain(contracts.years().get(origin)),
                    Trace.Style.LINE,
                    steps,
                    Numbers.each(means.length, step -> means[step] / accounts.get(origin).reserve - 1)));
        }
        Chart chart = Chart.of(
                Axis.of(SCENARIOS, Unit.COUNT),
                Axis.of(Text.of("Gap to the final mean", "Écart à la moyenne finale"), Unit.PERCENT),
                traces);
        return Exhibit.of(SECTION, Text.of("Convergence by DOC", "Convergence par DOC"), chart)
                .withNote(Text.of(
                        "DOC years with under 0.5% of the reserve are left out.",
                        "Les DOC qui pèsent moins de 0,5 % de la provision sont omises."));
    }

    private Exhibit contractCosts() {
        Table.Builder table = Table.builder()
                .column(Text.of("Contract", "Contrat"), Unit.LABEL)
                .column(DOC, Unit.LABEL)
                .column(PAYMENTS, Unit.AMOUNT)
                .column(Text.of("Monte Carlo error", "Erreur de Monte-Carlo"), Unit.AMOUNT);
        List<Text> years = contracts.years().stream().map(Text::plain).toList();
        projection.contractCosts().stream()
                .sorted(Comparator.comparingDouble(ContractCost::mean).reversed())
                .forEachOrdered(cost -> table.row(
                        contracts.id(cost.contract()),
                        years.get(contracts.origin(cost.contract())),
                        cost.mean(),
                        cost.error()));
        return Exhibit.of(
                        SECTION,
                        Text.of("Expected cost of each contract", "Coût attendu de chaque contrat"),
                        table.build())
                .withNote(
                        Text.of(
                                "Every contract that is in force or has an open claim, the dearest first, gross of recourse.",
                                "Tous les contrats en cours ou ayant un sinistre ouvert, du plus cher au moins cher, bruts de recours."));
    }
}
