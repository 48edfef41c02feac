package dev.tardif.io.read;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;

/** Short ways to read a file and to say what it gave. Options are written NAME=VALUE. */
final class Read {
    private Read() {}

    static Reading of(Role<?> role, String text, String... options) {
        return DatasetReader.read(role, Source.ofText("file.csv", text), options(options));
    }

    static Reading of(Role<?> role, byte[] bytes, String... options) {
        return DatasetReader.read(role, Source.of("file", bytes), options(options));
    }

    static <T extends Dataset> T as(Role<T> role, String text, String... options) {
        return of(role, text, options).inputs().get(role);
    }

    /** The triangle of a text, as {@link #show} writes it. */
    static String triangle(String text, String... options) {
        return show(as(Role.TRIANGLE, text, options));
    }

    static void refuses(Runnable reading, String... words) {
        assertThatExceptionOfType(Refusal.class).isThrownBy(reading::run).withMessageContainingAll(words);
    }

    static ReadOptions options(String... written) {
        ReadOptions options = ReadOptions.none();
        for (String option : written) {
            int equals = option.indexOf('=');
            options = options.with(option.substring(0, equals), option.substring(equals + 1));
        }
        return options;
    }

    /** Writes "2020: 100 ? 150 | 2021: 110", where ? is a missing cell and future ones are left out. */
    static String show(Dataset dataset) {
        StringJoiner rows = new StringJoiner(" | ");
        if (dataset instanceof Series series) {
            for (int at = 0; at < series.size(); at++) {
                rows.add(series.period(at) + ": " + number(series.value(at)));
            }
            return rows.toString();
        }
        Triangle triangle = (Triangle) dataset;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            StringBuilder row = new StringBuilder(triangle.origin(origin) + ":");
            for (int at = 0; at < triangle.developments() && !triangle.isFuture(origin, at); at++) {
                row.append(' ').append(number(triangle.value(origin, at)));
            }
            rows.add(row);
        }
        return rows.toString();
    }

    static String words(List<Text> texts) {
        return String.join("\n", texts.stream().map(Text::english).toList());
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }

    private static String number(double value) {
        return Double.isNaN(value)
                ? "?"
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
