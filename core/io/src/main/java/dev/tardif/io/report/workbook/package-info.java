/**
 * Writes a report as an Excel workbook with POI. Formulas carry their values too, for the readers that do not calculate,
 * such as R and Excel's protected view. It serves {@code io.report} alone.
 */
package dev.tardif.io.report.workbook;
