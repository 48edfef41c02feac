/**
 * From one closing to the next: {@link dev.tardif.persistence.rollforward.RollForward} opens it with the last one's
 * set-up, and {@link dev.tardif.persistence.rollforward.Movements} explains how each reserve has moved since.
 */
package dev.tardif.persistence.rollforward;
