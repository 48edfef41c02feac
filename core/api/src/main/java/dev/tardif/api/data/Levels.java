package dev.tardif.api.data;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The distinct texts of a column, end to end in one string: millions of ids then cost no object each. */
final class Levels extends AbstractList<String> implements RandomAccess {
    static final Levels NONE = of(List.of());

    private final String letters;
    private final int[] starts;

    private Levels(String letters, int[] starts) {
        this.letters = letters;
        this.starts = starts;
    }

    static Levels of(List<String> texts) {
        if (texts instanceof Levels levels) {
            return levels;
        }
        StringBuilder letters = new StringBuilder();
        int[] starts = new int[texts.size() + 1];
        int level = 0;
        for (String text : texts) {
            starts[++level] = letters.append(Objects.requireNonNull(text)).length();
        }
        return new Levels(letters.toString(), starts);
    }

    @Override
    public String get(int level) {
        return letters.substring(starts[level], starts[level + 1]);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }

    /** Returns, for each text here, its index among the others, or -1. */
    int[] indicesIn(Levels others) {
        // Open addressing. A slot holds a hash above an index plus one, so that most probes touch nothing else.
        long[] slots = new long[4 * Integer.highestOneBit(others.size() + 1)];
        for (int other = 0; other < others.size(); other++) {
            int hash = others.hash(other);
            int slot = hash & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = (long) hash << 32 | (other + 1);
        }
        int[] indices = new int[size()];
        int next = 0;
        for (int level = 0; level < indices.length; level++) {
            // Two exports of one book mostly list their ids in the same order.
            indices[level] = next < others.size() && matches(level, others, next) ? next : find(level, others, slots);
            next = indices[level] + 1;
        }
        return indices;
    }

    private int find(int level, Levels others, long[] slots) {
        int hash = hash(level);
        for (int slot = hash & (slots.length - 1); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >>> 32) == hash && matches(level, others, (int) slots[slot] - 1)) {
                return (int) slots[slot] - 1;
            }
        }
        return -1;
    }

    private boolean matches(int level, Levels others, int other) {
        int length = starts[level + 1] - starts[level];
        return length == others.starts[other + 1] - others.starts[other]
                && letters.regionMatches(starts[level], others.letters, others.starts[other], length);
    }

    private int hash(int level) {
        int hash = 0;
        for (int at = starts[level]; at < starts[level + 1]; at++) {
            hash = (hash + letters.charAt(at)) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        return hash;
    }
}
