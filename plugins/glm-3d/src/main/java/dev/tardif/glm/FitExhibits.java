package dev.tardif.glm;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The exhibits that judge a fit: its measures beside other families', its coefficients and its residuals. */
final class FitExhibits {
    static final Text ERROR = Text.of("Standard error", "Erreur type");

    private static final Text FIT = Text.of("Fit", "Ajustement");
    private static final Text RESIDUALS = Text.of("Residuals", "Résidus");
    private static final List<String> AXIS_IDS = List.of("origin", "delay", "development");
    private static final int MOST_POINTS = 4_000;

    private FitExhibits() {}

    static void add(Fit fit, RunContext context) {
        Design design = fit.design();
        if (!context.wantsExhibits() || design.rows() == 0) {
            return;
        }
        context.exhibit("fit-measures", () -> measures(fit, context));
        context.exhibit("coefficients", () -> coefficients(fit));
        if (!(fit.dispersion() > 0)) {
            return;
        }
        Increments increments = design.increments();
        for (int axis : axes(increments)) {
            List<Text> labels = IntStream.range(0, increments.size(axis))
                    .mapToObj(level -> increments.label(axis, level))
                    .toList();
            context.exhibit(
                    "residuals-by-" + AXIS_IDS.get(axis),
                    () -> residuals(
                            fit, Axis.categories(increments.title(axis), labels), row -> design.level(axis, row)));
        }
        context.exhibit("residuals-by-calendar", () -> calendarResiduals(fit));
    }

    private static List<Integer> axes(Increments increments) {
        return increments.isPyramid()
                ? List.of(Increments.ORIGIN, Increments.DELAY, Increments.DEVELOPMENT)
                : List.of(Increments.ORIGIN, Increments.DEVELOPMENT);
    }

    private static Exhibit measures(Fit fit, RunContext context) {
        Table.Builder table = Table.builder()
                .column(Model.FAMILY.label(), Unit.LABEL)
                .column(Text.of("Reserve", "Provision"), Unit.AMOUNT)
                .column(ERROR, Unit.AMOUNT)
                .column(Text.plain("RMSE"), Unit.AMOUNT)
                .column(Text.plain("R²"), Unit.FACTOR)
                .column(Text.of("Top-decile lift", "Lift du premier décile"), Unit.NUMBER)
                .column(Text.of("Deviance", "Déviance"), Unit.NUMBER)
                .column(Text.of("Fitted ÷ observed", "Ajusté ÷ observé"), Unit.FACTOR);
        addMeasures(table, fit);
        List<Text> failed = new ArrayList<>();
        for (Family other : List.of(Family.POISSON, new Family.Power(1.5), Family.GAMMA)) {
            if (!other.equals(fit.family()) && Model.firstNegative(fit.design()) < 0) {
                try {
                    addMeasures(table, fit.refit(other, context));
                } catch (Refusal notConverged) {
                    failed.add(other.name());
                }
            }
        }
        Text note = Text.of(
                "The first row is the family in use. Deviances do not compare across families, and are blank where a"
                        + " law cannot take some increment.",
                "La première ligne est la famille retenue. Les déviances ne se comparent pas d'une famille à l'autre, et"
                        + " restent vides si une loi n'admet pas un incrément.");
        return Exhibit.of(FIT, Text.of("Fit measures", "Mesures d'ajustement"), table.build())
                .withNote(
                        failed.isEmpty()
                                ? note
                                : Text.of("{0} No convergence: {1}.", "{0} Pas de convergence : {1}.", note, failed));
    }

    private static void addMeasures(Table.Builder table, Fit fit) {
        FitMeasures measures = FitMeasures.of(fit);
        Forecast.Sum reserve = new Forecast(fit).reserve();
        table.row(
                fit.family().name(),
                reserve.mean(),
                reserve.standardError(),
                measures.rootMeanSquare(),
                measures.rSquared(),
                measures.lift(),
                measures.deviance(),
                measures.balance());
    }

    private static Exhibit coefficients(Fit fit) {
        Design design = fit.design();
        Increments increments = design.increments();
        double[][] factors = fit.factors();
        double dispersion = fit.dispersion();
        double intercept = factors[Increments.ORIGIN][design.level(Increments.ORIGIN, 0)];
        double[] first = new double[design.parameters()];
        first[0] = 1;
        Table.Builder table = Table.builder()
                .column(Text.of("Axis", "Axe"), Unit.LABEL)
                .column(Text.of("Level", "Modalité"), Unit.LABEL)
                .column(Text.plain("Coefficient"), Unit.NUMBER)
                .column(ERROR, Unit.NUMBER)
                .column(Text.of("Multiplier", "Multiplicateur"), Unit.NUMBER)
                .row(
                        Text.of("Intercept", "Constante"),
                        "",
                        Math.log(intercept),
                        Math.sqrt(dispersion * fit.variance(first)),
                        intercept);
        for (int axis : axes(increments)) {
            for (int level = 0; level < increments.size(axis); level++) {
                double multiplier = factors[axis][level] / (axis == Increments.ORIGIN ? intercept : 1);
                double error = Double.NaN;
                if (design.levels(axis).group(level) > 0) {
                    double[] contrast = new double[design.parameters()];
                    contrast[0] = axis == Increments.ORIGIN ? -1 : 0;
                    contrast[design.parameter(axis, level)] = 1;
                    error = Math.sqrt(dispersion * fit.variance(contrast));
                }
                table.row(
                        increments.title(axis), increments.label(axis, level), Math.log(multiplier), error, multiplier);
            }
        }
        return Exhibit.of(FIT, Text.plain("Coefficients"), table.build())
                .withNote(Text.of(
                        "The first level of each axis is its reference. A multiplier of 0 marks a structural zero.",
                        "La première modalité de chaque axe sert de référence. Un multiplicateur nul signale un zéro"
                                + " structurel."));
    }

    private static Exhibit calendarResiduals(Fit fit) {
        Design design = fit.design();
        Increments increments = design.increments();
        int[] diagonals = IntStream.range(0, design.rows())
                .map(row -> increments.diagonal(design.cell(row)))
                .toArray();
        int first = Arrays.stream(diagonals).min().orElseThrow();
        List<Period> periods = IntStream.rangeClosed(first, 0)
                .mapToObj(increments::calendarPeriod)
                .toList();
        return residuals(
                fit,
                Axis.categories(Text.of("Calendar period", "Période calendaire"), periods),
                row -> diagonals[row] - first);
    }

    private static Exhibit residuals(Fit fit, Axis axis, IntUnaryOperator position) {
        int rows = fit.design().rows();
        int stride = (rows + MOST_POINTS - 1) / MOST_POINTS;
        double[] x = new double[(rows + stride - 1) / stride];
        double[] y = new double[x.length];
        double[] means = new double[axis.categories().size()];
        int[] counts = new int[means.length];
        double scale = Math.sqrt(fit.dispersion());
        for (int row = 0; row < rows; row++) {
            int at = position.applyAsInt(row);
            double residual = fit.residual(row) / scale;
            x[row / stride] = at;
            y[row / stride] = residual;
            means[at] += residual;
            counts[at]++;
        }
        Arrays.setAll(means, at -> means[at] / counts[at]);
        Text points = stride == 1 ? RESIDUALS : Text.of("One residual in {0}", "Un résidu sur {0}", stride);
        return Exhibit.of(
                        RESIDUALS,
                        Text.of("Residuals: {0}", "Résidus : {0}", axis.title()),
                        Chart.of(
                                axis,
                                Axis.of(Text.of("Scaled Pearson residual", "Résidu de Pearson réduit"), Unit.NUMBER),
                                List.of(
                                        Trace.of(points, Trace.Style.POINTS, x, y),
                                        Trace.of(Text.of("Mean", "Moyenne"), Trace.Style.LINE, means))))
                .withNote(Text.of(
                        "Under the model the points have no trend and an even spread.",
                        "Sous le modèle, les points n'ont pas de tendance et leur dispersion est constante."));
    }
}
