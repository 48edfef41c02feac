package dev.tardif.io.report.pdf;

import dev.tardif.io.report.outline.Fact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Prints a table. A wide one gets smaller type, then is cut into parts; a long one repeats its head on each page. */
final class GridPainter {
    /** A size of type, and the width past which words wrap. */
    private record Fit(double size, double wrapFrom) {}

    private static final List<Fit> FITS =
            List.of(new Fit(8.5, 125), new Fit(7.8, 125), new Fit(7.8, 72), new Fit(7, 72));
    private static final int FOLDED_FROM = 14;
    private static final int MOST_ROWS_IN_A_FOLD = 42;
    private static final double PADDING = 3.5;

    private static final double ROOMY_COLUMN = 90;
    private static final double FACT_LABEL = 170;
    /** A table no taller than this is not broken over two pages. */
    private static final double KEPT_WHOLE = 280;

    private static final int LINES_KEPT_TOGETHER = 8;

    private static final int MOST_LINES_OF_HEAD = 6;

    private final Flow flow;
    private final Grid grid;
    private final double size;
    private final double[] widths;

    private GridPainter(Flow flow, Grid grid, double size, double[] widths) {
        this.flow = flow;
        this.grid = grid;
        this.size = size;
        this.widths = widths;
    }

    static void facts(Flow flow, List<Fact> facts) {
        new GridPainter(flow, Grid.of(facts, flow.locale()), 9, new double[] {FACT_LABEL, Flow.WIDTH - FACT_LABEL})
                .paint(0);
    }

    /** Prints a table, and keeps so much room under it for its note. */
    static void draw(Flow flow, Grid grid, double below) {
        if (grid.columns() == 0) {
            flow.need(0);
            return;
        }
        int folds = (int) Math.min(
                3, Flow.WIDTH / (sum(widths(flow, grid, FITS.get(0).size(), Flow.WIDTH)) + 25));
        int rows = grid.lines().size();
        if (folds > 1 && rows >= FOLDED_FROM && rows <= folds * MOST_ROWS_IN_A_FOLD && grid.canFold()) {
            draw(flow, grid.folded(folds), below);
            return;
        }
        for (Fit fit : FITS) {
            double[] least = widths(flow, grid, fit.size(), fit.wrapFrom());
            if (sum(least) <= Flow.WIDTH) {
                double[] wanted = widths(flow, grid, fit.size(), Flow.WIDTH);
                new GridPainter(
                                flow,
                                grid,
                                fit.size(),
                                stretched(least, wanted, grid.words().get(grid.columns() - 1)))
                        .paint(below);
                return;
            }
        }
        double size = FITS.get(1).size();
        double[] least = widths(flow, grid, size, FITS.get(1).wrapFrom());
        int keys = grid.keys();
        double room = Flow.WIDTH - sum(Arrays.copyOf(least, keys));
        List<Integer> cuts = evenCuts(least, keys, room);
        for (int at = 1; at < cuts.size(); at++) {
            Grid part = grid.part(cuts.get(at - 1), cuts.get(at));
            double[] others = Arrays.copyOfRange(least, cuts.get(at - 1), cuts.get(at));
            double scale = Math.min(1.6, room / sum(others));
            double[] own = DoubleStream.concat(
                            Arrays.stream(least, 0, keys), Arrays.stream(others).map(width -> scale * width))
                    .toArray();
            if (part.words().subList(keys, part.columns()).contains(true)) {
                own = stretched(
                        widths(flow, part, size, FITS.get(1).wrapFrom()), widths(flow, part, size, Flow.WIDTH), true);
            }
            flow.skip(at > 1 ? 8 : 0);
            new GridPainter(flow, part, size, own).paint(at == cuts.size() - 1 ? below : 0);
        }
    }

    /** Cuts into as few parts as fit, as alike in width as they can be, so that the last is not a lone column. */
    private static List<Integer> evenCuts(double[] widths, int keys, double room) {
        int fewest = cuts(widths, keys, room).size();
        double least = room;
        while (least > 20 && cuts(widths, keys, least - 5).size() == fewest) {
            least -= 5;
        }
        return cuts(widths, keys, least);
    }

    private static List<Integer> cuts(double[] widths, int keys, double room) {
        List<Integer> cuts = new ArrayList<>(List.of(keys));
        double used = 0;
        for (int column = keys; column < widths.length; column++) {
            if (used > 0 && used + widths[column] > room) {
                cuts.add(column);
                used = 0;
            }
            used += widths[column];
        }
        cuts.add(widths.length);
        return cuts;
    }

    /** Returns the widths that the columns need if words wrap past some width. At the page's width nothing wraps. */
    private static double[] widths(Flow flow, Grid grid, double size, double wrapFrom) {
        boolean unwrapped = wrapFrom == Flow.WIDTH;
        Pen pen = flow.bold(size);
        double[] widths = new double[grid.columns()];
        for (int column = 0; column < widths.length; column++) {
            String head = grid.head().get(column);
            double cells = pen.widest(grid.column(column));
            double title = unwrapped
                    ? pen.width(head)
                    : Math.max(pen.width(head) / 2.4, pen.widest(List.of(head.split(" (?![:%])"))));
            double width =
                    Math.max(Math.min(title, wrapFrom), !grid.words().get(column) ? cells : Math.min(cells, wrapFrom));
            widths[column] = Math.min(width, unwrapped ? Flow.WIDTH : Flow.WIDTH / 2.2)
                    + 2 * PADDING
                    + 0.5
                    + gutter(grid, column);
        }
        return widths;
    }

    /** Words that follow a column of numbers would touch them. */
    private static double gutter(Grid grid, int column) {
        return column > 0 && grid.words().get(column) && !grid.words().get(column - 1) ? 12 : 0;
    }

    /** A few columns of figures stay close to their labels. Others take the whole width. */
    private static double[] stretched(double[] least, double[] wanted, boolean endsInWords) {
        double[] widths = new double[least.length];
        if (sum(wanted) <= Flow.WIDTH) {
            double total = Math.max(sum(wanted) + 20 * widths.length, ROOMY_COLUMN * widths.length);
            double spare =
                    ((endsInWords || total > 0.7 * Flow.WIDTH ? Flow.WIDTH : total) - sum(wanted)) / widths.length;
            Arrays.setAll(widths, column -> wanted[column] + spare);
        } else {
            double share = (Flow.WIDTH - sum(least)) / (sum(wanted) - sum(least));
            Arrays.setAll(widths, column -> least[column] + share * (wanted[column] - least[column]));
        }
        return widths;
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }

    private void paint(double below) {
        Pen headPen = flow.bold(size).in(Ink.MUTED);
        List<List<String>> head = wrapped(headPen, grid.head(), MOST_LINES_OF_HEAD);
        double headHeight = head.isEmpty() ? 0 : height(depth(head)) + 2;
        List<List<List<String>>> rows = grid.lines().stream()
                .map(line -> wrapped(
                        pen(line), line.cells().stream().map(Grid.Cell::text).toList(), Integer.MAX_VALUE))
                .toList();
        double[] heights = rows.stream().mapToDouble(row -> height(depth(row))).toArray();
        double whole = headHeight + sum(heights) + below;
        double start = whole <= KEPT_WHOLE ? whole : KEPT_WHOLE / 1.6;
        if (!flow.hasTitle() && !flow.fits(start)) {
            flow.carryOver();
        }
        flow.need(start);
        head(headPen, head, headHeight);
        for (int row = 0; row < rows.size(); row++) {
            int depth = depth(rows.get(row));
            // The last rows stay together, so that a total never opens a page.
            double rest = row == rows.size() - 3 ? sum(Arrays.copyOfRange(heights, row, rows.size())) + below : 0;
            for (int from = 0; from < depth; from += LINES_KEPT_TOGETHER) {
                int to = Math.min(depth, from + LINES_KEPT_TOGETHER);
                if (!flow.fits(Math.max(height(to - from), rest <= KEPT_WHOLE ? rest : 0))) {
                    flow.carryOver();
                    head(headPen, head, headHeight);
                }
                row(grid.lines().get(row), rows.get(row), from, to);
            }
        }
    }

    private Pen pen(Grid.Line line) {
        return line.total() ? flow.bold(size) : flow.regular(size);
    }

    private List<List<String>> wrapped(Pen pen, List<String> texts, int most) {
        return IntStream.range(0, texts.size())
                .mapToObj(column ->
                        pen.wrap(texts.get(column), widths[column] - 2 * PADDING - gutter(grid, column), most))
                .toList();
    }

    private static int depth(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1);
    }

    private double height(int lines) {
        return (1.3 * lines + 0.36) * size;
    }

    private void head(Pen pen, List<List<String>> head, double height) {
        if (head.isEmpty()) {
            return;
        }
        double top = flow.take(height);
        flow.page().box(Ink.SUNKEN, Flow.LEFT, top, sum(widths), height);
        double x = Flow.LEFT;
        for (int column = 0; column < widths.length; column++) {
            List<String> lines = head.get(column);
            cell(pen, lines, column, x, top + height - 1 - height(lines.size()));
            x += widths[column];
        }
        rule(Ink.AXIS, top + height);
    }

    private void row(Grid.Line line, List<List<String>> cells, int from, int to) {
        boolean last = to == depth(cells);
        double height = last ? height(to - from) : 1.3 * size * (to - from);
        double top = flow.take(height);
        double x = Flow.LEFT;
        for (int column = 0; column < widths.length; column++) {
            Grid.Cell cell = line.cells().get(column);
            int fill = line.total() ? Ink.SUNKEN : cell.fill();
            if (fill != Ink.WHITE) {
                flow.page().box(fill, x, top + 0.25, widths[column] + 0.1, height - 0.25);
            }
            boolean faint = cell.struck() || (column == 0 && grid.head().isEmpty());
            Pen pen = faint ? pen(line).in(Ink.MUTED) : pen(line);
            List<String> lines = cells.get(column);
            cell(pen, lines.subList(Math.min(from, lines.size()), Math.min(to, lines.size())), column, x, top);
            if (cell.struck()) {
                double end = x + widths[column] - PADDING;
                flow.page()
                        .line(
                                Ink.BAD,
                                0.6,
                                end - pen.width(cell.text()) - 1,
                                top + height / 2,
                                end + 1,
                                top + height / 2);
            }
            x += widths[column];
        }
        if (line.total()) {
            rule(Ink.AXIS, top);
        }
        if (last) {
            rule(Ink.LINE, top + height);
        }
    }

    private void cell(Pen pen, List<String> lines, int column, double x, double top) {
        for (int line = 0; line < lines.size(); line++) {
            double y = top + 0.2 * size + line * pen.leading();
            if (grid.words().get(column)) {
                flow.page().text(pen, lines.get(line), x + PADDING + gutter(grid, column), y);
            } else {
                flow.page().right(pen, lines.get(line), x + widths[column] - PADDING, y);
            }
        }
    }

    private void rule(int colour, double y) {
        flow.page().line(colour, 0.5, Flow.LEFT, y, Flow.LEFT + sum(widths), y);
    }
}
