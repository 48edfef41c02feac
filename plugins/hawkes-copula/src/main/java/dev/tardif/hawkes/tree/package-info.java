/**
 * Classification and regression trees (Breiman, Friedman, Olshen and Stone, 1984). {@link dev.tardif.hawkes.tree.Cart}
 * grows one on numeric and categorical {@link dev.tardif.hawkes.tree.Feature}s and prunes it by cross-validation; the
 * {@link dev.tardif.hawkes.tree.DecisionTree} that comes out only sorts rows into leaves and says its rules in words.
 */
package dev.tardif.hawkes.tree;
