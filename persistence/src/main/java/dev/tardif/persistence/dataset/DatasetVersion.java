package dev.tardif.persistence.dataset;

import dev.tardif.api.Text;
import dev.tardif.io.archive.DataFile;
import dev.tardif.persistence.access.Person;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was loaded. It never changes.
 *
 * @param valuation the date of its last claims information, for the kinds of data that have one
 * @param notes what the reader left out or warned of
 */
public record DatasetVersion(DataFile file, @Nullable LocalDate valuation, List<Text> notes, Person by, Instant at) {}
