/** The law of a total reserve, whether simulated or drawn from its mean and standard error. */
package dev.tardif.engine.distribution;
