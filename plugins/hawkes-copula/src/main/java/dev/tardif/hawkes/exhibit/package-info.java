/**
 * The tables and charts, one class for each section: screening, frequency, the cost of a new claim and its tail,
 * dependence, open claims and the projection. Scatter plots are thinned to a few hundred points.
 */
package dev.tardif.hawkes.exhibit;
