/**
 * The datasets that a method reads. A {@link dev.tardif.api.data.Triangle} and a {@link dev.tardif.api.data.Pyramid}
 * hold cumulative amounts on axes of {@link dev.tardif.api.data.Period periods}, and a {@link
 * dev.tardif.api.data.Basis} says what those amounts are. A {@link dev.tardif.api.data.Series} has one number a period,
 * a {@link dev.tardif.api.data.Curve} one a maturity, and {@link dev.tardif.api.data.Records} are claim-level tables.
 * Indices count from 0, and a number that is not known is NaN.
 */
package dev.tardif.api.data;
