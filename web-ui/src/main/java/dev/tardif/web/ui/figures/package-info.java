/**
 * Tables and charts. A {@link dev.tardif.web.ui.figures.Sheet} and a {@link dev.tardif.web.ui.figures.Plot} send raw
 * numbers to a small element in the browser, which formats, draws and exports them, so their size costs the server no
 * components. A {@link dev.tardif.web.ui.figures.Listing} is for the few rows that hold links, buttons or fields. {@link
 * dev.tardif.web.ui.figures.Exhibits} draws whatever a method returns.
 */
package dev.tardif.web.ui.figures;
