package dev.tardif.api.exhibit;

import dev.tardif.api.Text;
import java.util.List;

/** A titled dimension of an exhibit: a table's column, or a side of a chart or heat map. */
public final class Axis {
    private final Text title;
    private final Unit unit;
    private final List<Text> categories;
    private final boolean logarithmic;

    private Axis(Text title, Unit unit, List<Text> categories, boolean logarithmic) {
        this.title = title;
        this.unit = unit;
        this.categories = categories;
        this.logarithmic = logarithmic;
    }

    /** Makes an axis of numbers. */
    public static Axis of(Text title, Unit unit) {
        return new Axis(title, unit, List.of(), false);
    }

    /** Makes an axis of positive numbers, drawn on a logarithmic scale. */
    public static Axis logarithmic(Text title, Unit unit) {
        return new Axis(title, unit, List.of(), true);
    }

    /** Makes an axis of named positions 0, 1, 2 and so on. A name that is not a {@code Text} is shown as it prints. */
    public static Axis categories(Text title, List<?> names) {
        List<Text> texts = names.stream()
                .map(name -> name instanceof Text text ? text : Text.plain(name))
                .toList();
        return new Axis(title, Unit.LABEL, texts, false);
    }

    /** Returns the title. */
    public Text title() {
        return title;
    }

    /** Returns what the numbers are. */
    public Unit unit() {
        return unit;
    }

    /** Returns the names of the positions, or none on an axis of numbers. */
    public List<Text> categories() {
        return categories;
    }

    /** Returns whether the scale is logarithmic. */
    public boolean isLogarithmic() {
        return logarithmic;
    }
}
