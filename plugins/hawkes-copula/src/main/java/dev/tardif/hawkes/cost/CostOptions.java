package dev.tardif.hawkes.cost;

import dev.tardif.hawkes.copula.Archimedean;
import dev.tardif.hawkes.copula.PairFamily;
import java.util.List;
import java.util.Map;

/**
 * The user's choices for the cost of claims.
 *
 * @param minimumLeaf the fewest claims in a leaf of a tree
 * @param thresholds those that are given, where 0 asks for no tail
 * @param pairFamilies the copulas to choose among, without recourse
 * @param nestedFamilies the copulas to choose among, with recourse
 */
public record CostOptions(
        int minimumLeaf,
        Map<Margin, Double> thresholds,
        List<PairFamily> pairFamilies,
        List<Archimedean> nestedFamilies) {}
