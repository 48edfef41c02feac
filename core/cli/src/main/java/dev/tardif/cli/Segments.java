package dev.tardif.cli;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.cli.DataOptions.Input;
import dev.tardif.engine.derive.ClaimSegments;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.Reading;
import dev.tardif.io.read.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a command's files, whole or cut into segments by {@code --by}. */
final class Segments {
    private static final List<Role<?>> CLAIM_FILES = List.of(Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS);

    private Segments() {}

    /** Reads the files whole, and says what was left out of them. */
    static Book whole(List<Input> files, Console console) {
        return new Book(files.stream().map(file -> read(file, console)).toList(), Map.of());
    }

    private static Reading read(Input file, Console console) {
        Reading reading = DatasetReader.read(file.role(), file.source(), file.options());
        reportLeftOut(file, reading.leftOut(), console);
        return reading;
    }

    private static void reportLeftOut(Input file, List<Text> parts, Console console) {
        parts.forEach(part -> console.provenance().leftOut(file, part));
        List<Text> said = new ArrayList<>(parts.subList(0, Math.min(parts.size(), Batch.MOST_SAID)));
        if (parts.size() > said.size()) {
            said.add(Text.of("{0} more parts.", "{0} autres éléments.", parts.size() - said.size()));
        }
        said.forEach(part -> console.note(Text.of("Left out of {0}: {1}", "Écarté de {0} : {1}", file.role(), part)));
    }

    /**
     * Returns each segment's data by its key, in the order of the files. Triangles and pyramids are cut, and so are
     * claim files, on a column of any of the three. Any other file is cut on those of the columns that it has, and
     * shared if it has none. Getting the data of a segment that cannot be read throws its refusal.
     */
    static Map<Map<String, String>, Supplier<Book>> by(List<String> columns, List<Input> files, Console console) {
        List<Reading> whole = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        Set<Map<String, String>> keys = new LinkedHashSet<>();
        for (Input file : files) {
            List<String> own = columnsOf(file, columns);
            if (own.isEmpty()) {
                whole.add(read(file, console));
                if (!CLAIM_FILES.contains(file.role())
                        && !file.role().equals(Role.INDEX)
                        && file.role().type() != Curve.class) {
                    console.warn(Text.of(
                            "The input {0} has none of the columns {1}: every segment gets the whole of it.",
                            "La donnée {0} n'a aucune des colonnes {1} : chaque segment la reçoit en entier.",
                            file.role(),
                            columns));
                }
            } else {
                Cut cut = Cut.of(file, own);
                reportLeftOut(file, cut.leftOut(), console);
                cuts.add(cut);
                keys.addAll(own.equals(columns) ? cut.segments().keySet() : Set.of());
            }
        }
        Inputs shared = new Book(whole, Map.of()).inputs();
        boolean claims = !Collections.disjoint(shared.roles(), CLAIM_FILES);
        if (claims) {
            if (!shared.roles().contains(Role.CLAIMS)) {
                throw new Refusal(
                        "--by on contracts or movements needs their claims too. Beside a pyramid, give premiums by segment.",
                        "--by sur des contrats ou des mouvements demande aussi leurs sinistres. Avec une pyramide, fournissez plutôt les primes (premiums) par segment.");
            }
            keys.addAll(ClaimSegments.keys(shared, columns));
        }
        if (keys.isEmpty()) {
            throw new Refusal(
                    "--by needs an input that has the columns {0}.",
                    "--by demande une donnée qui ait les colonnes {0}.", columns);
        }
        Map<Map<String, String>, Supplier<Book>> books = new LinkedHashMap<>();
        for (Map<String, String> key : keys) {
            books.put(key, () -> {
                List<Reading> readings = new ArrayList<>(whole);
                cuts.forEach(cut -> readings.add(cut.reading(key)));
                return new Book(readings, claims ? key : Map.of());
            });
        }
        return books;
    }

    private static List<String> columnsOf(Input file, List<String> columns) {
        if (file.role().type() == Triangle.class || file.role().type() == Pyramid.class) {
            return columns;
        }
        return CLAIM_FILES.contains(file.role())
                ? List.of()
                : DatasetReader.columnsAmong(file.role(), file.source(), file.options(), columns);
    }

    /** One file's segments, by their values in the columns that it has. */
    private record Cut(Role<?> role, List<String> columns, Map<Map<String, String>, Segment> segments) {
        static Cut of(Input file, List<String> columns) {
            Map<Map<String, String>, Segment> segments = new LinkedHashMap<>();
            for (Segment segment : DatasetReader.readBy(file.role(), file.source(), file.options(), columns)) {
                segments.put(segment.key(), segment);
            }
            return new Cut(file.role(), columns, segments);
        }

        List<Text> leftOut() {
            return segments.values().stream()
                    .filter(segment -> segment.refusal().isEmpty())
                    .flatMap(segment -> segment.reading().leftOut().stream())
                    .distinct()
                    .toList();
        }

        Reading reading(Map<String, String> key) {
            Map<String, String> own = new HashMap<>(key);
            own.keySet().retainAll(columns);
            Segment segment = segments.get(own);
            if (segment == null) {
                throw new Refusal(
                        "The input {0} has no row for this segment.",
                        "La donnée {0} n'a aucune ligne pour ce segment.", role);
            }
            return segment.reading();
        }
    }

    /** Returns a segment's name: its values, with a slash between them. */
    static String name(Map<String, String> key) {
        return String.join("/", key.values());
    }
}
