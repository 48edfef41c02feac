/**
 * Lays a report out on A4 pages with PDFBox. Lengths are in points, from the top left corner. It serves {@code
 * io.report} alone.
 */
package dev.tardif.io.report.pdf;
