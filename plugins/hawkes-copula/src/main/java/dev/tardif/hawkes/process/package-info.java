/**
 * The self-exciting point process of Hawkes (1971), with an exponential kernel and a baseline that is constant within
 * each year. {@link dev.tardif.hawkes.process.HawkesFit} estimates one from many short {@link
 * dev.tardif.hawkes.process.Histories}; a {@link dev.tardif.hawkes.process.Hawkes} process draws what follows any one of
 * them. Time is in days.
 */
package dev.tardif.hawkes.process;
