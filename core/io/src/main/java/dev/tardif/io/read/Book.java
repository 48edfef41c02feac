package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;

/**
 * A file opened by what its bytes are, whatever its name says.
 *
 * @param sheets a workbook's sheets, or the ways to read a text
 * @param hidden the names of the sheets that are read only when asked for
 */
record Book(List<Sheet> sheets, Set<String> hidden) {
    private static final int GZIP = 0x1F8B;
    private static final int ZIP = 0x504B0304;
    private static final int COMPOUND_FILE = 0xD0CF11E0;

    static Book open(Source source, ReadOptions options) throws IOException {
        int magic;
        try (InputStream in = source.open()) {
            magic = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
        }
        if (magic == ZIP) {
            return ZipBook.open(whole(source), options);
        }
        if (magic == COMPOUND_FILE) {
            return XlsSheet.open(whole(source));
        }
        if (source.size() > Limits.TEXT_BYTES) {
            throw Limits.text();
        }
        return new Book(
                TextSheet.readings("", magic >>> 16 == GZIP ? () -> unzipped(source) : source::open, options),
                Set.of());
    }

    /** The names of the sheets; a text has none. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Sheet sheet : sheets) {
            names.add(sheet.name());
        }
        names.remove("");
        return List.copyOf(names);
    }

    /** The sheets in which to look for the table, each cut to the range. A text has no sheet to choose. */
    List<Sheet> candidates(ReadOptions options) {
        List<String> names = names();
        String chosen = names.isEmpty() ? null : options.find(Option.SHEET).orElse(null);
        int index = chosen == null ? -1 : Wording.indexOf(chosen, names);
        if (chosen != null && index < 0) {
            throw new Refusal(
                    "There is no sheet \"{0}\". The sheets are: {1}.",
                    "Il n'y a pas de feuille « {0} ». Les feuilles sont : {1}.", chosen, Wording.some(names, 30));
        }
        List<Sheet> candidates = new ArrayList<>();
        String range = options.find(Option.RANGE).orElse(null);
        for (Sheet sheet : sheets) {
            if (index < 0 ? !hidden.contains(sheet.name()) : sheet.name().equals(names.get(index))) {
                candidates.add(range == null ? sheet : new CellRange(sheet, range));
            }
        }
        return candidates;
    }

    static Refusal damaged() {
        return new Refusal(
                "The workbook is damaged, locked by a password, or neither .xlsx nor .xls. Save it again as .xlsx or CSV.",
                "Le classeur est endommagé, protégé par un mot de passe, ou n'est ni un .xlsx ni un .xls. Enregistrez-le de nouveau en .xlsx ou en CSV.");
    }

    private static InputStream unzipped(Source source) throws IOException {
        InputStream packed = source.open();
        try {
            return new GZIPInputStream(packed, 1 << 16);
        } catch (IOException damaged) {
            packed.close();
            throw damaged;
        }
    }

    /** A workbook's packed bytes. Both formats keep their table of contents where only random access finds it. */
    private static byte[] whole(Source source) throws IOException {
        if (source.size() > Limits.WORKBOOK_BYTES) {
            throw Limits.workbook();
        }
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(Limits.WORKBOOK_BYTES);
            if (in.read() >= 0) {
                throw Limits.workbook();
            }
            return bytes;
        }
    }
}
