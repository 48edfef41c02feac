package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Reads a file in a role. Whatever is wrong with the file or the options comes as a {@link Refusal} that names the
 * file, the place and the cause.
 */
public final class DatasetReader {
    private final Source source;
    private final ReadOptions options;
    /** What a refusal is about: the file, and its sheet once that is known. */
    private Text place;

    private DatasetReader(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        place = Text.plain(source.name());
    }

    /** Reads a file. A role that is not a standard one is read by its kind of dataset. */
    public static Reading read(Role<?> role, Source source, ReadOptions options) {
        return readBy(role, source, options, List.of()).get(0).reading();
    }

    /**
     * Reads a file once, and gives a segment for each distinct set of values in some columns, in the file's order. A
     * segment that cannot be read holds its own refusal and does not stop the others.
     */
    public static List<Segment> readBy(Role<?> role, Source source, ReadOptions options, List<String> columns) {
        DatasetReader reader = new DatasetReader(source, options);
        return reader.guarded(() -> reader.segments(role, columns));
    }

    /** Returns those of some names that are headings of the file's table, without reading its rows. */
    public static List<String> columnsAmong(Role<?> role, Source source, ReadOptions options, List<String> names) {
        return new DatasetReader(source, options).guarded(() -> {
            Book book = Book.open(source, options);
            if (role.type() == Curve.class && Eiopa.isOne(book, options)) {
                return List.of();
            }
            Header header = Located.in(book, role, source, options).layout().header();
            return names.stream().filter(name -> header.indexOf(name) >= 0).toList();
        });
    }

    /** Returns the standard role that a file most looks like, or {@link Role#TRIANGLE} if it looks like none. */
    public static Role<?> guessRole(Source source, ReadOptions options) {
        return new DatasetReader(source, options).<Role<?>>guarded(() -> {
            Book book = Book.open(source, options);
            if (Eiopa.isOne(book, options)) {
                return Role.CURVE;
            }
            for (Sheet sheet : book.candidates(options)) {
                Role<?> role = Layouts.guess(Line.headOf(sheet), source.stem(), options);
                if (role != null) {
                    return role;
                }
            }
            return Role.TRIANGLE;
        });
    }

    /** Returns the names of a workbook's sheets, or nothing for a text. */
    public static List<String> sheets(Source source) {
        return new DatasetReader(source, ReadOptions.none())
                .guarded(() -> Book.open(source, ReadOptions.none()).names());
    }

    private List<Segment> segments(Role<?> role, List<String> by) throws IOException {
        options.checkFor(role);
        Book book = Book.open(source, options);
        Notes notes = new Notes(options);
        if (role.type() == Curve.class && by.isEmpty() && Eiopa.isOne(book, options)) {
            Inputs curve = Inputs.of(role, Eiopa.read(book, options, notes));
            return List.of(new Segment(Map.of(), notes.reading(role, curve, place, List.of(), book.names()), null));
        }
        Located located = Located.in(book, role, source, options);
        place = located.place();
        describe(book, located, notes);
        Table table = Table.load(located.sheet(), located.layout(), source.stem());
        DecimalMark.settle(table, notes);
        List<Integer> columns =
                by.stream().map(name -> RowChoice.column(table, name)).toList();
        columns.forEach(
                column -> table.texts(column).warnOfLookAlikes(table.header().name(column), notes));
        Set<Integer> serving = new HashSet<>(columns);
        int[] rows = Duplicates.withoutTotals(
                table, RowChoice.where(table, Body.rows(table, notes), serving, notes), serving, notes);
        if (rows.length == 0) {
            throw new Refusal("The table has no row of data.", "Le tableau n'a aucune ligne de données.");
        }
        Body.listIdleColumns(table, rows, serving, notes);
        Layout.Maker maker = located.layout().prepare(table, rows, notes);
        List<String> headings = List.copyOf(table.header().line().filled());
        List<Segment> segments = new ArrayList<>();
        for (int[] part : columns.isEmpty() ? new int[][] {rows} : RowChoice.segments(table, rows, columns)) {
            Map<String, String> key = new LinkedHashMap<>();
            for (int at = 0; at < by.size(); at++) {
                key.put(by.get(at), table.text(part[0], columns.get(at)));
            }
            try {
                Notes own = notes.copy();
                Body.checkWidths(table, part, own);
                Inputs inputs = maker.make(part, own);
                segments.add(new Segment(key, own.reading(role, inputs, place, headings, book.names()), null));
            } catch (Refusal refusal) {
                segments.add(new Segment(key, null, placed(refusal.text())));
            }
        }
        return segments;
    }

    private void describe(Book book, Located located, Notes notes) {
        String sheet = located.sheet().name();
        if (!sheet.isEmpty()) {
            notes.infer(Option.SHEET, sheet);
        }
        for (String other : book.names()) {
            if (!other.equals(sheet)) {
                notes.leaveOut("Sheet \"{0}\".", "Feuille « {0} ».", other);
            }
        }
        located.sheet().describe(notes);
        Layout layout = located.layout();
        if (!layout.header().written()) {
            notes.infer(
                    "",
                    Text.of("Headings", "En-têtes"),
                    Text.of("None: columns are taken in order", "Aucun : les colonnes sont prises dans l'ordre"));
        }
        if (!options.has(Option.UNIT)
                && layout.header()
                        .mentions(
                                layout.amounts(),
                                "k€",
                                "keur",
                                "m€",
                                "millier",
                                "million",
                                "thousand",
                                "'000",
                                "(000")) {
            notes.warn(
                    "A title speaks of thousands or millions, but amounts are taken as written. The option unit scales them.",
                    "Un titre parle de milliers ou de millions, mais les montants sont pris tels quels. L'option unit les convertit.");
        }
    }

    private interface Work<T> {
        T run() throws IOException;
    }

    private <T> T guarded(Work<T> work) {
        try {
            return work.run();
        } catch (Refusal refusal) {
            throw placed(refusal.text());
        } catch (NoSuchFileException absent) {
            throw placed(Text.of("There is no such file.", "Ce fichier n'existe pas."));
        } catch (AccessDeniedException denied) {
            throw placed(Text.of("The file may not be read.", "La lecture de ce fichier n'est pas permise."));
        } catch (IOException unreadable) {
            throw placed(Text.of(
                    "The file is damaged or cannot be read ({0}).",
                    "Le fichier est endommagé ou illisible ({0}).", Objects.toString(unreadable.getMessage(), "EOF")));
        } catch (OutOfMemoryError full) {
            // All that was held belonged to this reading, and is free again.
            throw placed(Text.of(
                    "The file does not fit in the {0} MB of memory that Java was given.",
                    "Le fichier ne tient pas dans les {0} Mo de mémoire alloués à Java.",
                    Runtime.getRuntime().maxMemory() >> 20));
        }
    }

    private Refusal placed(Text cause) {
        return new Refusal(Notes.in(place, cause));
    }
}
