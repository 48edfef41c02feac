/**
 * Construction reserving by factors. {@code mack-3d} is two chain ladders in a row ({@code TwoSteps}): the first's IBNR
 * is spread over DOCs by an {@code Allocation}, and {@code Variances} carries its uncertainty through the second. {@code
 * psnem-regulatory} applies a dated {@code Scale}; {@code psnem-frequency-severity} multiplies projected counts by {@code
 * AverageCosts}.
 */
package dev.tardif.construction;
