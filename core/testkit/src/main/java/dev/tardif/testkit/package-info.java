/**
 * Tests for a reserving method. Extend {@link dev.tardif.testkit.MethodContract} to inherit the checks that every method
 * must pass; {@link dev.tardif.testkit.Samples} builds small datasets for tests of your own.
 */
package dev.tardif.testkit;
