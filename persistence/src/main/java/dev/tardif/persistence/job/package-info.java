/**
 * Carries runs out. {@link dev.tardif.persistence.job.RunScheduler} keeps them in a queue in the database, which several
 * hosts may share, and hands each to {@link dev.tardif.persistence.job.Workers}: warm Java processes with their own heap
 * and no access to the database. A {@code WorkerProcess} is the host's end of one, {@code WorkerMain} the other end, and
 * they exchange {@code Message}s over its standard streams.
 */
package dev.tardif.persistence.job;
