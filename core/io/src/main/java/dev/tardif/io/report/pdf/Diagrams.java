package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.table.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The drawings that are not charts of traces: key amounts, intervals, the waterfall and trees. */
final class Diagrams {
    private static final Axis AMOUNTS = Axis.of(Text.plain(""), Unit.AMOUNT);
    private static final int INTERVALS_AT_ONCE = 24;

    private final Flow flow;

    Diagrams(Flow flow) {
        this.flow = flow;
    }

    void headline(Block.Headline headline) {
        List<Block.Labelled> amounts = headline.amounts();
        Numbers numbers = flow.numbersFor(amounts.stream().mapToDouble(Block.Labelled::amount));
        double width = (Flow.WIDTH + 8) / Math.max(3, amounts.size()) - 8;
        double top = flow.take(50) + 2;
        for (int at = 0; at < amounts.size(); at++) {
            double x = Flow.LEFT + at * (width + 8);
            String amount = Flow.figure(numbers, amounts.get(at).amount(), Unit.AMOUNT);
            flow.page().box(Ink.SUNKEN, x, top, width, 46);
            flow.page().box(at == 0 ? Ink.ACCENT : Ink.AXIS, x, top, 2, 46);
            flow.page()
                    .text(
                            flow.muted(8.5),
                            flow.muted(8.5).shortened(flow.say(amounts.get(at).label()), width - 14),
                            x + 10,
                            top + 6);
            flow.page()
                    .text(
                            flow.bold(Math.min(
                                    16, (width - 16) / Math.max(1, flow.bold(1).width(amount)))),
                            amount,
                            x + 10,
                            top + 19);
        }
    }

    void intervals(List<Block.Interval> all) {
        Scale scale = Scale.of(
                AMOUNTS,
                all.stream()
                        .flatMapToDouble(
                                each -> DoubleStream.of(each.reserve(), each.low(), each.high(), each.extreme())),
                true,
                flow.locale());
        Numbers numbers = flow.numbersFor(all.stream().mapToDouble(Block.Interval::reserve));
        Pen pen = flow.regular(8.5);
        double names = Math.min(
                165, pen.widest(all.stream().map(each -> flow.say(each.label())).toList()) + 1);
        double left = Flow.LEFT + names + 22;
        double right = Flow.RIGHT - 24;
        DoubleUnaryOperator x = value -> left + scale.share(value) * (right - left);
        for (int from = 0; from < all.size(); from += INTERVALS_AT_ONCE) {
            int count = Math.min(INTERVALS_AT_ONCE, all.size() - from);
            flow.need(24 * count + 48);
            double top = flow.take(24 * count + 20) + 2;
            Canvas page = flow.page();
            int every = (int) Math.ceil((flow.muted(7.5).widest(scale.labels()) + 6)
                    * (scale.ticks().size() - 1)
                    / (right - left));
            for (int tick = 0; tick < scale.ticks().size(); tick++) {
                double at = x.applyAsDouble(scale.ticks().get(tick).value());
                page.line(Ink.LINE, 0.5, at, top, at, top + 24 * count + 2);
                page.centred(
                        flow.muted(7.5), tick % every == 0 ? scale.labels().get(tick) : "", at, top + 24 * count + 3);
            }
            for (int row = 0; row < count; row++) {
                Block.Interval each = all.get(from + row);
                int colour = Ink.series(from + row);
                double y = top + 24 * row + 16;
                List<String> name = pen.wrap(flow.say(each.label()), names, 2);
                page.lines(pen, name, Flow.LEFT, y - 1 - name.size() * pen.leading() / 2);
                if (Double.isFinite(each.low() + each.high() + each.extreme())) {
                    double end = x.applyAsDouble(each.extreme());
                    double start = x.applyAsDouble(each.low());
                    page.line(colour, 0.7, start, y, end, y);
                    page.line(colour, 0.9, end, y - 3, end, y + 3);
                    page.box(Ink.tint(colour, 0.35), start, y - 3, x.applyAsDouble(each.high()) - start, 6);
                }
                if (Double.isFinite(each.reserve())) {
                    page.mark(from + row, colour, x.applyAsDouble(each.reserve()), y, 3);
                    page.centred(
                            flow.regular(7.5),
                            Flow.figure(numbers, each.reserve(), Unit.AMOUNT),
                            x.applyAsDouble(each.reserve()),
                            y - 14);
                }
            }
        }
        Paragraphs.draw(
                flow,
                new Block.Words(
                        Block.Tone.NOTE,
                        Text.of(
                                "The mark is the reserve. Where a distribution is known, the bar runs from its 5% to its 95% quantile, and the line on to 99.5%.",
                                "Le repère est la provision. Lorsque la distribution est connue, la barre va du quantile à 5 % au quantile à 95 %, et le trait jusqu'à 99,5 %.")));
    }

    void waterfall(Block.Waterfall waterfall) {
        List<Block.Labelled> bars = new ArrayList<>(List.of(waterfall.opening()));
        bars.addAll(waterfall.steps());
        bars.add(waterfall.closing());
        int last = bars.size() - 1;
        double[] levels = new double[bars.size()];
        for (int bar = 0; bar <= last; bar++) {
            levels[bar] = bars.get(bar).amount() + (bar == 0 || bar == last ? 0 : levels[bar - 1]);
        }
        Axis names = Axis.categories(
                Text.plain(""), bars.stream().map(Block.Labelled::label).toList());
        Plot plot = new Plot(
                flow,
                Scale.of(names, DoubleStream.empty(), false, flow.locale()),
                "",
                Scale.of(
                        AMOUNTS,
                        Arrays.stream(levels).flatMap(level -> DoubleStream.of(0, 1.06 * level)),
                        true,
                        flow.locale()),
                flow.say(Text.of("Gross reserve", "Provision brute")),
                0);
        Numbers numbers = flow.numbersFor(Arrays.stream(levels));
        for (int bar = 0; bar <= last; bar++) {
            boolean step = bar > 0 && bar < last;
            double amount = bars.get(bar).amount();
            double from = plot.y(step ? levels[bar - 1] : 0);
            double to = plot.y(levels[bar]);
            int colour = step ? Ink.series(amount > 0 ? 1 : 2) : Ink.ACCENT;
            flow.page()
                    .box(
                            colour,
                            plot.x(bar - 0.32),
                            Math.min(from, to),
                            plot.x(0.64) - plot.x(0),
                            Math.max(0.6, Math.abs(to - from)));
            if (bar < last) {
                flow.page().line(Ink.MUTED, 0.4, plot.x(bar + 0.32), to, plot.x(bar + 0.68), to);
            }
            String label = (step && amount > 0 ? "+" : "") + Flow.figure(numbers, amount, Unit.AMOUNT);
            flow.page().centred(flow.bold(7.5), label, plot.x(bar), Math.min(from, to) - 11);
        }
    }

    /** Draws a tree as an indented list, which reads at any depth and breaks over pages. */
    void tree(Tree root) {
        flow.need(80);
        node(root, List.of());
    }

    /** For each level above the node, {@code open} says whether more branches follow there. */
    private void node(Tree node, List<Boolean> open) {
        double indent = Math.min(16.0 * open.size(), Flow.WIDTH / 2);
        double x = Flow.LEFT + indent + 12;
        Pen rule = node.branches().isEmpty() ? flow.bold(8.5) : flow.regular(8.5);
        List<String> label = rule.wrap(flow.say(node.label()), Flow.RIGHT - x, 6);
        String detail = flow.say(node.detail());
        boolean beside = label.size() == 1
                && x + rule.widest(label) + 10 + flow.muted(8.5).width(detail) <= Flow.RIGHT;
        List<String> under = beside ? List.of() : flow.muted(8.5).wrap(detail, Flow.RIGHT - x, 6);
        double height = (label.size() + under.size()) * rule.leading() + 4;
        if (!flow.fits(height) && !open.isEmpty()) {
            flow.carryOver();
        }
        double top = flow.take(height);
        Canvas page = flow.page();
        for (int level = 0; level < open.size(); level++) {
            double stem = Flow.LEFT + Math.min(16.0 * level, Flow.WIDTH / 2) + 4;
            if (open.get(level)) {
                page.line(Ink.AXIS, 0.7, stem, top, stem, top + height);
            }
            if (level == open.size() - 1) {
                page.line(Ink.AXIS, 0.7, stem, top, stem, top + 7.5, x - 8, top + 7.5);
            }
        }
        if (!node.branches().isEmpty()) {
            page.line(Ink.AXIS, 0.7, x - 8, top + 7.5, x - 8, top + height);
        }
        page.mark(0, node.branches().isEmpty() ? Ink.ACCENT : Ink.AXIS, x - 8, top + 7.5, 2.4);
        page.lines(flow.muted(8.5), under, x, page.lines(rule, label, x, top + 2));
        page.text(flow.muted(8.5), beside ? detail : "", x + rule.widest(label) + 10, top + 2);
        for (int branch = 0; branch < node.branches().size(); branch++) {
            boolean more = branch < node.branches().size() - 1;
            node(
                    node.branches().get(branch),
                    Stream.concat(open.stream(), Stream.of(more)).toList());
        }
    }
}
