package dev.tardif.benchmarks;

/** Says that this machine lacks something that a measurement needs. */
final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Skipped(String reason) {
        super(reason);
    }
}
