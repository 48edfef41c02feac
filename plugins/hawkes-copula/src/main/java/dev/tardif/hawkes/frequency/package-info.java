/**
 * When each contract's claims are reported. Three {@link dev.tardif.hawkes.frequency.Frequency} models learn from one
 * {@link dev.tardif.hawkes.frequency.Experience}: Hawkes processes by class, and two yearly rivals, a Poisson regression
 * and a hurdle model. {@link dev.tardif.hawkes.frequency.HeldOutYear} scores them on a year that they have not seen.
 */
package dev.tardif.hawkes.frequency;
