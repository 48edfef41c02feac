package dev.tardif.persistence.job;

/** Says that work was cut off through no fault of its own, so that it may be done again. */
final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Interruption() {
        super("The worker was stopped", null, true, false);
    }
}
