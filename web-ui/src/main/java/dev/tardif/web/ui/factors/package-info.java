/**
 * The Factors page. A {@code Draft} holds settings and their history; a {@code FactorEditor} shows one factor selection
 * of it, and makes a {@code Preview} in this process at each change. Nothing is stored until the draft is kept as a run.
 */
package dev.tardif.web.ui.factors;
