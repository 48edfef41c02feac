package dev.tardif.web.ui.result;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Stats;
import java.util.List;

/** A result's few figures that are read first. */
public final class Headline {
    private static final double SOLVENCY_LEVEL = 0.995;

    private Headline() {}

    /** Returns what a result's reserve is, so that one on incurred amounts is not taken for all that is left to pay. */
    public static Text name(Result result) {
        if (result.isFloor()) {
            return Text.of("Regulatory floor", "Plancher réglementaire");
        }
        return switch (result.basis().measure()) {
            case PAID -> Names.label(Amount.RESERVE);
            case INCURRED -> Text.of("Reserve, beyond the case reserves", "Provision, hors dossier par dossier");
            case COUNT -> Text.of("Claims to come", "Sinistres à venir");
            case RECOURSE -> Text.of("Recourse to come", "Recours à encaisser");
        };
    }

    static Stats of(Result result, Formats formats) {
        Stats stats = new Stats().with(name(result), formats.money(result.reserve()));
        boolean split = result.total(Amount.IBNR).isPresent()
                && result.total(Amount.PSNEM).isPresent();
        for (Amount amount : split ? List.of(Amount.IBNR, Amount.PSNEM) : List.of(Amount.ULTIMATE)) {
            result.total(amount).ifPresent(total -> stats.with(Names.label(amount), formats.money(total)));
        }
        result.total(Amount.STANDARD_ERROR).ifPresent(error -> {
            String share = formats.number(error / Math.abs(result.reserve()), Unit.PERCENT);
            Text label = Names.label(Amount.STANDARD_ERROR);
            stats.with(share.isEmpty() ? label : Text.of("{0} ({1})", "{0} ({1})", label, share), formats.money(error));
        });
        Double quantile = result.quantiles().get(SOLVENCY_LEVEL);
        if (quantile != null) {
            stats.with(Text.of("99.5% quantile", "Quantile à 99,5 %"), formats.money(quantile));
        }
        result.figure("discountedReserve")
                .ifPresent(value -> stats.with(Text.of("Discounted", "Actualisée"), formats.money(value)));
        return stats;
    }
}
