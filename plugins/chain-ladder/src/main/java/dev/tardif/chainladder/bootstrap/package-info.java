/**
 * The over-dispersed Poisson bootstrap. {@code PoissonFit} holds the fitted past and the residuals, a {@code Simulator}
 * draws one block of simulations from it, and {@code Sample} gathers the blocks.
 */
package dev.tardif.chainladder.bootstrap;
