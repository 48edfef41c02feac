/**
 * Measures the installed product. {@link dev.tardif.benchmarks.Bench} prints one line for each of the {@code Rows}. A
 * {@link dev.tardif.benchmarks.Workload} is timed by JMH in a fresh JVM, through the engine and the installed plugins;
 * {@code Commands} times whole processes, ours and the peers'.
 */
package dev.tardif.benchmarks;
