/**
 * Gives a method the datasets that it asks for, from those that the user has, as they stood at the valuation. {@link
 * dev.tardif.engine.derive.Derivation} is the door, and the parameters {@code data.*} steer it. Claim files are joined
 * as {@code ClaimFiles}, checked by {@link dev.tardif.engine.derive.ClaimChecks}, cut, capped and narrowed to a segment,
 * and then summed by {@code Tabulation}. {@link dev.tardif.engine.derive.Views} regroups what is already summed.
 */
package dev.tardif.engine.derive;
