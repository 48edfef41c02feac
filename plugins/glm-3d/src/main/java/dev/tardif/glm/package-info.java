/**
 * Log-linear models of increments, on a triangle ({@code glm}) or a pyramid ({@code glm-3d}, {@code bootstrap-3d}). A
 * triangle is a pyramid with a single delay, so both become {@code Increments}. A {@code Design} gives each level of
 * each axis its parameter; a {@code Fit} estimates them under a {@code Family}; a {@code Forecast} sums the future cells
 * and their errors. The bootstrap refits by {@code MarginScaling}, which needs no matrix.
 */
package dev.tardif.glm;
