/**
 * The department's rules as transactional services, all reached from {@link dev.tardif.persistence.Department}. Each
 * method takes the acting user, enforces roles and restricted segments itself, and returns immutable records, so pages
 * and REST cannot differ. The classes named {@code …Row} are the entities, and no service gives one out.
 */
package dev.tardif.persistence;
