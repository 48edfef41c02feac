package dev.tardif.io.archive;

/** An entry of the audit log, by its number and hash. Since the log is a chain, it vouches for all the entries before. */
public record AuditMark(long number, String hash) {}
