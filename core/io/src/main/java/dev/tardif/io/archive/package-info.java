/**
 * A study's version away from any database. {@link dev.tardif.io.archive.StudyContent} is all that is signed, and the
 * SHA-256 of its JSON is the seal. A {@link dev.tardif.io.archive.StudySnapshot} adds the results and the signatures, for
 * a report. {@link dev.tardif.io.archive.SignedArchive} is the one file that holds it all, and {@link
 * dev.tardif.io.archive.Verification} checks such a file and runs it again.
 */
package dev.tardif.io.archive;
