package dev.tardif.persistence.study;

import dev.tardif.persistence.access.Person;
import java.time.Instant;

/**
 * A remark on a study. It is never changed or removed.
 *
 * @param version the study's version when it was written
 */
public record Comment(long id, int version, Person author, Instant at, String text) {}
