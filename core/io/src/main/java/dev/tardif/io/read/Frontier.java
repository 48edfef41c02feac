package dev.tardif.io.read;

import java.util.Arrays;

/** How far each origin's cells go: from this follow the grain, the last diagonal, and which zeros are future. */
final class Frontier {
    static final int NONE = Integer.MIN_VALUE;

    private final int[] lastGiven;
    private final int[] lastNonZero;
    private int lastOrigin = -1;
    private int firstOrigin = Integer.MAX_VALUE;
    private int lastDevelopment = -1;

    Frontier(int origins) {
        lastGiven = new int[origins];
        Arrays.fill(lastGiven, -1);
        lastNonZero = lastGiven.clone();
    }

    void add(int origin, int development, double amount) {
        lastGiven[origin] = Math.max(lastGiven[origin], development);
        if (amount != 0) {
            lastNonZero[origin] = Math.max(lastNonZero[origin], development);
        }
        firstOrigin = Math.min(firstOrigin, origin);
        lastOrigin = Math.max(lastOrigin, origin);
        lastDevelopment = Math.max(lastDevelopment, development);
    }

    int lastDevelopment() {
        return lastDevelopment;
    }

    /** Whether the youngest origin has a zero at the last development, as in a grid whose future is filled. */
    boolean hasZeroCorner() {
        return lastOrigin > firstOrigin
                && lastDevelopment > 0
                && lastGiven[lastOrigin] == lastDevelopment
                && lastNonZero[lastOrigin] < lastDevelopment;
    }

    /**
     * The last diagonal, of any cell or of those that are not zero; or {@link #NONE}. A diagonal is counted in months
     * from the first cell of the first origin.
     */
    int diagonal(boolean nonZero, int originMonths, int developmentMonths) {
        int[] last = nonZero ? lastNonZero : lastGiven;
        int diagonal = NONE;
        for (int origin = 0; origin <= lastOrigin; origin++) {
            diagonal = last[origin] < 0
                    ? diagonal
                    : Math.max(diagonal, origin * originMonths + last[origin] * developmentMonths);
        }
        return diagonal;
    }

    /** The number of origins that end on the last diagonal, were developments so many months apart. */
    int onDiagonal(int originMonths, int developmentMonths) {
        int[] last = hasZeroCorner() ? lastNonZero : lastGiven;
        int diagonal = diagonal(hasZeroCorner(), originMonths, developmentMonths);
        int count = 0;
        for (int origin = 0; origin <= lastOrigin; origin++) {
            count += last[origin] >= 0
                            && diagonal - origin * originMonths - last[origin] * developmentMonths < developmentMonths
                    ? 1
                    : 0;
        }
        return count;
    }

    /** The number of origins that have a cell and stop short of the last development. */
    int unfinished() {
        int count = 0;
        for (int last : hasZeroCorner() ? lastNonZero : lastGiven) {
            count += last >= 0 && last < lastDevelopment ? 1 : 0;
        }
        return count;
    }

    /** The number of origins that fall to zero just after the last diagonal that holds anything else. */
    int falls(int originMonths, int developmentMonths) {
        int diagonal = diagonal(true, originMonths, developmentMonths);
        int count = 0;
        for (int origin = 0; origin <= lastOrigin; origin++) {
            int last = lastNonZero[origin];
            count += last >= 0
                            && lastGiven[origin] > last
                            && origin * originMonths + (last + 1) * developmentMonths > diagonal
                    ? 1
                    : 0;
        }
        return count;
    }
}
