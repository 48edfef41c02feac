package dev.tardif.api;

/**
 * A way to estimate reserves. List the class in {@code META-INF/services/dev.tardif.api.ReservingMethod} and give it a
 * public constructor without arguments. One instance serves many runs at once, so it keeps no state.
 */
public interface ReservingMethod {
    /** Returns all that the host knows of this method. */
    Descriptor descriptor();

    /**
     * Estimates the reserves. The same inputs and parameters must give the same result.
     *
     * @param inputs a dataset for each required role, holding nothing later than the valuation
     * @param parameters values that are already checked against their types and bounds
     * @throws Refusal where the inputs or parameters do not allow an estimate
     */
    Result run(Inputs inputs, Parameters parameters, RunContext context);
}
