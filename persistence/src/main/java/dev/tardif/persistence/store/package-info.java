/**
 * What every feature shares: the {@link dev.tardif.persistence.store.Database} and its schema, files kept by their hash,
 * paging, and the three ways besides a refusal in which a service says no.
 */
package dev.tardif.persistence.store;
