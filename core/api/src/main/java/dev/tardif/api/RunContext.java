package dev.tardif.api;

import dev.tardif.api.exhibit.Exhibit;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * What the host offers a running method. It may be called from any thread. Only the host implements it, and later
 * versions may add methods.
 */
public interface RunContext {
    /** Tells the user of something doubtful. A warning given twice is shown once. */
    void warn(Text warning);

    /** Returns whether any exhibit is wanted, so that a method can skip work that only exhibits need. */
    boolean wantsExhibits();

    /**
     * Adds an exhibit, calling the supplier at once if this one is wanted and never otherwise.
     *
     * @param id a stable name, unique in the run, such as {@code link-ratios}
     */
    void exhibit(String id, Supplier<Exhibit> exhibit);

    /** Reports the share of the work that is done, from 0 to 1. */
    void progress(double share);

    /**
     * Stops the run if the user has cancelled it. Call it several times a second in long loops.
     *
     * @throws java.util.concurrent.CancellationException which the method lets through
     */
    void checkCancelled();

    /**
     * Runs blocks of work on the run's threads, and returns when all are done. A block's random stream depends only on
     * the seed and the block's number, so a result does not depend on the number of threads as long as each block
     * writes to its own place. Cancellation is checked before each block; the first failure is thrown again here.
     */
    void parallel(int blocks, long seed, Block block);

    /** One block of a parallel loop. */
    @FunctionalInterface
    interface Block {
        /** Does the work of the block with this number, counted from 0. */
        void run(int block, RandomGenerator random);
    }
}
