package dev.tardif.hawkes.projection;

/**
 * What a simulation is told rather than learns.
 *
 * @param inflation the yearly growth of costs after the valuation
 * @param limit the most that one claim pays, in the money of the valuation date; it may be infinite
 * @param recourseDefault the share of future recourse that is lost
 */
public record Assumptions(
        int scenarios, long seed, boolean parameterRisk, double inflation, double limit, double recourseDefault) {}
