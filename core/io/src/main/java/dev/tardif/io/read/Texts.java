package dev.tardif.io.read;

import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A column of texts, each row a code into the distinct ones. Code 0 is the empty text. */
final class Texts {
    private static final int FIRST_ACCENT = 0x300;

    /** More labels than these are names or ids, not segments. */
    private static final int MOST_SEGMENTS = 1000;

    private char[] letters = new char[64];
    private int[] ends = new int[8];
    private int levels = 1;
    /** Open addressing; a slot holds a text's hash above its code, so that most probes touch nothing else. */
    private long[] slots = new long[16];

    private int[] codes = new int[0];
    private int lastCode;

    /** Sets a row's text. Rows come in order, and those that are skipped are empty. */
    void set(int row, char[] text, int from, int to) {
        if (from == to) {
            return;
        }
        if (row >= codes.length) {
            codes = Arrays.copyOf(codes, row + row / 2 + 16);
        }
        if (!holds(lastCode, text, from, to)) {
            lastCode = intern(text, from, to);
        }
        codes[row] = lastCode;
    }

    int code(int row) {
        return row < codes.length ? codes[row] : 0;
    }

    int levels() {
        return levels;
    }

    String level(int code) {
        return code == 0 ? "" : Row.text(letters, ends[code - 1], ends[code]);
    }

    /** The texts of some codes, each made only when it is read. */
    List<String> levels(int[] wanted) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return level(wanted[index]);
            }

            @Override
            public int size() {
                return wanted.length;
            }
        };
    }

    /** What each row's code stands for. */
    int[] recoded(int[] rows, int[] valueOfCode) {
        int[] values = new int[rows.length];
        Arrays.setAll(values, at -> valueOfCode[code(rows[at])]);
        return values;
    }

    String text(int row) {
        return level(code(row));
    }

    /** The codes that some rows have, in the order in which they first appear. */
    int[] used(int[] rows) {
        boolean[] seen = new boolean[levels];
        int[] used = new int[Math.min(levels, rows.length)];
        int count = 0;
        for (int row : rows) {
            if (!seen[code(row)]) {
                seen[code(row)] = true;
                used[count++] = code(row);
            }
        }
        return Arrays.copyOf(used, count);
    }

    /** Warns of two labels that differ only in case, accents or punctuation, and so would part one segment in two. */
    void warnOfLookAlikes(String column, Notes notes) {
        Map<String, String> byKey = new HashMap<>();
        for (int code = 1; code < levels && levels <= MOST_SEGMENTS; code++) {
            String key = Wording.plain(level(code)).replaceAll("[ _]|(?<=\\p{L})[-.'](?!\\d)", "");
            String other = byKey.putIfAbsent(key, level(code));
            if (other != null) {
                notes.warn(
                        "The column \"{0}\" has both \"{1}\" and \"{2}\", which are taken as different.",
                        "La colonne « {0} » contient à la fois « {1} » et « {2} », traités comme distincts.",
                        column,
                        Wording.brief(other),
                        Wording.brief(level(code)));
                return;
            }
        }
    }

    /** Reads the first rows as numbers. */
    Amounts asAmounts(int rows) {
        Amounts amounts = new Amounts();
        for (int row = 0; row < rows; row++) {
            if (code(row) > 0) {
                amounts.set(row, letters, ends[code(row) - 1], ends[code(row)]);
            }
        }
        return amounts;
    }

    private boolean holds(int code, char[] text, int from, int to) {
        return code > 0 && Arrays.equals(letters, ends[code - 1], ends[code], text, from, to);
    }

    private int intern(char[] text, int from, int to) {
        int hash = 0;
        int bits = 0;
        for (int at = from; at < to; at++) {
            hash = (hash + text[at]) * 0x9E3779B1;
            hash ^= hash >>> 15;
            bits |= text[at];
        }
        // "é" may also be written as an e and an accent, and must not make a second label.
        if (bits >= FIRST_ACCENT
                && !Normalizer.isNormalized(CharBuffer.wrap(text, from, to - from), Normalizer.Form.NFC)) {
            char[] composed = Normalizer.normalize(CharBuffer.wrap(text, from, to - from), Normalizer.Form.NFC)
                    .toCharArray();
            return intern(composed, 0, composed.length);
        }
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >>> 32) == hash && holds((int) slots[slot], text, from, to)) {
                return (int) slots[slot];
            }
        }
        int start = ends[levels - 1];
        if (start + to - from > letters.length) {
            letters = Arrays.copyOf(letters, (int) Math.min(Integer.MAX_VALUE - 8, 2L * (start + to - from)));
        }
        if (levels == ends.length) {
            ends = Arrays.copyOf(ends, 2 * levels);
        }
        System.arraycopy(text, from, letters, start, to - from);
        ends[levels] = start + to - from;
        slots[slot] = (long) hash << 32 | levels;
        if (++levels > slots.length / 2) {
            rehash();
        }
        return levels - 1;
    }

    private void rehash() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
