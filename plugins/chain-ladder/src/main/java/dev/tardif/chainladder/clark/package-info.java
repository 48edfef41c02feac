/** Clark's method: a growth curve fitted to the increments by over-dispersed Poisson likelihood, and its errors. */
package dev.tardif.chainladder.clark;
