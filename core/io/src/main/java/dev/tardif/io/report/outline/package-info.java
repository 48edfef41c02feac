/**
 * What a report says, in both languages and in no file format. It is how the parts of {@code io.report} talk to one
 * another, and is of no use outside them.
 */
package dev.tardif.io.report.outline;
