/**
 * Reserving with inflation made explicit. {@code Taylor} divides payments into {@code AverageCosts}, which a {@code
 * Separation} splits into a pattern and one price level for each period of the {@code Timeline}. An {@code IndexFit}
 * ties the levels to a {@code PriceIndex}, and a {@code Scenario} carries them forward into a {@code TaylorProjection}.
 * {@code InflationAdjustedChainLadder} uses the same indices and scenarios around a chain ladder on the {@code
 * Restatement} of the triangle.
 */
package dev.tardif.inflation;
