package dev.tardif.web.ui.figures;

import static dev.tardif.web.ui.look.Words.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Exportable;
import dev.tardif.web.ui.parts.Mark;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** A chart, which ECharts draws in the browser. */
@Tag("tardif-chart")
public final class Plot extends Component implements Exportable {
    /** The levels of the quantiles that an {@link Interval} shows. */
    public static final List<Double> LEVELS = List.of(0.05, 0.25, 0.75, 0.95, 0.995);

    /** An estimate with its quantiles at {@link #LEVELS}, NaN where there is none. */
    public record Interval(Text name, Mark mark, double estimate, double[] quantiles) {}

    /** A bar of a waterfall: a total that stands on zero, or a change from the bar before. */
    public record Step(Text name, double amount, boolean total) {}

    private Plot(String kind, ObjectNode model) {
        getElement().setProperty("model", model.put("kind", kind).toString());
    }

    public static Plot of(Chart chart, Formats formats) {
        return of(chart, List.of(), formats);
    }

    /** Draws a chart whose first traces stand for methods, and take their marks. */
    public static Plot of(Chart chart, List<Mark> marks, Formats formats) {
        ObjectNode model = Json.model(formats);
        describe(chart.x(), model.putObject("x"));
        describe(chart.y(), model.putObject("y"));
        ArrayNode traces = model.putArray("traces");
        for (Trace trace : chart.traces()) {
            int index = traces.size();
            ObjectNode described = traces.addObject()
                    .put("name", say(trace.name()))
                    .put("style", trace.style().name());
            if (index < marks.size()) {
                described
                        .put("mark", marks.get(index).index())
                        .put("variant", marks.get(index).variant());
            }
            fill(described.putArray("x"), trace.size(), trace::x);
            fill(described.putArray("y"), trace.size(), trace::y);
            if (trace.style() == Trace.Style.BAND) {
                fill(described.putArray("upper"), trace.size(), trace::upper);
            }
        }
        return new Plot("traces", model);
    }

    public static Plot of(Tree tree) {
        ObjectNode model = Json.model(Formats.current());
        describe(tree, model.putObject("root"));
        return new Plot("tree", model);
    }

    /** Returns all that is drawn, in a form that is the same for two plots only if they look the same. */
    public String description() {
        return getElement().getProperty("model");
    }

    /** Shades the area under each line, as suits densities. */
    public Plot shaded() {
        getElement().setAttribute("shaded", true);
        return this;
    }

    /** Draws amounts with their intervals, one under another on one axis. */
    public static Plot intervals(Text title, List<Interval> intervals, Formats formats) {
        ObjectNode model = Json.model(formats);
        describe(Axis.of(title, Unit.AMOUNT), model.putObject("x"));
        ArrayNode headings = model.putArray("headings").add("").add(say(title));
        LEVELS.forEach(level -> headings.add(say("{0}% quantile", "Quantile à {0} %", 100 * level)));
        model.putArray("key")
                .add(say("Estimate", "Estimation"))
                .add(say("25% to 75%", "25 % à 75 %"))
                .add(say("5% to 95%", "5 % à 95 %"))
                .add(say("99.5%", "99,5 %"));
        ArrayNode rows = model.putArray("rows");
        for (Interval interval : intervals) {
            ArrayNode values = rows.addObject()
                    .put("name", say(interval.name))
                    .put("mark", interval.mark.index())
                    .put("variant", interval.mark.variant())
                    .putArray("values")
                    .add(interval.estimate);
            DoubleStream.of(interval.quantiles).forEach(quantile -> Json.add(values, quantile));
        }
        return new Plot("intervals", model);
    }

    public static Plot waterfall(Text title, List<Step> steps, Formats formats) {
        ObjectNode model = Json.model(formats);
        describe(Axis.of(title, Unit.AMOUNT), model.putObject("y"));
        ArrayNode bars = model.putArray("steps");
        steps.forEach(step -> bars.addObject()
                .put("name", say(step.name))
                .put("value", step.amount)
                .put("total", step.total));
        return new Plot("waterfall", model);
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public boolean hasPicture() {
        return true;
    }

    private static void fill(ArrayNode array, int size, IntToDoubleFunction value) {
        for (int point = 0; point < size; point++) {
            Json.add(array, value.applyAsDouble(point));
        }
    }

    private static void describe(Axis axis, ObjectNode node) {
        ArrayNode categories = node.put("title", say(axis.title()))
                .put("unit", axis.unit().name())
                .put("logarithmic", axis.isLogarithmic())
                .putArray("categories");
        axis.categories().forEach(name -> categories.add(say(name)));
    }

    private static void describe(Tree tree, ObjectNode node) {
        ArrayNode children = node.put("name", say(tree.label()))
                .put("detail", say(tree.detail()))
                .putArray("children");
        tree.branches().forEach(branch -> describe(branch, children.addObject()));
    }
}
