/** Results, comparisons, back-tests and totals laid out as tables, and tables written as aligned text or CSV. */
package dev.tardif.io.table;
