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
record Script(List<Closing> closings, List<Study> studies) {
    record Closing(String name, LocalDate valuation) {}

    /**
     * A segment.
     *
     * @param source the credit for its data
     * @param statuses how far it goes at each closing, or null where it has no study yet
     */
    record Study(
            String segment,
            String source,
            @Nullable List<Data> data,
            @Nullable Book simulated,
            List<Run> runs,
            double expenseRate,
            double cededShare,
            String reason,
            List<@Nullable StudyStatus> statuses) {}

    record Data(String role, String file) {}

    record Book(int contracts, int years, long seed) {}

    /** A run, with its weight in the selection at each closing. The first is the reference. */
    record Run(
            String method,
            @Nullable String label,
            @Nullable Map<String, String> settings,
            @Nullable List<Double> weights) {}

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
