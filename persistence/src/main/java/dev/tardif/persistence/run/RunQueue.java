package dev.tardif.persistence.run;

/** Where runs go to be carried out. */
@FunctionalInterface
public interface RunQueue {
    /**
     * Hears of a run once it has been committed as queued. A crash can fall between the two, so the queue must also
     * sweep {@link RunJobs#unfinished}.
     */
    void enqueue(long runId);
}
