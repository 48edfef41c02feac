/**
 * PDF reports and Excel workbooks, in English and French. {@link dev.tardif.io.report.Report} is the only way in. The
 * classes here decide what a report says, as an outline; {@code pdf} and {@code workbook} write an outline out, and their
 * libraries are loaded only then.
 */
package dev.tardif.io.report;
