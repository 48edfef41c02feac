package dev.tardif.engine.derive;

import dev.tardif.api.Text;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** Caps claims at a threshold or sets the large ones apart. Capped plus excess is the whole, as is excluded plus only. */
final class LargeClaims {
    private LargeClaims() {}

    static ClaimFiles treat(ClaimFiles files, DataView view, Consumer<Text> warn) {
        if (view.values().find(DataView.CAP).isEmpty()
                && view.values().find(DataView.LARGE).isEmpty()) {
            return files;
        }
        double threshold = view.values().get(DataView.CAP);
        double cap = ClaimFiles.cents(threshold);
        String kept = view.values().find(DataView.LARGE).orElse("capped");
        double[] paid = files.cents("paid");
        double[] reserves = files.reserves();
        BitSet large = new BitSet();
        BitSet everLarge = new BitSet();
        double cost = 0;
        for (int claim = 0; claim < files.claims().rows(); claim++) {
            double sum = 0;
            double incurred = 0;
            for (int rank = files.start(claim); rank < files.start(claim + 1); rank++) {
                sum += paid[files.movement(rank)];
                incurred = sum + reserves[files.movement(rank)];
                everLarge.set(claim, everLarge.get(claim) || Math.max(sum, incurred) > cap);
            }
            large.set(claim, incurred > cap);
            cost += incurred > cap ? incurred : 0;
        }
        warn.accept(Text.of(
                "Claims that cost over {0} at the valuation: {1}, for {2}, of which {3} is above the threshold. This run is on part of the book. {4}.",
                "Sinistres de plus de {0} à l'arrêté : {1}, pour {2}, dont {3} de surcrête. Ce calcul ne porte que sur une partie du portefeuille. {4}.",
                threshold,
                large.cardinality(),
                cost / 100,
                (cost - cap * large.cardinality()) / 100,
                Objects.requireNonNull(DataView.LARGE.options().get(kept))));
        return switch (kept) {
            case "excluded" -> files.select(contract -> true, claim -> !large.get(claim), movement -> true);
            case "only" -> files.select(contract -> true, large::get, movement -> true);
            case "excess" ->
                layer(files, amount -> Math.max(amount - cap, 0))
                        .select(contract -> true, everLarge::get, movement -> true);
            default -> layer(files, amount -> Math.min(amount, cap));
        };
    }

    /** The movements of a layer of each claim. Recourse comes off the top, as under an excess-of-loss treaty. */
    private static ClaimFiles layer(ClaimFiles files, DoubleUnaryOperator part) {
        double[] paid = files.cents("paid");
        double[] recourse = files.cents("recourse");
        double[] reserves = files.reserves();
        for (int claim = 0; claim < files.claims().rows(); claim++) {
            double allPaid = 0;
            double allRecovered = 0;
            double paidBefore = 0;
            double recoveredBefore = 0;
            for (int rank = files.start(claim); rank < files.start(claim + 1); rank++) {
                int row = files.movement(rank);
                allPaid += paid[row];
                allRecovered += recourse[row];
                double layerPaid = part.applyAsDouble(allPaid);
                double layerRecovered = layerPaid - part.applyAsDouble(allPaid - allRecovered);
                paid[row] = layerPaid - paidBefore;
                recourse[row] = layerRecovered - recoveredBefore;
                reserves[row] = part.applyAsDouble(allPaid + reserves[row]) - layerPaid;
                paidBefore = layerPaid;
                recoveredBefore = layerRecovered;
            }
        }
        return files.withCents("paid", paid).withCents("recourse", recourse).withCents("case_reserve", reserves);
    }
}
