package dev.tardif.inflation;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Average costs split as l(i,j) = c(j)·λ(i+j), so that the sums (or the products) of each column and each diagonal are
 * kept. Taylor (1977), ASTIN Bulletin 9.
 *
 * @param pattern c, by development
 * @param levels λ, by calendar period; NaN where a diagonal has no usable cell
 */
record Separation(double[] pattern, double[] levels) {
    private static final int MOST_SWEEPS = 20_000;
    private static final double TOLERANCE = 1e-13;

    static Separation of(AverageCosts costs, boolean geometric) {
        Margins margins = new Margins(costs, geometric);
        Separation solved = margins.isRegular() ? margins.byRecursion() : margins.byIteration();
        if (geometric) {
            Arrays.setAll(solved.pattern, development -> Math.exp(solved.pattern[development]));
            Arrays.setAll(solved.levels, position -> Math.exp(solved.levels[position]));
        }
        return solved;
    }

    /** Returns the levels with each gap bridged by a straight line, or by the nearest level at either end. */
    double[] bridgedLevels() {
        double[] bridged = levels.clone();
        int before = -1;
        for (int position = 0; position < levels.length; position++) {
            if (!Double.isNaN(levels[position])) {
                for (int gap = before + 1; gap < position; gap++) {
                    bridged[gap] = before < 0
                            ? levels[position]
                            : levels[before]
                                    + (levels[position] - levels[before]) * (gap - before) / (position - before);
                }
                before = position;
            }
        }
        return bridged;
    }

    /** The margin equations. The geometric ones are solved on logarithms. */
    private static final class Margins {
        private final Timeline timeline;
        private final boolean geometric;
        private final double[] columnSums;
        private final double[] diagonalSums;
        private final int[][] diagonalsOfColumn;
        private final int[][] columnsOfDiagonal;

        Margins(AverageCosts costs, boolean geometric) {
            timeline = costs.timeline();
            this.geometric = geometric;
            Triangle triangle = timeline.triangle();
            columnSums = new double[triangle.developments()];
            diagonalSums = new double[timeline.periods()];
            boolean[][] used = new boolean[columnSums.length][diagonalSums.length];
            List<String> notPositive = new ArrayList<>();
            for (int origin = 0; origin < triangle.origins(); origin++) {
                for (int development = 0; development < columnSums.length; development++) {
                    double cost = costs.cells()[origin][development];
                    if (geometric && cost <= 0) {
                        notPositive.add(AverageCosts.name(triangle, origin, development));
                    } else if (!Double.isNaN(cost)) {
                        int position = timeline.position(origin, development);
                        double term = geometric ? Math.log(cost) : cost;
                        used[development][position] = true;
                        columnSums[development] += term;
                        diagonalSums[position] += term;
                    }
                }
            }
            if (!notPositive.isEmpty()) {
                throw new Refusal(
                        "The geometric separation needs positive increments, and these are not (origin:development): {0}. Leave them out with excludeCells, or use separation=arithmetic.",
                        "La séparation géométrique exige des incréments positifs, ce que ceux-ci ne sont pas (survenance:développement) : {0}. Écartez-les avec excludeCells, ou choisissez separation=arithmetic.",
                        Words.some(notPositive));
            }
            diagonalsOfColumn = new int[columnSums.length][];
            Arrays.setAll(
                    diagonalsOfColumn,
                    column -> IntStream.range(0, diagonalSums.length)
                            .filter(diagonal -> used[column][diagonal])
                            .toArray());
            columnsOfDiagonal = new int[diagonalSums.length][];
            Arrays.setAll(
                    columnsOfDiagonal,
                    diagonal -> IntStream.range(0, columnSums.length)
                            .filter(column -> used[column][diagonal])
                            .toArray());
        }

        /** Returns whether diagonal k holds exactly the developments 0 to k, as in a whole triangle. */
        boolean isRegular() {
            return columnSums.length == diagonalSums.length
                    && IntStream.range(0, columnSums.length)
                            .allMatch(k -> columnsOfDiagonal[k].length == k + 1 && columnsOfDiagonal[k][k] == k);
        }

        Separation byRecursion() {
            int size = columnSums.length;
            double[] pattern = new double[size];
            double[] levels = new double[size];
            double laterPattern = 0;
            double laterLevels = 0;
            for (int h = size - 1; h >= 0; h--) {
                levels[h] = geometric
                        ? (diagonalSums[h] + laterPattern) / (h + 1)
                        : ratio(diagonalSums[h], 1 - laterPattern);
                laterLevels += levels[h];
                pattern[h] = geometric ? (columnSums[h] - laterLevels) / (size - h) : ratio(columnSums[h], laterLevels);
                laterPattern += pattern[h];
            }
            // The sum is 1 by construction, unless a division by nothing has left the equations without a solution.
            if (!(Math.abs(laterPattern - (geometric ? 0 : 1)) < 1e-6)) {
                throw unsolvable();
            }
            return new Separation(pattern, levels);
        }

        /** Meets the diagonals' equations and the columns' in turn, until the pattern stands still. */
        Separation byIteration() {
            requireLinked();
            double[] pattern = new double[columnSums.length];
            double[] next = new double[pattern.length];
            double[] levels = new double[diagonalSums.length];
            Arrays.fill(pattern, geometric ? 0 : 1.0 / pattern.length);
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                solve(diagonalSums, columnsOfDiagonal, pattern, levels);
                solve(columnSums, diagonalsOfColumn, levels, next);
                double total = 0;
                for (double share : next) {
                    total += share;
                }
                double change = 0;
                for (int column = 0; column < next.length; column++) {
                    double share = geometric ? next[column] - total / next.length : next[column] / total;
                    change = Math.max(change, Math.abs(share - pattern[column]));
                    pattern[column] = share;
                }
                if (change < TOLERANCE) {
                    solve(diagonalSums, columnsOfDiagonal, pattern, levels);
                    return new Separation(pattern, levels);
                }
                if (!Double.isFinite(change)) {
                    break;
                }
            }
            throw unsolvable();
        }

        private void solve(double[] sums, int[][] partners, double[] known, double[] unknown) {
            for (int line = 0; line < sums.length; line++) {
                double weight = 0;
                for (int partner : partners[line]) {
                    weight += known[partner];
                }
                if (partners[line].length == 0) {
                    unknown[line] = Double.NaN;
                } else {
                    unknown[line] =
                            geometric ? (sums[line] - weight) / partners[line].length : ratio(sums[line], weight);
                }
            }
        }

        /** A line that holds nothing has the value 0, even where its weight is 0. */
        private double ratio(double sum, double weight) {
            if (sum != 0 && Math.abs(weight) < 1e-12) {
                throw unsolvable();
            }
            return sum == 0 ? 0 : sum / weight;
        }

        /** The solution is unique only if a chain of cells leads from the last diagonal to every development. */
        private void requireLinked() {
            boolean[] reached = new boolean[columnSums.length];
            boolean[] visited = new boolean[diagonalSums.length];
            List<Integer> waiting = new ArrayList<>(List.of(timeline.last()));
            while (!waiting.isEmpty()) {
                for (int column : columnsOfDiagonal[waiting.remove(waiting.size() - 1)]) {
                    for (int at = 0; !reached[column] && at < diagonalsOfColumn[column].length; at++) {
                        int diagonal = diagonalsOfColumn[column][at];
                        if (!visited[diagonal]) {
                            visited[diagonal] = true;
                            waiting.add(diagonal);
                        }
                    }
                    reached[column] = true;
                }
            }
            List<Integer> apart = IntStream.rangeClosed(1, reached.length)
                    .filter(development -> !reached[development - 1])
                    .boxed()
                    .toList();
            if (!apart.isEmpty()) {
                throw new Refusal(
                        "No usable increment links these developments to the last calendar period, {0}, so their share cannot be separated: {1}.",
                        "Aucun incrément utilisable ne relie ces développements à la dernière période calendaire, {0}. Leur part ne peut pas être séparée : {1}.",
                        timeline.period(timeline.last()),
                        Words.some(apart));
            }
        }

        private static Refusal unsolvable() {
            return new Refusal(
                    "The separation has no solution: the increments of some diagonals or developments are nil or cancel out.",
                    "La séparation n'a pas de solution : les incréments de certaines diagonales ou de certains développements sont nuls ou se compensent.");
        }
    }
}
