package dev.tardif.hawkes.tree;

import dev.tardif.hawkes.maths.Numbers;

/** A tree's leaves along its last feature, once the others are fixed. */
public final class Slice {
    private final double[] cuts;
    private final int[] leaves;

    /** Takes, and keeps, rising cuts, and the leaves before, between and after them. */
    Slice(double[] cuts, int[] leaves) {
        this.cuts = cuts;
        this.leaves = leaves;
    }

    /** Returns the leaf of a value that is not missing. */
    public int leaf(double value) {
        int passed = 0;
        for (double cut : cuts) {
            passed += 1 - Numbers.below(value, cut);
        }
        return leaves[passed];
    }
}
