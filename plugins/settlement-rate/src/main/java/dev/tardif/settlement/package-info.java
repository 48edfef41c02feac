/**
 * The changing settlement rate model of Meyers (CAS Monograph 8). {@code LogAmounts} holds the cells that it can use; a
 * {@code Chain} samples its parameters; the {@code Posterior} runs four chains and draws the future from each sweep; {@code
 * Convergence} says whether they agree.
 */
package dev.tardif.settlement;
