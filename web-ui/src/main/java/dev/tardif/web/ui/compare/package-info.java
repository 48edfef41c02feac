/**
 * The Compare page. A {@code LineUp} is the chosen runs on the engine's common footing, from which {@code Totals} and
 * {@code Charts} are drawn. {@code Backtests} scores each run's method apart from any page, and keeps the answer.
 */
package dev.tardif.web.ui.compare;
