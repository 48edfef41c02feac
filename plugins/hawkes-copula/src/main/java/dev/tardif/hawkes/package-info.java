/**
 * The claim-by-claim projection of a dommages-ouvrage book, after Geron (2021). {@link dev.tardif.hawkes.HawkesCopula}
 * reads the {@code book}, fits its {@code frequency} and {@code cost}, runs the {@code projection} and shows each {@code
 * exhibit}. Those stand on four statistical pieces that know nothing of insurance: {@code tree}, {@code law}, {@code
 * copula} and {@code process}.
 */
package dev.tardif.hawkes;
