package dev.tardif.io.report.outline;

import dev.tardif.api.Text;
import dev.tardif.numerics.factors.Factors;

/**
 * A run's factor selection, fitted again to its triangle and found to give the run's factors.
 *
 * @param name of the run, and of the selection where the run has several
 * @param givesReserve whether the run's reserve is this chain-ladder projection's, as it is not for a method that goes further
 */
public record Projection(Text name, Factors factors, boolean fittedTail, double runReserve, boolean givesReserve) {}
