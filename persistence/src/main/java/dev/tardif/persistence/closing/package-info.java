/** Closings: a valuation date, and how its segments depend on one another. */
package dev.tardif.persistence.closing;
