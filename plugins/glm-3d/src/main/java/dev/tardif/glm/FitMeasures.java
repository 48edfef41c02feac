package dev.tardif.glm;

import java.util.stream.IntStream;

/**
 * How closely a fit follows the cells that entered it. A measure that is not defined is not finite.
 *
 * @param lift the mean amount of the tenth of the cells with the highest fitted means, over the mean of all
 * @param balance the fitted total over the observed total
 */
record FitMeasures(double rootMeanSquare, double rSquared, double lift, double deviance, double balance) {
    static FitMeasures of(Fit fit) {
        Design design = fit.design();
        int rows = design.rows();
        double average = IntStream.range(0, rows).mapToDouble(design::amount).sum() / rows;
        double squares = 0;
        double spread = 0;
        double deviance = 0;
        double fitted = 0;
        for (int row = 0; row < rows; row++) {
            double amount = design.amount(row);
            squares += Math.pow(amount - fit.mean(row), 2);
            spread += Math.pow(amount - average, 2);
            deviance += fit.family().deviance(amount, fit.mean(row));
            fitted += fit.mean(row);
        }
        double[] means =
                IntStream.range(0, rows).mapToDouble(fit::mean).sorted().toArray();
        double top = IntStream.range(0, rows)
                .filter(row -> fit.mean(row) >= means[rows - (rows + 9) / 10])
                .mapToDouble(design::amount)
                .average()
                .orElse(Double.NaN);
        return new FitMeasures(
                Math.sqrt(squares / rows), 1 - squares / spread, top / average, deviance, fitted / (average * rows));
    }
}
