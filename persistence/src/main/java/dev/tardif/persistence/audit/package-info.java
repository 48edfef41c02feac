/**
 * The log of every change and decision. All writing goes through the {@link dev.tardif.persistence.audit.Ledger}, which
 * puts changes in one order and appends their entries in the same transaction, each with the hash of the one before.
 * {@link dev.tardif.persistence.audit.AuditLog} filters, exports and verifies it.
 */
package dev.tardif.persistence.audit;
