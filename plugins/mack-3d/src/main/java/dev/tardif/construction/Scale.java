package dev.tardif.construction;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The regulatory coefficients a(n) and b(n) by age of the DOC, as in force from a date. */
final class Scale {
    private static final String FILE = "psnem-scales.txt";

    private final LocalDate from;
    private final String source;
    private final double[] onClaims;
    private final double[] onPremiums;

    private Scale(String line) {
        String[] fields = line.split("; ", -1);
        from = LocalDate.parse(fields[0]);
        source = fields[1];
        onClaims = numbers(fields[2]);
        onPremiums = numbers(fields[3]);
    }

    private static double[] numbers(String field) {
        return Arrays.stream(field.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Returns the scale in force at a closing or, with a warning, the oldest one. */
    static Scale at(LocalDate closing, RunContext context) {
        List<Scale> scales = all();
        Scale inForce = scales.get(0);
        for (Scale scale : scales) {
            inForce = scale.from.isAfter(closing) ? inForce : scale;
        }
        if (inForce.from.isAfter(closing)) {
            context.warn(Text.of(
                    "The oldest scale held, {0}, applies from {1}. It is used for the closing of {2}.",
                    "Le plus ancien barème connu, {0}, s'applique depuis le {1}. Il est utilisé pour l'arrêté du {2}.",
                    inForce.source,
                    inForce.from,
                    closing));
        }
        return inForce;
    }

    private static List<Scale> all() {
        try (InputStream file = Objects.requireNonNull(Scale.class.getResourceAsStream(FILE), FILE)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Scale::new)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns the reference of the legal text. */
    String source() {
        return source;
    }

    /** Returns the number of ages that carry a PSNEM. */
    int ages() {
        return onClaims.length;
    }

    /** Returns a(n). */
    double onClaims(int age) {
        return age < ages() ? onClaims[age] : 0;
    }

    /** Returns b(n). */
    double onPremiums(int age) {
        return age < ages() ? onPremiums[age] : 0;
    }
}
