/**
 * Copies a whole database to one file and back, in a form that suits H2 and PostgreSQL alike. {@link
 * dev.tardif.persistence.backup.Backup} writes the file, and {@link dev.tardif.persistence.backup.Restore} reads it.
 *
 * <p>The file is a zip. {@code tables/NAME.jsonl} has a JSON array of strings for each row, and {@code backup.json} is the
 * {@code Contents} that describes them. The tables are found in the database, so a migration needs no change here unless
 * it brings a new type of column.
 */
package dev.tardif.persistence.backup;
