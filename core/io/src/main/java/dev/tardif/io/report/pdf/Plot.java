package dev.tardif.io.report.pdf;

import java.util.List;

/** A chart's frame on a page: its grid, ticks and axis titles, and the way from values to points. */
final class Plot {

    private static final int MOST_WRAPPED_LABELS = 14;

    private final Scale across;
    private final Scale up;
    private final double left;
    private final double right;
    private final double bottom;
    private final double depth;

    /** Takes room for a frame, keeping so much more under it on the same page, and draws it. */
    Plot(Flow flow, Scale across, String acrossTitle, Scale up, String upTitle, double below) {
        this.across = across;
        this.up = up;
        depth = flow.width() < Flow.WIDTH ? 105 : 140;
        Pen pen = flow.muted(7.5);
        List<String> upLabels =
                up.labels().stream().map(label -> pen.shortened(label, 120)).toList();
        left = flow.left() + 20 + pen.widest(upLabels);
        right = flow.left() + flow.width() - 4;
        int count = across.ticks().size();
        double slot = count < 2
                ? right - left
                : x(across.ticks().get(1).value()) - x(across.ticks().get(0).value());
        boolean wraps = count <= MOST_WRAPPED_LABELS && across.labels().stream().anyMatch(label -> label.contains(" "));
        List<List<String>> labels = across.labels().stream()
                .map(label -> wraps ? pen.wrap(label, slot - 3, 4) : List.of(pen.shortened(label, 110)))
                .toList();
        double labelsHeight =
                pen.leading() * labels.stream().mapToInt(List::size).max().orElse(1);
        double height = 6 + depth + 5 + labelsHeight + (acrossTitle.isEmpty() ? 2 : 13);
        flow.need(height + below);
        bottom = flow.take(height) + 6 + depth;
        Canvas page = flow.page();
        for (int tick = 0; tick < upLabels.size(); tick += 1 + upLabels.size() / 16) {
            double value = up.ticks().get(tick).value();
            page.line(value == 0 ? Ink.AXIS : Ink.LINE, 0.5, left, y(value), right, y(value));
            page.right(pen, upLabels.get(tick), left - 4, y(value) - 5);
        }
        page.line(Ink.AXIS, 0.6, left, bottom, right, bottom);
        double widest = labels.stream().mapToDouble(pen::widest).max().orElse(0);
        for (int tick = 0; tick < count; tick += wraps ? 1 : (int) Math.ceil((widest + 5) / slot)) {
            double x = x(across.ticks().get(tick).value());
            page.line(Ink.AXIS, 0.6, x, bottom, x, bottom + 3);
            List<String> lines = labels.get(tick);
            for (int line = 0; line < lines.size(); line++) {
                page.centred(
                        pen,
                        lines.get(line),
                        Math.min(x, flow.left() + flow.width() + 8 - pen.widest(lines) / 2),
                        bottom + 4 + line * pen.leading());
            }
        }
        Pen titles = flow.muted(8);
        page.centred(
                titles, titles.shortened(acrossTitle, right - left), (left + right) / 2, bottom + 5 + labelsHeight);
        List<String> side = titles.wrap(upTitle, depth + 10, 2);
        for (int line = 0; line < side.size(); line++) {
            double x = flow.left() + 7 + 9 * line - 4 * (side.size() - 1);
            page.turned(titles, side.get(line), x, bottom - (depth - titles.width(side.get(line))) / 2, 90);
        }
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(double value) {
        return bottom - depth * (up.shows(value) ? Math.max(0, Math.min(1, up.share(value))) : 0);
    }

    boolean shows(double x, double y) {
        return across.shows(x) && up.shows(y);
    }
}
