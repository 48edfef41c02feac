/**
 * The simulation. A {@link dev.tardif.hawkes.projection.FittedModel} is an immutable value; the {@link
 * dev.tardif.hawkes.projection.Simulator} runs it under some {@link dev.tardif.hawkes.projection.Assumptions}, in a fixed
 * number of blocks that keep sums and never claims, and gives a {@link dev.tardif.hawkes.projection.Projection}.
 */
package dev.tardif.hawkes.projection;
