package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.cost.ClosedClaims;
import dev.tardif.hawkes.frequency.Experience;
import dev.tardif.hawkes.maths.Association;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Histories;
import dev.tardif.hawkes.tree.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/** What the covariates and past claims say of frequency and cost, before any model. */
public final class ScreeningExhibits {
    private static final Text SECTION = Text.of("Screening", "Analyse des covariables");
    private static final Text COVARIATE = Text.of("Covariate", "Covariable");
    private static final int BANDS = 5;

    private record Group(Text name, DoublePredicate holds) {}

    private final Experience experience;
    private final ClosedClaims paid;
    private final List<Feature> ofClaims;
    private final double[] payments;
    private final double[] expected;
    private final double[] relativeRates;

    private ScreeningExhibits(Experience experience, ClosedClaims paid) {
        this.experience = experience;
        this.paid = paid;
        ofClaims = paid.covariates();
        payments = paid.payments();
        expected = experience.expectedCounts();
        relativeRates = Numbers.each(
                expected.length, contract -> experience.histories().times()[contract].length / expected[contract]);
    }

    public static void add(RunContext context, Experience experience, ClosedClaims paid) {
        if (!experience.contracts().covariates().isEmpty()) {
            ScreeningExhibits screening = new ScreeningExhibits(experience, paid);
            context.exhibit("screening", screening::associations);
            context.exhibit("covariate-levels", () -> screening.levels(context));
        }
        context.exhibit("claim-after-claim", () -> claimAfterClaim(experience));
    }

    private Exhibit associations() {
        Table.Builder table = Table.builder()
                .column(COVARIATE, Unit.LABEL)
                .column(Text.of("Measure", "Mesure"), Unit.LABEL)
                .column(Text.of("With frequency", "Avec la fréquence"), Unit.NUMBER)
                .column(Text.of("With cost", "Avec le coût"), Unit.NUMBER)
                .column(
                        Text.of("Cramér's V with having a claim", "V de Cramér avec la présence d'un sinistre"),
                        Unit.NUMBER);
        double[] struck = Arrays.stream(relativeRates).map(Math::signum).toArray();
        List<Feature> covariates = experience.contracts().covariates();
        for (int at = 0; at < covariates.size(); at++) {
            Feature covariate = covariates.get(at);
            int levels = covariate.levels().size();
            if (covariate.isNumeric()) {
                table.row(
                        covariate.name(),
                        Text.of("Pearson's correlation", "Corrélation de Pearson"),
                        Association.pearson(covariate.values(), relativeRates, expected),
                        Association.pearson(ofClaims.get(at).values(), payments, paid.weights()),
                        Double.NaN);
            } else {
                table.row(
                        covariate.name(),
                        Text.of("Correlation ratio", "Rapport de corrélation"),
                        Association.correlationRatio(covariate.values(), levels, relativeRates, expected),
                        Association.correlationRatio(ofClaims.get(at).values(), levels, payments, paid.weights()),
                        Association.cramersV(covariate.values(), levels, struck, expected));
            }
        }
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "Covariates against frequency and cost",
                                "Lien des covariables avec la fréquence et le coût"),
                        table.build())
                .withNote(
                        Text.of(
                                "0 is no link and 1 a perfect one. Frequency is a contract's claims over those expected at its age.",
                                "0 signifie aucun lien et 1 un lien parfait. La fréquence rapporte les sinistres d'un contrat à ceux attendus à son âge."));
    }

    private Exhibit levels(RunContext context) {
        Table.Builder table = Table.builder()
                .column(COVARIATE, Unit.LABEL)
                .column(Text.of("Value", "Modalité"), Unit.LABEL)
                .column(Words.CONTRACTS, Unit.COUNT)
                .column(Text.of("Frequency, relative to the book", "Fréquence relative au portefeuille"), Unit.PERCENT)
                .column(Text.of("Mean payment", "Règlement moyen"), Unit.AMOUNT);
        List<Feature> covariates = experience.contracts().covariates();
        for (int at = 0; at < covariates.size(); at++) {
            context.checkCancelled();
            double[] values = covariates.get(at).values();
            double[] claimValues = ofClaims.get(at).values();
            for (Group group : groups(covariates.get(at))) {
                int[] contracts = Numbers.where(values.length, row -> group.holds.test(values[row]));
                int[] claims = Numbers.where(claimValues.length, row -> group.holds.test(claimValues[row]));
                if (contracts.length > 0) {
                    table.row(
                            covariates.get(at).name(),
                            group.name,
                            contracts.length,
                            Numbers.mean(Numbers.pick(relativeRates, contracts), Numbers.pick(expected, contracts)),
                            Numbers.mean(Numbers.pick(payments, claims), Numbers.pick(paid.weights(), claims)));
                }
            }
        }
        return Exhibit.of(
                SECTION,
                Text.of("Frequency and cost by value of each covariate", "Fréquence et coût par modalité"),
                table.build());
    }

    /** Returns a category's levels, or a number's fifths. */
    private static List<Group> groups(Feature covariate) {
        List<Group> groups = new ArrayList<>();
        for (Text level : covariate.levels()) {
            int code = groups.size();
            groups.add(new Group(level, value -> value == code));
        }
        if (covariate.isNumeric()) {
            double[] sorted = Arrays.stream(covariate.values())
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            for (int from = 0; from < sorted.length; ) {
                double low = sorted[from];
                double high = sorted[Math.min(sorted.length - 1, from + sorted.length / BANDS)];
                groups.add(new Group(
                        Text.of("{0} to {1}", "{0} à {1}", low, high), value -> value >= low && value <= high));
                from = Numbers.countBelow(sorted, Math.nextUp(high));
            }
            groups.add(new Group(Text.of("(missing)", "(non renseigné)"), Double::isNaN));
        }
        return groups;
    }

    private static Exhibit claimAfterClaim(Experience experience) {
        Table.Builder table = Table.builder()
                .column(Words.YEAR_SINCE_DOC, Unit.LABEL)
                .column(Text.of("After a year with no claim", "Après une année sans sinistre"), Unit.NUMBER)
                .column(Text.of("After a year with a claim", "Après une année avec sinistre"), Unit.NUMBER)
                .column(Text.of("Ratio", "Rapport"), Unit.NUMBER);
        Histories histories = experience.histories();
        double[][] counts = new double[2][experience.coverYears()];
        double[][] exposures = new double[2][experience.coverYears()];
        for (int year = 1; year < experience.coverYears(); year++) {
            for (int contract = 0; contract < histories.subjects(); contract++) {
                int struck = Integer.signum(histories.countIn(contract, year - 1));
                counts[struck][year] += histories.countIn(contract, year);
                exposures[struck][year] += histories.exposure(contract, year);
            }
            table.row(rates(year + 1, counts[0][year] / exposures[0][year], counts[1][year] / exposures[1][year]));
        }
        table.total(rates(
                Words.TOTAL,
                Numbers.sum(counts[0]) / Numbers.sum(exposures[0]),
                Numbers.sum(counts[1]) / Numbers.sum(exposures[1])));
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "Claims per contract, after a year with and without a claim",
                                "Sinistres par contrat, après une année avec et sans sinistre"),
                        table.build())
                .withNote(
                        Text.of(
                                "A ratio above 1 comes from claims that bring on others, and also from contracts that differ.",
                                "Un rapport supérieur à 1 vient de sinistres qui en entraînent d'autres, et aussi de l'hétérogénéité des contrats."));
    }

    private static Object[] rates(Object label, double without, double with) {
        return new Object[] {label, without, with, with / without};
    }
}
