package dev.tardif.io.read;

import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.engine.derive.Views;
import java.time.Month;
import java.util.Arrays;
import java.util.Map;

/**
 * Makes one pyramid from its rows. Exports leave out what has no claim, so a DOC and occurrence are 0 until their
 * first row, from the file's first valuation on.
 */
final class PyramidCells {
    private final PyramidLayout layout;
    private final PyramidAxes axes;
    private final Table table;
    private final Notes notes;
    private final boolean incremental;
    private int firstDoc = Integer.MAX_VALUE;
    private int lastDoc;
    private int periods;
    private int missing;
    private Text firstMissing = Text.plain("");

    PyramidCells(PyramidLayout layout, PyramidAxes axes, Table table, Notes notes) {
        this.layout = layout;
        this.axes = axes;
        this.table = table;
        this.notes = notes;
        incremental = Increments.areGiven(table.options());
    }

    Pyramid read(int[] all) {
        int[] rows = Arrays.stream(all).filter(this::isSound).toArray();
        if (rows.length == 0) {
            notes.stopAtFaults();
        }
        for (int row : rows) {
            firstDoc = Math.min(firstDoc, axes.doc(row));
            lastDoc = Math.max(lastDoc, axes.doc(row));
        }
        periods = axes.lastValuation() - firstDoc + 1;
        Pyramid.Builder pyramid = Pyramid.builder(axes.first().plus(firstDoc), lastDoc - firstDoc + 1, periods);
        int[][] given = firstRows(rows);
        notes.stopAtFaults();
        for (Map.Entry<Measure, Integer> measure : layout.measures().entrySet()) {
            double[][] amounts = gather(rows, given, table.amounts(measure.getValue()));
            if (measure.getKey() == layout.inView()) {
                Increments.checkShape(amounts, table.options());
            }
            fill(pyramid, measure.getKey(), amounts, given);
            notes.stopAtFaults();
        }
        if (missing > 0) {
            notes.warn(
                    "Past cells are missing ({0}), and are not taken as zero. The first is {1}.",
                    "Des cellules passées manquent ({0}) et ne sont pas prises pour zéro. La première est {1}.",
                    missing,
                    firstMissing);
        }
        Pyramid read = pyramid.basis(table.options().basis(layout.inView()))
                .valuation(axes.valuation())
                .build();
        Grain view = table.options()
                .find(Option.GRAIN, Grain.class)
                .orElse(axes.first().grain());
        return view == axes.first().grain()
                ? read
                : Views.of(read, view, table.options().find(Option.YEAR_END).map(Month::of));
    }

    private boolean isSound(int row) {
        for (int column : layout.measures().values()) {
            table.number(row, column, notes);
        }
        if (axes.doc(row) == PyramidAxes.NONE) {
            table.notPeriod(row, layout.doc(), notes);
        } else if (axes.occurrence(row) == PyramidAxes.NONE) {
            table.fault(
                    row,
                    layout.occurrence(),
                    notes,
                    "\"{0}\" is not a period as long as the DOC's.",
                    "« {0} » n'est pas une période de même durée que celle de la DOC.");
        } else if (axes.valuation(row) == PyramidAxes.NONE) {
            table.notPeriod(row, layout.valuation(), notes);
        } else if (axes.occurrence(row) < axes.doc(row)) {
            table.fault(
                    row,
                    layout.occurrence(),
                    notes,
                    "the occurrence {0} is before its DOC.",
                    "la survenance {0} précède sa DOC.");
        } else if (axes.valuation(row) < axes.occurrence(row)) {
            table.fault(
                    row,
                    layout.valuation(),
                    notes,
                    "the valuation {0} is before its occurrence.",
                    "l'arrêté {0} précède sa survenance.");
        } else {
            return true;
        }
        return false;
    }

    /** For each DOC and delay, and each development, the first row that gives it plus 1. */
    private int[][] firstRows(int[] rows) {
        int[][] given = new int[(lastDoc - firstDoc + 1) * periods][];
        Arrays.setAll(given, pair -> new int[Math.max(0, periods - pair / periods - pair % periods)]);
        int[][] parts = Arrays.stream(given).map(int[]::clone).toArray(int[][]::new);
        boolean sums = table.options().is(Option.DUPLICATES, "sum");
        for (int row : rows) {
            int[] cells = given[pair(row)];
            int development = axes.valuation(row) - axes.occurrence(row);
            parts[pair(row)][development]++;
            if (cells[development] == 0) {
                cells[development] = row + 1;
            } else if (!sums) {
                table.twice(cells[development] - 1, row, () -> name(pair(row), development), notes);
            }
        }
        for (int pair = 0; sums && !incremental && pair < parts.length; pair++) {
            int fixed = pair;
            if (Duplicates.warnOfLostPart(parts[pair], development -> name(fixed, development), notes)) {
                break;
            }
        }
        return given;
    }

    private double[][] gather(int[] rows, int[][] given, Amounts column) {
        double[][] amounts = new double[given.length][];
        for (int pair = 0; pair < given.length; pair++) {
            amounts[pair] = new double[given[pair].length];
            Arrays.fill(amounts[pair], Double.NaN);
        }
        for (int row : rows) {
            double[] cells = amounts[pair(row)];
            int development = axes.valuation(row) - axes.occurrence(row);
            cells[development] = given[pair(row)][development] == row + 1
                    ? column.value(row)
                    : Increments.sum(cells[development], column.value(row), table.options());
        }
        return amounts;
    }

    private void fill(Pyramid.Builder pyramid, Measure measure, double[][] amounts, int[][] given) {
        double unit =
                measure == Measure.COUNT ? 1 : table.options().find(Option.UNIT).orElse(1.0);
        for (int pair = 0; pair < amounts.length; pair++) {
            double[] cells = amounts[pair];
            if (incremental) {
                Increments.cumulate(cells, given[pair], cells.length, table, notes);
            }
            boolean started = incremental;
            for (int development = 0; development < cells.length; development++) {
                started |= given[pair][development] > 0;
                boolean valued = axes.isValued(firstDoc + pair / periods + pair % periods + development);
                double amount = started ? cells[development] : valued ? 0 : Double.NaN;
                if (Double.isNaN(amount) && measure == layout.inView() && missing++ == 0) {
                    firstMissing = name(pair, development);
                }
                pyramid.set(measure, pair / periods, pair % periods, development, Amounts.times(amount, unit));
            }
        }
    }

    private int pair(int row) {
        return (axes.doc(row) - firstDoc) * periods + axes.occurrence(row) - axes.doc(row);
    }

    private Text name(int pair, int development) {
        Period doc = axes.first().plus(firstDoc + pair / periods);
        Period occurrence = doc.plus(pair % periods);
        return Text.of(
                "DOC {0}, occurrence {1}, valuation {2}",
                "DOC {0}, survenance {1}, arrêté {2}", doc, occurrence, occurrence.plus(development));
    }
}
