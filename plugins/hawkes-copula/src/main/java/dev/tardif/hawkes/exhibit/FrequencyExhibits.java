package dev.tardif.hawkes.exhibit;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.frequency.FrequencyModel;
import dev.tardif.hawkes.frequency.HawkesClasses;
import dev.tardif.hawkes.frequency.HawkesClasses.RiskClass;
import dev.tardif.hawkes.frequency.HeldOutYear;
import dev.tardif.hawkes.frequency.ReportYears;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Hawkes;
import dev.tardif.hawkes.projection.FittedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The classes, their Hawkes processes, the check on residuals, and the scores of the three models. */
public final class FrequencyExhibits {
    private static final Text SECTION = Text.of("Frequency", "Fréquence");
    private static final int QQ_POINTS = 80;

    private FrequencyExhibits() {}

    public static void add(RunContext context, Book book, FittedModel model, FrequencyModel.Options options) {
        if (model.frequency() instanceof HawkesClasses hawkes) {
            context.exhibit("frequency-tree", () -> tree(hawkes));
            context.exhibit("hawkes-parameters", () -> parameters(hawkes.classes()));
            context.exhibit("hawkes-baseline", () -> baseline(hawkes.classes()));
            context.exhibit("hawkes-residuals", () -> residuals(hawkes.classes()));
            context.exhibit(
                    "report-years",
                    () -> reportYears(
                            ReportYears.of(book, model.experience(), hawkes, new FitLog(context::checkCancelled))));
        }
        context.exhibit("frequency-scores", () -> scores(new HeldOutYear(book, model.experience()), options, context));
    }

    private static Exhibit tree(HawkesClasses hawkes) {
        return Exhibit.of(
                SECTION,
                Text.of("Classes of frequency", "Classes de fréquence"),
                hawkes.tree().show(leaf -> {
                    RiskClass risk = hawkes.classes().get(leaf);
                    return Text.of(
                            "{0}: {1} contracts, {2} claims",
                            "{0} : {1} contrats, {2} sinistres",
                            Words.className(leaf),
                            (double) risk.contracts(),
                            (double) risk.residuals().length);
                }));
    }

    private static Exhibit parameters(List<RiskClass> classes) {
        Table.Builder table = Table.builder()
                .column(Words.CLASS, Unit.LABEL)
                .column(Words.RULE, Unit.LABEL)
                .column(Words.CONTRACTS, Unit.COUNT)
                .column(Words.CLAIMS, Unit.COUNT)
                .column(Text.of("∫μ over the cover", "∫μ sur la couverture"), Unit.NUMBER)
                .column(Text.of("α per day", "α par jour"), Unit.NUMBER)
                .column(Text.of("β per day", "β par jour"), Unit.NUMBER)
                .column(Text.plain("α/β"), Unit.NUMBER)
                .column(Text.of("Standard error of α/β", "Écart-type de α/β"), Unit.NUMBER)
                .column(Text.of("Kolmogorov-Smirnov distance", "Distance de Kolmogorov-Smirnov"), Unit.NUMBER);
        for (int leaf = 0; leaf < classes.size(); leaf++) {
            RiskClass risk = classes.get(leaf);
            Hawkes process = risk.fit().process();
            boolean excited = process.branchingRatio() > 0;
            table.row(
                    leaf + 1,
                    risk.rule(),
                    risk.contracts(),
                    risk.residuals().length,
                    process.baseline(process.years() * Numbers.YEAR),
                    process.branchingRatio() * process.decay(),
                    excited ? process.decay() : Double.NaN,
                    process.branchingRatio(),
                    excited ? risk.fit().ratioError() : Double.NaN,
                    risk.distance());
        }
        return Exhibit.of(
                        SECTION,
                        Text.of("Hawkes process of each class", "Processus de Hawkes de chaque classe"),
                        table.build())
                .withNote(Text.of(
                        "Each claim brings on α/β others on average, 1/β days later on average.",
                        "Chaque sinistre en entraîne α/β autres en moyenne, dans un délai moyen de 1/β jours."));
    }

    private static Exhibit baseline(List<RiskClass> classes) {
        List<Trace> traces = new ArrayList<>();
        for (RiskClass risk : classes) {
            Hawkes process = risk.fit().process();
            traces.add(Trace.of(
                    Words.className(traces.size()),
                    Trace.Style.LINE,
                    Numbers.each(process.years(), year -> year + 1),
                    Numbers.each(process.years(), process::yearlyRate)));
        }
        Chart chart = Chart.of(
                Axis.of(Words.YEAR_SINCE_DOC, Unit.COUNT),
                Axis.of(Text.of("Claims per contract", "Sinistres par contrat"), Unit.NUMBER),
                traces);
        return Exhibit.of(SECTION, Text.of("Baseline rate μ", "Intensité de base μ"), chart);
    }

    private static Exhibit residuals(List<RiskClass> classes) {
        List<Trace> traces = new ArrayList<>();
        double farthest = 1;
        for (RiskClass risk : classes) {
            int size = risk.residuals().length;
            int[] ranks = Words.towardsTheTail(size, QQ_POINTS);
            double[] expected = Numbers.each(ranks.length, at -> -Math.log(1 - (ranks[at] + 0.5) / size));
            traces.add(Trace.of(
                    Words.className(traces.size()),
                    Trace.Style.POINTS,
                    expected,
                    Numbers.pick(risk.residuals(), ranks)));
            farthest = Math.max(farthest, Math.log(2.0 * size));
        }
        traces.add(Words.diagonal(Words.MODEL, 0, farthest));
        Chart chart = Chart.of(
                Axis.of(Text.of("Exponential quantile", "Quantile exponentiel"), Unit.NUMBER),
                Axis.of(Text.of("Rescaled wait", "Délai transformé"), Unit.NUMBER),
                traces);
        Exhibit exhibit =
                Exhibit.of(SECTION, Text.of("Time-rescaled residuals", "Résidus par changement de temps"), chart);
        List<Integer> failed = new ArrayList<>();
        for (int leaf : Numbers.where(classes.size(), at -> !classes.get(at).fitsResiduals())) {
            failed.add(leaf + 1);
        }
        return failed.isEmpty()
                ? exhibit.withVerdict(
                        Exhibit.Verdict.PASSED,
                        Text.of(
                                "In every class the rescaled waits are close to exponential, as the model requires.",
                                "Dans chaque classe, les délais transformés sont proches d'une loi exponentielle, comme le veut le modèle."))
                : exhibit.withVerdict(
                        Exhibit.Verdict.FAILED,
                        Text.of(
                                "The rescaled waits are not exponential in these classes: {0}.",
                                "Les délais transformés ne sont pas exponentiels dans ces classes : {0}.", failed));
    }

    private static Exhibit reportYears(ReportYears years) {
        Chart chart = Chart.of(
                Axis.categories(
                        Text.of("Year of report", "Année de déclaration"),
                        IntStream.range(0, years.observed().length)
                                .mapToObj(year -> years.firstYear() + year)
                                .toList()),
                Axis.of(Words.CLAIMS, Unit.COUNT),
                List.of(
                        Trace.of(Words.OBSERVED, Trace.Style.BARS, years.observed()),
                        Trace.of(Words.MODEL, Trace.Style.LINE, years.expected())));
        Exhibit exhibit =
                Exhibit.of(SECTION, Text.of("Claims by year of report", "Sinistres par année de déclaration"), chart);
        return years.strays().isEmpty()
                ? exhibit.withVerdict(
                        Exhibit.Verdict.PASSED,
                        Text.of(
                                "No year is far from the model, which assumes no trend over calendar time.",
                                "Aucune année ne s'écarte nettement du modèle, qui ne suppose aucune tendance calendaire."))
                : exhibit.withVerdict(
                        Exhibit.Verdict.FAILED,
                        Text.of(
                                "These years are over 10% and four standard errors from the model: {0}.",
                                "Ces années s'écartent du modèle de plus de 10 % et de quatre écarts-types : {0}.",
                                years.strays()));
    }

    private static Exhibit scores(HeldOutYear year, FrequencyModel.Options options, RunContext context) {
        Table.Builder table = Table.builder()
                .column(Words.MODEL, Unit.LABEL)
                .column(Words.CLAIMS, Unit.COUNT)
                .column(Text.of("Mean squared error", "Erreur quadratique moyenne"), Unit.FACTOR);
        FrequencyModel[] models = FrequencyModel.values();
        HeldOutYear.Score[] scores = new HeldOutYear.Score[models.length];
        context.parallel(models.length, 0, (block, random) -> {
            int model = models.length - 1 - block;
            try {
                scores[model] = year.score(models[model], options, random, new FitLog(context::checkCancelled));
            } catch (Refusal tooLittleHistory) {
                scores[model] = new HeldOutYear.Score(Double.NaN, Double.NaN);
            }
        });
        for (int model = 0; model < models.length; model++) {
            table.row(models[model].label(), scores[model].claims(), scores[model].meanSquaredError());
        }
        table.total(
                Text.of("Observed, and the counts' variance", "Observé, et variance des nombres"),
                year.observed().claims(),
                year.observed().meanSquaredError());
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "The three models on a held-out last year",
                                "Les trois modèles sur la dernière année, mise de côté"),
                        table.build())
                .withNote(Text.of(
                        "Each model is fitted without the last twelve months, and predicts them for the {0} contracts then in force. One that does not beat the variance adds nothing. A blank means too little history.",
                        "Chaque modèle est ajusté sans les douze derniers mois, puis les prédit pour les {0} contrats alors en cours. S'il ne fait pas mieux que la variance, il n'apporte rien. Une case vide signale un historique trop court.",
                        (double) year.contracts()));
    }
}
