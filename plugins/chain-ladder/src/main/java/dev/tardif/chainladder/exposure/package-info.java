/**
 * Methods that reserve the undeveloped share of an expected ultimate, which comes from exposure rather than from what the
 * origin has reported. They differ only in that expectation.
 */
package dev.tardif.chainladder.exposure;
