/**
 * From runs to a booked reserve. A {@link dev.tardif.engine.selection.Selection} holds the actuary's choices, a {@link
 * dev.tardif.engine.selection.SelectedReserve} is what they give on the runs' results, and a {@link
 * dev.tardif.engine.selection.Movement} explains the change between two of those.
 */
package dev.tardif.engine.selection;
