/**
 * A study's data. A dataset fills one role, and each file or change of reading options is a new version of it. {@link
 * dev.tardif.persistence.dataset.Readings} keeps the most recently used ones parsed.
 */
package dev.tardif.persistence.dataset;
