package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.cli.DataOptions.Input;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.Reading;
import dev.tardif.io.read.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a command's files, whole or cut into segments by {@code --by}. */
final class Segments {
    private Segments() {}

    /** Reads the files whole, and says what was left out of them. */
    static Book whole(List<Input> files, Console console) {
        return new Book(files.stream().map(file -> read(file, console)).toList(), Map.of());
    }

    private static Reading read(Input file, Console console) {
        Reading reading = DatasetReader.read(file.role(), file.source(), file.options());
        reading.leftOut()
                .forEach(part ->
                        console.note(Text.of("Left out of {0}: {1}", "Écarté de {0} : {1}", file.role(), part)));
        return reading;
    }

    /**
     * Returns each segment's data by its key, in the order of the files. Indices and curves are shared; every other file
     * is cut. Getting the data of a segment that cannot be read throws its refusal.
     */
    static Map<Map<String, String>, Supplier<Book>> by(List<String> columns, List<Input> files, Console console) {
        List<Reading> shared = new ArrayList<>();
        Map<Input, Map<Map<String, String>, Segment>> cut = new LinkedHashMap<>();
        for (Input file : files) {
            if (file.role().equals(Role.INDEX) || file.role().type() == Curve.class) {
                shared.add(read(file, console));
            } else {
                Map<Map<String, String>, Segment> segments = new LinkedHashMap<>();
                DatasetReader.readBy(file.role(), file.source(), file.options(), columns)
                        .forEach(each -> segments.put(each.key(), each));
                cut.put(file, segments);
            }
        }
        if (cut.isEmpty()) {
            throw new Refusal(
                    "--by needs an input to cut into segments.", "--by demande une donnée à découper en segments.");
        }
        Map<Map<String, String>, Supplier<Book>> books = new LinkedHashMap<>();
        cut.values()
                .forEach(segments ->
                        segments.keySet().forEach(key -> books.putIfAbsent(key, () -> book(key, cut, shared))));
        return books;
    }

    private static Book book(
            Map<String, String> key, Map<Input, Map<Map<String, String>, Segment>> cut, List<Reading> shared) {
        List<Reading> readings = new ArrayList<>(shared);
        cut.forEach((file, segments) -> {
            Segment segment = segments.get(key);
            if (segment == null) {
                throw new Refusal(
                        "The input {0} has no row for this segment.",
                        "La donnée {0} n'a aucune ligne pour ce segment.", file.role());
            }
            readings.add(segment.reading());
        });
        return new Book(readings, Map.of());
    }

    /** Returns a segment's name: its values, with a slash between them. */
    static String name(Map<String, String> key) {
        return String.join("/", key.values());
    }
}
