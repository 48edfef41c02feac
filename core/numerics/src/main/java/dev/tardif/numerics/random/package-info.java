/** Random draws for simulations, over the stream that the host gives to each block of work. */
package dev.tardif.numerics.random;
