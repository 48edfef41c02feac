package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.Views;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes one triangle from its rows, keeping zero, missing and future apart. */
final class TriangleCells {
    private static final int EXAMPLES = 5;

    private final TriangleAxes axes;
    private final Table table;
    private final Notes notes;
    private final boolean incremental;
    private final int originMonths;
    private final int step;
    private int firstOrigin = Integer.MAX_VALUE;
    private int lastOrigin;

    TriangleCells(TriangleAxes axes, Table table, Notes notes) {
        this.axes = axes;
        this.table = table;
        this.notes = notes;
        incremental = Increments.areGiven(table.options());
        originMonths = axes.first().grain().months();
        step = axes.grain().months();
    }

    Triangle read(int[] rows, Basis basis) {
        check(rows);
        Frontier own = axes.frontier(rows);
        if (own.lastDevelopment() < 0) {
            notes.stopAtFaults();
            throw new Refusal("The triangle holds no amount.", "Le triangle ne contient aucun montant.");
        }
        int diagonal = diagonal(own);
        if (lastOrigin > diagonal / originMonths) {
            notes.leaveOut(
                    "The origins from {0} on, which hold nothing and lie in the future.",
                    "Les survenances à partir de {0}, vides et situées dans le futur.",
                    axes.first().plus(diagonal / originMonths + 1));
        }
        int origins = Math.min(lastOrigin, diagonal / originMonths) - firstOrigin + 1;
        // No line of an incremental file speaks of a period in which nothing moved, be it the last.
        int reach = incremental
                ? Math.max(axes.frontier().lastDevelopment(), own.lastDevelopment())
                : own.lastDevelopment();
        int developments = Math.min(reach, (diagonal - firstOrigin * originMonths) / step) + 1;
        Triangle.Builder triangle =
                Triangle.builder(axes.first().plus(firstOrigin), origins, axes.grain(), developments);
        double[][] amounts = new double[origins][developments];
        int[][] given = new int[origins][developments];
        gather(rows, diagonal, amounts, given);
        notes.stopAtFaults();
        Increments.checkShape(amounts, table.options());
        double unit = table.options().find(Option.UNIT).orElse(1.0);
        for (int origin = 0; origin < origins; origin++) {
            int past = Math.min(developments, (diagonal - (firstOrigin + origin) * originMonths) / step + 1);
            if (incremental) {
                Increments.cumulate(amounts[origin], given[origin], past, table, notes);
            }
            for (int development = 0; development < past; development++) {
                triangle.set(origin, development, Amounts.times(amounts[origin][development], unit));
            }
        }
        notes.stopAtFaults();
        Triangle read = triangle.basis(basis)
                .firstAge(axes.firstAge())
                .valuation(axes.valuation(diagonal))
                .build();
        warnOfMissing(read);
        if (!table.header().above().isEmpty()) {
            table.header().checkValuation(read.valuation(), notes);
        }
        Grain view = table.options().find(Option.GRAIN, Grain.class).orElse(axes.grain());
        return view == axes.grain()
                ? read
                : Views.of(read, view, table.options().find(Option.YEAR_END).map(Month::of));
    }

    /** Notes each cell that is not a period, a development or a number, and finds the first and last origins. */
    private void check(int[] rows) {
        TriangleLayout layout = axes.layout();
        int[] columns = axes.valueColumns();
        for (int row : rows) {
            int origin = axes.origin(row);
            if (origin < 0) {
                table.notPeriod(row, layout.origin(), notes);
                continue;
            }
            firstOrigin = Math.min(firstOrigin, origin);
            lastOrigin = Math.max(lastOrigin, origin);
            for (int cell = 0; cell < columns.length; cell++) {
                double amount = table.number(row, columns[cell], notes);
                int development = axes.development(row, cell);
                if (development == Developments.NONE && !layout.isWide()) {
                    table.fault(
                            row,
                            layout.development(),
                            notes,
                            "\"{0}\" is not a development like the others of its column.",
                            "« {0} » n'est pas un développement comme les autres de sa colonne.");
                } else if (development == Developments.NONE && !Double.isNaN(amount)) {
                    table.fault(
                            row,
                            columns[cell],
                            notes,
                            "{0} stands under a heading unlike the other developments.",
                            "{0} se trouve sous un en-tête différent des autres développements.");
                } else if (development == TriangleAxes.BEFORE_ORIGIN && Math.abs(amount) > 0) {
                    table.fault(
                            row,
                            columns[cell],
                            notes,
                            "{0} is valued before its origin began.",
                            "{0} est arrêté avant le début de sa période de survenance.");
                }
            }
        }
    }

    /** The last diagonal. Zeros beyond the last other amount are future where they fill the grid's corner, or a whole diagonal. */
    private int diagonal(Frontier own) {
        Frontier scope = incremental ? axes.frontier() : own;
        int given = scope.diagonal(false, originMonths, step);
        int falls = incremental ? 0 : own.falls(originMonths, step);
        int filled = (scope.hasZeroCorner() && falls > 0 ? own : axes.frontier()).diagonal(true, originMonths, step);
        if (filled < firstOrigin * originMonths || filled >= given || !(scope.hasZeroCorner() || falls > 1)) {
            return given;
        }
        notes.infer(
                "",
                Text.of("Zeros after the last diagonal", "Zéros après la dernière diagonale"),
                Text.of("Future", "Futur"));
        if (!scope.hasZeroCorner() || filled >= (lastOrigin + 1) * originMonths || filled < lastOrigin * originMonths) {
            notes.warn(
                    "Nothing but zeros comes after {0}, which is taken as the valuation.",
                    "Il n'y a que des zéros après le {0}, retenu comme date d'arrêté.", axes.valuation(filled));
        }
        return filled;
    }

    private void gather(int[] rows, int diagonal, double[][] amounts, int[][] given) {
        for (double[] row : amounts) {
            Arrays.fill(row, Double.NaN);
        }
        boolean sums = table.options().is(Option.DUPLICATES, "sum");
        int[] columns = axes.valueColumns();
        int added = 0;
        int[][] parts = new int[amounts.length][amounts[0].length];
        for (int row : rows) {
            int origin = axes.origin(row) - firstOrigin;
            for (int cell = 0; cell < columns.length && axes.origin(row) >= 0; cell++) {
                int development = axes.development(row, cell);
                if (development < 0
                        || development >= amounts[0].length
                        || axes.origin(row) * originMonths + development * step > diagonal) {
                    continue;
                }
                double amount = table.amounts(columns[cell]).value(row);
                parts[origin][development]++;
                if (given[origin][development] == 0) {
                    given[origin][development] = row + 1;
                    amounts[origin][development] = amount;
                } else if (sums) {
                    amounts[origin][development] =
                            Increments.sum(amounts[origin][development], amount, table.options());
                    added++;
                } else {
                    table.twice(
                            given[origin][development] - 1,
                            row,
                            () -> name(axes.first().plus(axes.origin(row)), development),
                            notes);
                    break;
                }
            }
        }
        for (int origin = 0; sums && !incremental && origin < parts.length; origin++) {
            Period period = axes.first().plus(firstOrigin + origin);
            if (Duplicates.warnOfLostPart(parts[origin], development -> name(period, development), notes)) {
                break;
            }
        }
        if (added > 0) {
            notes.infer(
                    Option.DUPLICATES.name(),
                    Option.DUPLICATES.label(),
                    Text.of("{0} added up", "{0} additionnées", added));
        }
    }

    private void warnOfMissing(Triangle triangle) {
        List<Text> examples = new ArrayList<>();
        int missing = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0;
                    development < triangle.developments() && !triangle.isFuture(origin, development);
                    development++) {
                if (!triangle.isKnown(origin, development) && missing++ < EXAMPLES) {
                    examples.add(name(triangle.origin(origin), development));
                }
            }
        }
        if (missing > 0) {
            notes.warn(
                    "Past cells are missing ({0}), and are not taken as zero: {1}{2}",
                    "Des cellules passées manquent ({0}) et ne sont pas prises pour zéro : {1}{2}",
                    missing,
                    examples,
                    missing > EXAMPLES ? "…" : ".");
        }
    }

    private static Text name(Period origin, int development) {
        return Text.of("{0} at development {1}", "{0} au développement {1}", origin, development + 1);
    }
}
