/**
 * Reads files as people save them. {@link dev.tardif.io.read.DatasetReader} is the door: it takes a {@link
 * dev.tardif.io.read.Source} and {@link dev.tardif.io.read.ReadOptions} and gives a {@link dev.tardif.io.read.Reading}.
 * Behind it, a {@code Book} opens the container as {@code Sheet}s of rows; the first rows show the {@code Layout} and
 * its {@code Header}; the rest stream into a {@code Table} of compact columns; and the layout turns those into
 * datasets. Conventions are settled once for the whole file, and {@code Notes} keep all that was inferred, left out or
 * wrong.
 */
package dev.tardif.io.read;
