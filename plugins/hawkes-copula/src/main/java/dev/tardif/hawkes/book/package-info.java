/**
 * The inputs, joined and restated to the money of the valuation date: a {@link dev.tardif.hawkes.book.Book} of {@link
 * dev.tardif.hawkes.book.Contracts} and their {@link dev.tardif.hawkes.book.Claim}s. Its order comes from the ids, so
 * that the order of a file's rows changes nothing.
 */
package dev.tardif.hawkes.book;
