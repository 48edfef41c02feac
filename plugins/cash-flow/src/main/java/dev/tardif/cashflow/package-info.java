/**
 * The three steps of Pestel (2024). {@code RunOff} splits the change between two closings into the parts of a {@code
 * BoniMali}. {@code BacktestSelection} replays a {@code Grid} of factor choices over the {@code Closings}, and keeps by
 * age the {@code Choice} with the best {@code Indicators}. {@code CashFlow} spreads reserves over a {@code Schedule} by a
 * {@code Law}, which a {@code LawFit} brings close to the paid {@code Pattern} and to chain ladder's first flows.
 */
package dev.tardif.cashflow;
