/** The total over segments: an {@link dev.tardif.engine.aggregate.Aggregation} joins their distributions by a copula on a {@link dev.tardif.engine.aggregate.CorrelationMatrix}, which is typed or estimated from residuals. */
package dev.tardif.engine.aggregate;
