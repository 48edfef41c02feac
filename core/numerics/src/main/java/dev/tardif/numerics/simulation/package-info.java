/**
 * What the methods that simulate share: the parameters and checks of {@link dev.tardif.numerics.simulation.Sampling}, the
 * running {@link dev.tardif.numerics.simulation.Moments} by origin, and the exhibits of {@link
 * dev.tardif.numerics.simulation.Distributions}.
 */
package dev.tardif.numerics.simulation;
