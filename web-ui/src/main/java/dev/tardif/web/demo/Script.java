package dev.tardif.web.demo;

import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.study.StudyStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the demo shows. Each closing is rolled forward from the one before. */
record Script(List<Closing> closings, List<Correlation> correlations, List<Study> studies) {
    record Closing(String name, LocalDate valuation) {}

    record Correlation(String first, String second, double coefficient) {}

    /**
     * A segment.
     *
     * @param source the credit for its data
     * @param runs the first is the selection's reference
     * @param steps one for each closing, null where it has no study yet
     */
    record Study(
            String segment,
            String source,
            @Nullable List<Data> data,
            @Nullable Book simulated,
            List<Run> runs,
            double expenseRate,
            double cededShare,
            List<@Nullable Step> steps) {}

    record Data(String role, String file) {}

    record Book(int contracts, int years, long seed, boolean asPyramid) {}

    /**
     * A run.
     *
     * @param from the first closing to have it, counted from 0
     * @param weights in the selection, at each closing
     * @param floor whether the selection is held against it
     */
    record Run(
            String method,
            @Nullable String label,
            @Nullable Map<String, String> settings,
            @Nullable Integer from,
            @Nullable List<Double> weights,
            @Nullable Boolean floor) {}

    /**
     * How far a study goes at a closing, and what people say on the way.
     *
     * @param changes what the reviewer asks for, which sends the study back to draft
     */
    record Step(
            StudyStatus status,
            String reason,
            @Nullable String submission,
            @Nullable String changes,
            @Nullable String review) {}

    static Script read() {
        return StoredJson.read(resource("demo.json"), Script.class);
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Script.class.getResourceAsStream("/demo/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
