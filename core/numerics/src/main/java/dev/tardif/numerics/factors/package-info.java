/**
 * Development factors. A {@link dev.tardif.numerics.factors.FactorSelection} is the actuary's judgement; fitted to a
 * triangle it gives {@link dev.tardif.numerics.factors.Factors}, which project it, and from those {@link
 * dev.tardif.numerics.factors.Mack} gives the errors. In code, origins and developments count from 0, and column j
 * holds the link ratios from development j to j + 1. In parameters and messages, developments count from 1.
 */
package dev.tardif.numerics.factors;
