/**
 * Dependence between ranks. {@link dev.tardif.hawkes.copula.Ranks} holds the data; a {@link
 * dev.tardif.hawkes.copula.Copula} of a {@link dev.tardif.hawkes.copula.PairFamily} joins two variables, and a {@link
 * dev.tardif.hawkes.copula.NestedCopula} of an {@link dev.tardif.hawkes.copula.Archimedean} family three. Each draws the
 * other ranks given the first one exactly, with no root to find.
 */
package dev.tardif.hawkes.copula;
