/**
 * The contract between Tardif and a reserving method. A {@link dev.tardif.api.ReservingMethod} says in its {@link
 * dev.tardif.api.Descriptor} which {@link dev.tardif.api.Role roles} and {@link dev.tardif.api.Parameter parameters} it
 * takes, and turns {@link dev.tardif.api.Inputs} into a {@link dev.tardif.api.Result}. Warnings, exhibits, progress and
 * random streams go through the {@link dev.tardif.api.RunContext}; bad input is a {@link dev.tardif.api.Refusal}.
 *
 * <p>Every value is immutable, and nothing takes or returns null. So that the API can grow, values are final classes
 * made by factories, and later versions may add constants to enums: give a switch on one a default branch.
 */
package dev.tardif.api;
