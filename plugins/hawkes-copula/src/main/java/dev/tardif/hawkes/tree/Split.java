package dev.tardif.hawkes.tree;

/**
 * A question that sends a row left or right.
 *
 * @param cut numbers below it go left; NaN for a split on categories
 * @param leftLevels one bit for each category that goes left
 */
record Split(int feature, double cut, Missing missing, long leftLevels) {
    /** Where missing numbers go. If the tree met none, they follow the larger side and the rule does not speak of them. */
    record Missing(boolean left, boolean met) {}

    boolean goesLeft(double value) {
        if (Double.isNaN(cut)) {
            return ((leftLevels >>> (int) value) & 1) != 0;
        }
        return Double.isNaN(value) ? missing.left : value < cut;
    }
}
