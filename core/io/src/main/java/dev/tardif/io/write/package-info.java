/** Writes datasets in their clean CSV forms, which are read back with no option: see {@link dev.tardif.io.write.CleanCsv}. */
package dev.tardif.io.write;
