package dev.tardif.engine;

import dev.tardif.api.RunContext.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Shares numbered blocks of work between threads, each block with a random stream of its own. */
public final class ParallelLoop {
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "tardif-parallel");
        thread.setDaemon(true);
        thread.setContextClassLoader(ParallelLoop.class.getClassLoader());
        return thread;
    });

    private final SplittableRandom[] streams;
    private final Block block;
    private final AtomicInteger next = new AtomicInteger();
    private int failedBlock = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private ParallelLoop(int blocks, long seed, Block block) {
        // Split before any thread starts, so that a stream depends on its block's number alone.
        SplittableRandom root = new SplittableRandom(seed);
        streams = new SplittableRandom[blocks];
        for (int index = 0; index < blocks; index++) {
            streams[index] = root.split();
        }
        this.block = block;
    }

    /** Runs every block on at most so many threads, and throws again the failure of the lowest block that had one. */
    public static void run(int blocks, long seed, int threads, Block block) {
        ParallelLoop loop = new ParallelLoop(blocks, seed, block);
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, blocks); helper++) {
            helpers.add(CompletableFuture.runAsync(() -> loop.work(loader), HELPERS));
        }
        loop.work(loader);
        helpers.forEach(CompletableFuture::join);
        loop.rethrow();
    }

    private void work(@Nullable ClassLoader loader) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        for (int index = next.getAndIncrement(); index < streams.length; index = next.getAndIncrement()) {
            try {
                // The streams lie side by side in memory; a thread that drew from them would fight for cache lines.
                block.run(index, streams[index].split());
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            }
        }
        thread.setContextClassLoader(before);
    }

    private synchronized void fail(int index, Throwable thrown) {
        next.set(streams.length);
        if (index < failedBlock) {
            failedBlock = index;
            failure = thrown;
        }
    }

    private synchronized void rethrow() {
        if (failure instanceof RuntimeException thrown) {
            throw thrown;
        }
        if (failure instanceof Error thrown) {
            throw thrown;
        }
    }
}
