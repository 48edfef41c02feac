package dev.tardif.hawkes.projection;

import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.tree.Slice;
import java.util.Arrays;

/** Where each contract falls in the trees of cost and recourse, which is the same in every scenario. */
final class Placement {
    final int[] costClass;
    final Slice[] recourse;

    Placement(FittedModel model) {
        Contracts contracts = model.experience().contracts();
        costClass = new int[contracts.size()];
        Arrays.setAll(costClass, contract -> model.severity().tree().leaf(contracts.traits(contract)));
        recourse = model.settlement().tree().slices(contracts.size(), contracts::traits);
    }
}
