package dev.tardif.numerics.pyramid;

import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.util.Optional;

/** Shows an economic PSNEM net of recourse, beside the result, which keeps the basis of its data. */
public final class Recourse {
    private static final String MATURE = "mature";
    private static final Text RATE_LABEL = Text.of("Recourse rate", "Taux de recours");

    private static final Parameter<String> RATE = Parameter.text(
                    "recourseRate",
                    RATE_LABEL,
                    Text.of(
                            "Also shows the PSNEM net of recourse: a rate from 0 to 1, or \"mature\" for that of the"
                                    + " mature DOCs.",
                            "Affiche aussi la PSNEM nette de recours : un taux de 0 à 1, ou « mature » pour celui des"
                                    + " DOC matures."))
            .option(MATURE, Text.of("Rate of the mature DOCs", "Taux des DOC matures"));

    private static final Parameter<Integer> MATURE_AGE = Parameter.integer(
                    "matureAge",
                    Text.of("Age of a mature DOC", "Ancienneté d'une DOC mature"),
                    Text.of(
                            "The age in years from which a DOC counts towards the recourse rate.",
                            "L'ancienneté en années à partir de laquelle une DOC entre dans le taux de recours."))
            .withDefault(14)
            .between(0, 160);

    /** The parameters that ask for a net PSNEM. */
    public static final ParameterGroup GROUP =
            ParameterGroup.of("recourse", Text.of("Recourse", "Recours"), RATE, MATURE_AGE);

    private Recourse() {}

    /**
     * Where a rate is asked for, adds the figures {@code recourseRate} and {@code netPsnem} and a table by DOC.
     *
     * @param psnem the gross PSNEM of each DOC
     */
    public static void addNetPsnem(
            Pyramid pyramid, double[] psnem, Parameters parameters, Result.Builder result, RunContext context) {
        addNet(pyramid, psnem, Pyramids.PSNEM, "netPsnem", parameters, result, context);
    }

    /** Does the same, under the figure {@code netReserve}, for a method that cannot tell IBNR from PSNEM. */
    public static void addNetReserve(
            Pyramid pyramid, double[] reserves, Parameters parameters, Result.Builder result, RunContext context) {
        addNet(pyramid, reserves, Text.of("Reserve", "Provision"), "netReserve", parameters, result, context);
    }

    private static void addNet(
            Pyramid pyramid,
            double[] gross,
            Text name,
            String figure,
            Parameters parameters,
            Result.Builder result,
            RunContext context) {
        Optional<String> asked = parameters.find(RATE);
        if (asked.isEmpty()) {
            return;
        }
        Measure measure = pyramid.basis().measure();
        if (pyramid.basis().recourse() != Basis.Share.GROSS
                || measure == Measure.COUNT
                || measure == Measure.RECOURSE) {
            throw new Refusal(
                    "The parameter recourseRate needs paid or incurred amounts that are gross of recourse.",
                    "Le paramètre recourseRate demande des règlements ou des charges bruts de recours.");
        }
        double rate = asked.get().equalsIgnoreCase(MATURE)
                ? matureRate(pyramid, parameters.get(MATURE_AGE))
                : Parameter.number(RATE.name(), RATE_LABEL, RATE.help())
                        .between(0, 1)
                        .parse(asked.get());
        double total = Pyramids.sum(gross);
        result.figure("recourseRate", rate).figure(figure, total * (1 - rate));
        context.exhibit("net-of-recourse", () -> {
            Table.Builder table = Table.builder()
                    .column(Pyramids.DOC, Unit.LABEL)
                    .column(Text.of("Gross", "Brute"), Unit.AMOUNT)
                    .column(Text.of("Expected recourse", "Recours à encaisser"), Unit.AMOUNT)
                    .column(Text.of("Net", "Nette"), Unit.AMOUNT);
            for (int doc = 0; doc < gross.length; doc++) {
                table.row(pyramid.period(doc), gross[doc], gross[doc] * rate, gross[doc] * (1 - rate));
            }
            return Exhibit.of(
                            PyramidExhibits.RESERVES,
                            Text.of("{0} net of recourse", "{0} nette de recours", name),
                            table.total(Pyramids.TOTAL, total, total * rate, total * (1 - rate))
                                    .build())
                    .withNote(Text.of("At a recourse rate of {0}%.", "Au taux de recours de {0} %.", 100 * rate));
        });
    }

    /** Recourse received is set against what was paid, where that is known: an open reserve has earned none yet. */
    private static double matureRate(Pyramid pyramid, int age) {
        double[] recourse = Pyramids.latestByDoc(pyramid.view(Measure.RECOURSE));
        double[] cost = Pyramids.latestByDoc(pyramid.has(Measure.PAID) ? pyramid.view(Measure.PAID) : pyramid);
        int mature = Math.min(
                cost.length, pyramid.periods() - age * pyramid.period(0).grain().perYear());
        double recovered = 0;
        double spent = 0;
        for (int doc = 0; doc < mature; doc++) {
            recovered += recourse[doc];
            spent += cost[doc];
        }
        if (!(spent > 0) || recovered < 0 || recovered > spent) {
            throw new Refusal(
                    "The DOCs aged {0} years or more give no recourse rate: {1} was recovered on {2}. Lower matureAge, or"
                            + " type recourseRate.",
                    "Les DOC d'au moins {0} ans ne donnent pas de taux de recours : {1} encaissés sur {2}. Baissez"
                            + " matureAge, ou saisissez recourseRate.",
                    age,
                    recovered,
                    spent);
        }
        return recovered / spent;
    }
}
