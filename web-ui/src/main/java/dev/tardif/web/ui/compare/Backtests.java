package dev.tardif.web.ui.compare;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tardif.api.Text;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.persistence.job.RunScheduler;
import dev.tardif.persistence.run.Run;
import dev.tardif.web.ui.parts.Problems;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Back-tests of runs, made by the workers apart from any page, and kept in memory. It checks no rights: the caller has
 * got the run from the services.
 */
@Singleton
final class Backtests {
    private static final int KEPT = 2_000;

    private final Cache<Long, Job> jobs =
            Caffeine.newBuilder().maximumSize(KEPT).build();
    private final RunScheduler scheduler;

    /** Quick ones have a line of their own, so that they do not wait behind every long one. */
    private final ExecutorService quick = Executors.newSingleThreadExecutor(Backtests::thread);

    private final ExecutorService slow = Executors.newSingleThreadExecutor(Backtests::thread);

    Backtests(RunScheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** One back-test: under way, done or refused. */
    static final class Job implements Monitor {
        private volatile double progress;
        private volatile boolean cancelled;
        private volatile @Nullable Backtest result;
        private volatile @Nullable Text problem;

        @Override
        public void progress(double share) {
            progress = share;
        }

        double progress() {
            return progress;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        void cancel() {
            cancelled = true;
        }

        boolean underWay() {
            return !cancelled && result == null && problem == null;
        }

        Optional<Backtest> result() {
            return Optional.ofNullable(result);
        }

        Optional<Text> problem() {
            return Optional.ofNullable(problem);
        }
    }

    Optional<Job> find(Run run) {
        return Optional.ofNullable(jobs.getIfPresent(run.id()));
    }

    /** Starts the back-test of a run's method and settings, on the data that it was made on. */
    void start(Run run, boolean isQuick) {
        Job job = new Job();
        jobs.put(run.id(), job);
        (isQuick ? quick : slow).execute(() -> {
            try {
                job.result = scheduler.backtest(run.recipe(), Backtest.DEFAULT_CLOSINGS, job);
            } catch (CancellationException stopped) {
                job.cancel();
            } catch (RuntimeException failure) {
                job.problem = Problems.explain(failure);
            }
        });
    }

    @PreDestroy
    void stop() {
        jobs.asMap().values().forEach(Job::cancel);
        quick.shutdownNow();
        slow.shutdownNow();
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "back-test");
        thread.setDaemon(true);
        return thread;
    }
}
