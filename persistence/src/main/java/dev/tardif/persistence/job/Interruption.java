package dev.tardif.persistence.job;

/** Says that work was cut off from outside, so that it may be done again. */
final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean byHost;

    /** Only what the host did on purpose costs the run no attempt: any other stop could be the method's own doing. */
    Interruption(boolean byHost) {
        super("The worker was stopped", null, true, false);
        this.byHost = byHost;
    }

    boolean byHost() {
        return byHost;
    }
}
