package dev.tardif.engine;

/** Watches a run from outside. It is called from any of the run's threads. */
public interface Monitor {
    /** Neither listens nor cancels. */
    Monitor NONE = new Monitor() {};

    /** Hears the share of the work that is done, from 0 to 1. */
    default void progress(double share) {}

    /** Returns whether the run should stop, which it does by a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
