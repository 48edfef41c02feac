package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Finds a text's encoding, in one pass over its bytes that also holds it to the limits before any row is kept. */
final class Encodings {
    private static final int BUFFER = 1 << 16;

    private long bytes;
    private long lines = 1;
    private int lineLength;
    private byte previous;
    private int continuations;
    private boolean notUtf8;
    private long firstForeignLine;
    private long firstUtf8Line;

    private Encodings() {}

    static Charset of(Source.Opener text, ReadOptions options) throws IOException {
        Charset charset = options.find(Option.ENCODING).map(Encodings::named).orElse(null);
        Encodings survey = new Encodings();
        try (InputStream in = text.open()) {
            byte[] buffer = new byte[BUFFER];
            int read = in.readNBytes(buffer, 0, BUFFER);
            if (charset == null) {
                charset = wide(buffer, read);
            }
            if (charset == null && isBinary(buffer, read)) {
                throw new Refusal(
                        "This is neither text nor an Excel workbook.", "Ce n'est ni du texte ni un classeur Excel.");
            }
            for (; read > 0; read = in.read(buffer)) {
                survey.take(buffer, read);
            }
        }
        return charset == null ? survey.narrow() : charset;
    }

    private void take(byte[] buffer, int length) {
        bytes += length;
        if (bytes > Limits.TEXT_BYTES) {
            throw Limits.text();
        }
        ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < length; at++) {
            at += continuations == 0 ? skipPlain(words, at, length) : 0;
            byte next = buffer[at];
            if (next < 0 || continuations > 0) {
                followUtf8(next & 0xFF);
            }
            if (next == '\n' || next == '\r') {
                lines += next == '\n' && previous == '\r' ? 0 : 1;
                lineLength = 0;
            } else if (++lineLength > Limits.LINE_BYTES) {
                throw Limits.line(lines);
            }
            previous = next == 0 ? previous : next;
        }
    }

    /** Passes over printable ASCII, eight bytes at a time and short of the last byte. Returns how many it passed. */
    private int skipPlain(ByteBuffer words, int from, int length) {
        int at = from;
        long special = 0;
        while (special == 0 && at + Long.BYTES < length) {
            long word = words.getLong(at);
            // A byte's top bit is set here if it was, or if the byte is below 14, as line ends are.
            special = (word | (word - 0x0E0E0E0E0E0E0E0EL)) & 0x8080808080808080L;
            at += Long.numberOfTrailingZeros(special) / Byte.SIZE;
        }
        lineLength += at - from;
        if (lineLength > Limits.LINE_BYTES) {
            throw Limits.line(lines);
        }
        previous = at > from ? words.get(at - 1) : previous;
        return at - from;
    }

    /** RFC 3629, section 4: a leading byte says how many bytes from 80 to BF follow. */
    private void followUtf8(int next) {
        if (continuations > 0 && (next & 0xC0) == 0x80) {
            // Windows-1252 pairs such as "É»" look like UTF-8 too; only the likes of "é" prove it.
            firstUtf8Line = firstUtf8Line == 0 && previous == (byte) 0xC3 ? lines : firstUtf8Line;
            continuations--;
        } else if (continuations == 0 && next >= 0xC2 && next <= 0xF4) {
            continuations = next < 0xE0 ? 1 : next < 0xF0 ? 2 : 3;
        } else {
            firstForeignLine = notUtf8 ? firstForeignLine : lines;
            notUtf8 = true;
            continuations = 0;
        }
    }

    private Charset narrow() {
        if (notUtf8 && firstUtf8Line > 0) {
            throw new Refusal(
                    "The text mixes UTF-8 (line {0}) with another encoding (line {1}). Save the file again, or set the option encoding to windows-1252.",
                    "Le texte mêle de l'UTF-8 (ligne {0}) et un autre encodage (ligne {1}). Enregistrez de nouveau le fichier, ou donnez à l'option encoding la valeur windows-1252.",
                    firstUtf8Line,
                    firstForeignLine);
        }
        return notUtf8 || continuations > 0 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    /** UTF-16 shows by its mark, or by the zero in every other byte of digits and Latin letters. */
    private static @Nullable Charset wide(byte[] start, int length) {
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        }
        int mark = length < 2 ? 0 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
        if (mark == 0xFFFE || (zeros[1] > length / 4 && zeros[0] <= length / 16)) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xFEFF || (zeros[0] > length / 4 && zeros[1] <= length / 16) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isBinary(byte[] start, int length) {
        int controls = 0;
        for (int at = 0; at < length; at++) {
            controls += start[at] >= 0 && start[at] < '\t' ? 1 : 0;
        }
        return controls > 1 + length / 100;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(
                    "The encoding \"{0}\" is not known. {1}",
                    "L'encodage « {0} » est inconnu. {1}", name, Option.ENCODING.help());
        }
    }
}
