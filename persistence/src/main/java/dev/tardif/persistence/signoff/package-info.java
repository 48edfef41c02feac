/**
 * From draft to signature. {@link dev.tardif.persistence.signoff.SignOffs} takes the decisions, each allowed or barred by
 * {@link dev.tardif.persistence.signoff.Decision}. Submitting stores the study's whole content, and approving makes its
 * hash the seal. {@link dev.tardif.persistence.signoff.Versions} gives any version back, for a report or as an archive.
 */
package dev.tardif.persistence.signoff;
