package dev.tardif.persistence.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.tardif.api.Refusal;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunJobs;
import dev.tardif.persistence.run.RunQueue;
import dev.tardif.persistence.store.Unavailable;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The durable queue of runs, on db-scheduler. A run whose host falls silent is taken up again, by any host. */
public final class RunScheduler implements RunQueue, AutoCloseable {
    private static final System.Logger LOG = System.getLogger(RunScheduler.class.getName());
    private static final Duration SHORT_RUN = Duration.ofSeconds(3);
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration REPORT = Duration.ofMillis(400);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final Duration SWEEP = Duration.ofSeconds(30);

    private final RunJobs jobs;
    private final Workers workers;
    private final Function<String, Optional<Path>> plugins;
    private final Lanes lanes;
    private final Semaphore backtests;
    private final Task<Void> runTask;
    private final Scheduler scheduler;

    /**
     * Makes a scheduler that queues runs, and carries them out once it is started.
     *
     * @param plugins says where the plugin with a hash lies on this host
     * @param longRuns how many may go on at once. There is always room for a short one besides.
     */
    public RunScheduler(
            DataSource database,
            RunJobs jobs,
            Workers workers,
            Function<String, Optional<Path>> plugins,
            int longRuns) {
        this.jobs = jobs;
        this.workers = workers;
        this.plugins = plugins;
        lanes = new Lanes(longRuns, SHORT_RUN);
        backtests = new Semaphore(longRuns, true);
        runTask = Tasks.custom("run", Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> carryOut(Long.parseLong(instance.getId()))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (complete, job) ->
                                job.reschedule(complete, Instant.now().plus(POLL)));
        scheduler = Scheduler.create(database, runTask)
                .startTasks(Tasks.recurring("sweep", FixedDelay.of(SWEEP)).execute((instance, context) -> sweep()))
                .threads(longRuns + 1)
                .pollingInterval(POLL)
                .enableImmediateExecution()
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .alwaysPersistTimestampInUTC()
                .shutdownMaxWait(RETRY)
                .build();
    }

    public void start() {
        workers.warmUp();
        sweep();
        scheduler.start();
    }

    /** Queues the runs that a crash left between their commit and the queue. */
    private void sweep() {
        jobs.unfinished().forEach(this::enqueue);
    }

    @Override
    public void enqueue(long runId) {
        try {
            scheduler.scheduleIfNotExists(runTask.instance(Long.toString(runId)), Instant.now());
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "Run " + runId + " waits for the next sweep: " + e);
        }
    }

    /** Returns whether the run has ended. If not, it is tried again shortly. */
    private boolean carryOut(long runId) {
        Optional<Run> run = jobs.find(runId).filter(found -> found.status().underWay());
        if (run.isEmpty()) {
            return true;
        }
        try (Lanes.Ticket ticket = lanes.ticket(run.get().recipe())) {
            return ticket.mayStart()
                    && jobs.start(runId)
                            .map(recipe -> attempt(runId, recipe, ticket))
                            .orElse(true);
        }
    }

    private boolean attempt(long runId, RunRecipe recipe, Lanes.Ticket ticket) {
        Watch watch = new Watch(runId, ticket);
        try {
            byte[] outcome = workers.run(locate(recipe), recipe, watch);
            ticket.finishedIn(watch.elapsed());
            jobs.succeed(runId, outcome);
        } catch (Refusal refusal) {
            jobs.fail(runId, refusal.text());
        } catch (CancellationException stopped) {
            return !jobs.putBack(runId);
        } catch (Interruption cut) {
            return cut.byHost() && !jobs.putBack(runId);
        } catch (Unavailable outage) {
            throw outage;
        } catch (RuntimeException fault) {
            LOG.log(Level.ERROR, "Run " + runId + " failed", fault);
            jobs.fail(runId, Message.Failed.through(fault).reason());
        }
        return true;
    }

    private Path locate(RunRecipe recipe) {
        return plugins.apply(recipe.pluginHash())
                .orElseThrow(() -> new Refusal(
                        "The plugin of {0} has been changed or removed since this run was asked for. Run it again.",
                        "Le plugin de {0} a été modifié ou retiré depuis la demande de ce calcul. Relancez-le.",
                        recipe.method()));
    }

    /**
     * Back-tests a run's method, settings and data in a worker, and waits for it. It checks no rights: the caller got the
     * recipe as a user.
     *
     * @throws Refusal if there is nothing to score
     * @throws CancellationException if the monitor asked for it, or the host is stopping
     */
    public Backtest backtest(RunRecipe recipe, int closings, Monitor monitor) {
        if (closings < 1) {
            throw new Refusal("A back-test needs at least one closing.", "Un back-test demande au moins un arrêté.");
        }
        backtests.acquireUninterruptibly();
        try {
            return workers.backtest(locate(recipe), recipe, closings, monitor);
        } catch (Interruption stopped) {
            throw new CancellationException();
        } finally {
            backtests.release();
        }
    }

    /** Stops at once. Runs under way go back to the queue. */
    @Override
    public void close() {
        scheduler.pause();
        workers.close();
        scheduler.stop();
    }

    /** Notes a run's progress, and stops it once it is cancelled or has to give way. */
    private final class Watch implements Monitor {
        private final long runId;
        private final Lanes.Ticket ticket;
        private @Nullable Instant begun;
        private Instant reported = Instant.now();
        private double share;

        Watch(long runId, Lanes.Ticket ticket) {
            this.runId = runId;
            this.ticket = ticket;
        }

        /** Counts from the worker's first word, so that the start of a new process is not held against the run. */
        Duration elapsed() {
            return begun == null ? Duration.ZERO : Duration.between(begun, Instant.now());
        }

        @Override
        public void progress(double done) {
            begun = begun == null ? Instant.now() : begun;
            share = done;
        }

        @Override
        public boolean isCancelled() {
            if (Instant.now().isBefore(reported.plus(REPORT))) {
                return false;
            }
            reported = Instant.now();
            if (!ticket.mayGoOn(elapsed())) {
                return true;
            }
            if (ticket.isPlaced()) {
                workers.warmUp();
            }
            try {
                return !jobs.progress(runId, share);
            } catch (RuntimeException databaseAway) {
                // It may be back before the result is due.
                return false;
            }
        }
    }
}
