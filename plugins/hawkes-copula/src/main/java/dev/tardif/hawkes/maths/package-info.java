/**
 * Small tools that the statistical pieces share: maximum likelihood with its {@link dev.tardif.hawkes.maths.SamplingLaw},
 * regressions, tables of quantiles, and the {@link dev.tardif.hawkes.maths.FitLog} through which a fit says where it fell
 * back on something simpler and learns that it is cancelled.
 */
package dev.tardif.hawkes.maths;
