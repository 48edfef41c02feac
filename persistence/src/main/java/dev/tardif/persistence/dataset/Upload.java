package dev.tardif.persistence.dataset;

import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Triangle;
import dev.tardif.io.read.Reading;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that has been read and stored, and is about to become a version. */
record Upload(String fileName, String hash, long size, Map<String, String> options, Reading reading) {

    @Nullable
    LocalDate valuation() {
        Dataset dataset = reading.dataset();
        if (dataset instanceof Triangle triangle) {
            return triangle.valuation();
        }
        if (dataset instanceof Pyramid pyramid) {
            return pyramid.valuation();
        }
        return dataset instanceof Records records ? records.valuation().orElse(null) : null;
    }

    List<Text> notes() {
        return Stream.concat(reading.leftOut().stream(), reading.warnings().stream())
                .toList();
    }

    /** The options may be those that were given for the current version, or those that its reading settled. */
    boolean repeats(StudyDataset dataset) {
        DatasetVersion current = dataset.current();
        return current != null
                && hash.equals(current.file().sha256())
                && fileName.equals(current.file().fileName())
                && (options.equals(current.file().options()) || options.equals(dataset.options()));
    }
}
