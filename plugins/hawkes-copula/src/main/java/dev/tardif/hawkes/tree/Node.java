package dev.tardif.hawkes.tree;

import org.jspecify.annotations.Nullable;

/**
 * A node of a tree as it was grown.
 *
 * @param mean the weighted mean response of its rows
 */
record Node(double mean, @Nullable Fork fork) {
    /**
     * What hangs from a node.
     *
     * @param gain by how much this split alone lowers the loss
     * @param price the cost of a leaf from which on pruning removes this split
     */
    record Fork(Split split, double gain, double price, Node left, Node right) {}

    /** Makes an inner node. Its price is the cost of a leaf at which the best subtree under it stops paying for itself. */
    static Node of(double mean, Split split, double gain, Node left, Node right) {
        double price = gain;
        while (true) {
            double[] kept = {gain, 1};
            left.addSplitsDearerThan(price, kept);
            right.addSplitsDearerThan(price, kept);
            double next = kept[0] / kept[1];
            if (next <= price) {
                return new Node(mean, new Fork(split, gain, price, left, right));
            }
            price = next;
        }
    }

    private void addSplitsDearerThan(double price, double[] gainAndCount) {
        if (fork != null && fork.price > price) {
            gainAndCount[0] += fork.gain;
            gainAndCount[1]++;
            fork.left.addSplitsDearerThan(price, gainAndCount);
            fork.right.addSplitsDearerThan(price, gainAndCount);
        }
    }
}
