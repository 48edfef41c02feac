/**
 * Numbers typed in a grid. A {@link dev.tardif.web.ui.entry.Notation} reads and writes them as the reader would, and a
 * {@link dev.tardif.web.ui.entry.CellField} is light enough for a page to hold a thousand. {@code workflow.js} moves
 * between them by the arrow keys, and spreads pasted cells over them.
 */
package dev.tardif.web.ui.entry;
