/** Linear algebra for loops that solve thousands of small systems: {@link dev.tardif.numerics.linear.Cholesky}. */
package dev.tardif.numerics.linear;
