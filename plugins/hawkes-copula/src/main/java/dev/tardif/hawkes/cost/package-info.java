/**
 * What claims cost and when. Everything is learnt from {@link dev.tardif.hawkes.cost.ClosedClaims}, weighted to stand for
 * all claims. {@link dev.tardif.hawkes.cost.Severity} gives a new claim's payment and {@link
 * dev.tardif.hawkes.cost.OpenClaims} an open one's; given the payment, {@link dev.tardif.hawkes.cost.Settlement} gives the
 * recourse and the time to close; {@link dev.tardif.hawkes.cost.Delays} places occurrence and payments in time.
 */
package dev.tardif.hawkes.cost;
