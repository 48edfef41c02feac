package dev.tardif.io.read;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.tardif.api.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Separated text, read with one encoding and one separator. */
final class TextSheet implements Sheet {
    /** In order of preference: a comma, which may also be a decimal mark, comes last. */
    private static final String SEPARATORS = "\t;|,";

    private static final List<String> SEPARATOR_NAMES = List.of("tab", "semicolon", "bar", "comma");
    private static final int SAMPLE = 1 << 15;

    private final String name;
    private final Source.Opener bytes;
    private final Charset charset;
    private final char separator;
    private final boolean declared;

    private TextSheet(String name, Source.Opener bytes, Charset charset, char separator, boolean declared) {
        this.name = name;
        this.bytes = bytes;
        this.charset = charset;
        this.separator = separator;
        this.declared = declared;
    }

    /** The ways to read a text, the likeliest separator first. */
    static List<Sheet> readings(String name, Source.Opener bytes, ReadOptions options) throws IOException {
        Charset charset = Encodings.of(bytes, options);
        String sample;
        try (InputStream in = bytes.open()) {
            sample = new String(in.readNBytes(SAMPLE), charset).replace("\uFEFF", "");
        }
        int mark = sample.startsWith("\"") ? 5 : 4;
        boolean declared = sample.length() > mark
                && sample.regionMatches(true, mark - 4, "sep=", 0, 4)
                && SEPARATORS.indexOf(sample.charAt(mark)) >= 0;
        String separators = options.find(Option.SEPARATOR)
                .map(given -> String.valueOf(SEPARATORS.charAt(SEPARATOR_NAMES.indexOf(given))))
                .orElse(declared ? sample.substring(mark, mark + 1) : likelySeparators(sample));
        List<Sheet> readings = new ArrayList<>();
        for (int at = 0; at < separators.length(); at++) {
            readings.add(new TextSheet(name, bytes, charset, separators.charAt(at), declared));
        }
        return readings;
    }

    /** The separators found, outside quotes, on at least half as many lines as the commonest. */
    private static String likelySeparators(String sample) {
        int[] lines = new int[SEPARATORS.length()];
        int seen = 0;
        int most = 0;
        boolean quoted = false;
        for (int at = 0; at < sample.length(); at++) {
            char letter = sample.charAt(at);
            int kind = SEPARATORS.indexOf(letter);
            if (letter == '\n' || letter == '\r') {
                seen = 0;
                quoted = false;
            } else if (letter == '"') {
                quoted = !quoted;
            } else if (kind >= 0 && !quoted && (seen & 1 << kind) == 0) {
                seen |= 1 << kind;
                most = Math.max(most, ++lines[kind]);
            }
        }
        StringBuilder likely = new StringBuilder();
        for (int kind = 0; kind < lines.length; kind++) {
            if (lines[kind] > 0 && 2 * lines[kind] >= most) {
                likely.append(SEPARATORS.charAt(kind));
            }
        }
        return most == 0 ? "," : likely.toString();
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        Cells cells = new Cells();
        try (CsvReader<Row> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(2 * Limits.LINE_BYTES)
                .build(cells, new Ended(new InputStreamReader(bytes.open(), charset.newDecoder())))) {
            for (Row row : rows) {
                if (row.size() == 1 && row.to(0) == 1 && row.letters()[0] == Ended.END) {
                    return;
                }
                if (!row.isBlank() && row.letters()[row.to(row.size()) - 1] == Ended.END) {
                    throw badQuote(row.line());
                }
                if (row.size() > Limits.COLUMNS) {
                    throw Limits.columns(row.line());
                }
                if (!row.isBlank() && !(declared && row.line() == 1) && !visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException malformed) {
            throw badQuote(cells.row.line());
        } catch (UncheckedIOException unreadable) {
            if (unreadable.getCause() instanceof CharacterCodingException) {
                throw new Refusal(
                        "The text is not in {0}. Set the option encoding.",
                        "Le texte n'est pas en {0}. Renseignez l'option encoding.", charset.name());
            }
            throw unreadable.getCause();
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public void describe(Notes notes) {
        notes.infer(Option.ENCODING, charset.name());
        notes.infer(Option.SEPARATOR, SEPARATOR_NAMES.get(SEPARATORS.indexOf(separator)));
    }

    private static Refusal badQuote(int line) {
        return new Refusal(
                "Line {0} opens a quote that does not close at the end of a cell.",
                "La ligne {0} ouvre un guillemet qui ne se ferme pas en fin de cellule.", line);
    }

    /** Takes the parser's cells without making a string of each. */
    private static final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
        private final Row row = new Row();

        @Override
        protected void handleBegin(long line) {
            row.start((int) Math.min(line, Integer.MAX_VALUE));
        }

        @Override
        protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
            // The parser sees a quote only right after the separator, not in: 2020, "paid"
            int start = offset;
            int end = offset + length;
            while (start < end && text[start] == ' ') {
                start++;
            }
            boolean wrapped = !quoted && end - start > 1 && text[start] == '"' && text[end - 1] == '"';
            row.add(text, wrapped ? start + 1 : start, end - start - (wrapped ? 2 : 0));
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }

    /**
     * Drops the byte-order mark, and adds a last line. The parser lets an open quote swallow the rest of the file;
     * the last line, found inside a cell, shows that it did.
     */
    private static final class Ended extends Reader {
        static final char END = '\uFFFF';

        private final Reader text;
        private final CharBuffer ending = CharBuffer.wrap("\n" + END);
        private boolean started;

        Ended(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = text.read(buffer, offset, started ? length : 1);
            boolean mark = !started && read == 1 && buffer[offset] == '\uFEFF';
            started = true;
            if (mark) {
                return read(buffer, offset, length);
            }
            return read >= 0 ? read : ending.read(CharBuffer.wrap(buffer, offset, length));
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
