package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.table.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The range of an axis, and its labelled ticks. */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
    /** A labelled value. */
    record Tick(double value, String label) {}

    /** Returns a value's place, from 0 to 1. */
    double share(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    List<String> labels() {
        return ticks.stream().map(Tick::label).toList();
    }

    /**
     * Returns a scale that holds some values.
     *
     * @param rounded whether it runs on to the next tick at each end
     */
    static Scale of(Axis axis, DoubleStream values, boolean rounded, Locale locale) {
        List<Text> names = axis.categories();
        if (!names.isEmpty()) {
            return new Scale(
                    -0.5,
                    names.size() - 0.5,
                    false,
                    IntStream.range(0, names.size())
                            .mapToObj(at -> new Tick(at, names.get(at).in(locale)))
                            .toList());
        }
        double[] sorted = values.filter(value -> Double.isFinite(value) && (!axis.isLogarithmic() || value > 0))
                .sorted()
                .toArray();
        double low = sorted.length == 0 ? 1 : sorted[0];
        double high = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
        if (axis.isLogarithmic()) {
            return logarithmic(low, high, axis.unit(), locale);
        }
        boolean whole = (axis.unit() == Unit.LABEL || axis.unit() == Unit.COUNT) && high - low >= 1;
        if (high - low <= 1e-9 * Math.max(Math.abs(low), 1e-3)) {
            double margin = Math.abs(low) < 1e-9 || axis.unit() == Unit.LABEL ? 1 : Math.abs(low) / 10;
            low -= margin;
            high += margin;
        }
        double rough = Math.max((high - low) / (rounded ? 6 : 8), whole ? 1 : 0);
        int power = (int) Math.floor(Math.log10(rough));
        double lead = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .stripTrailingZeros();
        double size = step.doubleValue();
        double margin = (high - low) / 50;
        // A value barely under a tick, such as a small negative reserve, is not worth a whole step.
        low = rounded ? Math.min(low, size * Math.floor(low / size + 0.1)) : low - margin;
        high = rounded ? size * Math.ceil(high / size - 1e-9) : high + margin;
        List<Tick> ticks = new ArrayList<>();
        for (long at = (long) Math.ceil(low / size - 1e-6); at <= (long) Math.floor(high / size + 1e-6); at++) {
            ticks.add(tick(step.multiply(BigDecimal.valueOf(at)), axis.unit(), locale));
        }
        return new Scale(low, high, false, ticks);
    }

    private static Scale logarithmic(double low, double high, Unit unit, Locale locale) {
        int first = (int) Math.floor(Math.log10(low));
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(high)));
        List<Tick> ticks = new ArrayList<>();
        for (int power = first; power <= last; power += 1 + (last - first) / 9) {
            for (int lead : last - first <= 2 && power < last ? List.of(1, 2, 5) : List.of(1)) {
                ticks.add(tick(BigDecimal.valueOf(lead).scaleByPowerOfTen(power), unit, locale));
            }
        }
        return new Scale(Math.pow(10, first), Math.pow(10, last), true, ticks);
    }

    /** A tick has the decimals of its step, so that no two read alike. */
    private static Tick tick(BigDecimal value, Unit unit, Locale locale) {
        BigDecimal shown = unit == Unit.PERCENT ? value.scaleByPowerOfTen(2) : value;
        String[] parts = shown.abs().toPlainString().split("\\.");
        String whole =
                unit == Unit.LABEL ? parts[0] : Numbers.in(locale).format(Double.parseDouble(parts[0]), Unit.COUNT);
        String digits = (shown.signum() < 0 ? "\u2212" : "")
                + whole
                + (parts.length > 1 ? Text.of(".", ",").in(locale) + parts[1] : "");
        return new Tick(
                value.doubleValue(),
                unit == Unit.PERCENT ? Text.of("{0}%", "{0}\u00a0%", digits).in(locale) : digits);
    }
}
