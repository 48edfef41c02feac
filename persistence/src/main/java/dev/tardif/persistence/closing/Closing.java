package dev.tardif.persistence.closing;

import java.time.LocalDate;

/**
 * A valuation date at which the department sets its reserves.
 *
 * @param revision to be given back with an edit
 */
public record Closing(long id, String name, LocalDate valuation, long revision) {}
