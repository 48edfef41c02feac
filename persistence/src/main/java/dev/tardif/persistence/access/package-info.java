/**
 * Who is acting and what they may reach. {@link dev.tardif.persistence.access.Access} reads the user afresh in each
 * transaction, so a role that is taken away or a segment that is closed counts at once.
 */
package dev.tardif.persistence.access;
