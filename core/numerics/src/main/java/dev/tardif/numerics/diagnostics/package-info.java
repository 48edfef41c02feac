/**
 * Exhibits that test the assumptions of the chain ladder on fitted factors. {@link
 * dev.tardif.numerics.diagnostics.Diagnostics} adds them all to a run. They look at the ratios that the selection keeps,
 * so an exclusion shows its effect on them.
 */
package dev.tardif.numerics.diagnostics;
