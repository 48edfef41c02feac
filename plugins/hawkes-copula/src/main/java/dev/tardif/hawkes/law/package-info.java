/**
 * Laws of positive amounts and durations, fitted to weighted {@link dev.tardif.hawkes.law.Sample}s. A {@link
 * dev.tardif.hawkes.law.Law} splices a {@link dev.tardif.hawkes.law.Body}, the best of five truncated families, with a
 * {@link dev.tardif.hawkes.law.Pareto} tail; {@link dev.tardif.hawkes.law.Splicing} proposes where. {@link
 * dev.tardif.hawkes.law.KaplanMeier} gives the weights that make closed claims stand for all claims.
 */
package dev.tardif.hawkes.law;
