package dev.tardif.web.ui.selection;

import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.Booking;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.parts.Stats;
import dev.tardif.web.ui.parts.Tone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a selection gives, beside its grid. */
final class Consequences {
    private static final String NONE = "–";
    private static final Mark GREY = new Mark(8, 0);

    private Consequences() {}

    static Stats headline(@Nullable SelectedReserve selected, @Nullable Double lastSigned) {
        Formats formats = Formats.current();
        Text gross = Text.of("Gross reserve", "Provision brute");
        Text best = Text.of("Best estimate", "Meilleure estimation");
        Text net = Text.of("Net reserve", "Provision nette");
        Text blank = Text.plain("\u00a0");
        if (selected == null) {
            return new Stats().with(gross, NONE, blank).with(best, NONE).with(net, NONE);
        }
        Booking booking = selected.booking();
        Stats stats = new Stats()
                .with(
                        gross,
                        formats.money(booking.gross().doubleValue()),
                        Text.of("with margin and expenses", "avec marge et frais de gestion"))
                .with(
                        best,
                        formats.money(booking.bestEstimate().doubleValue()),
                        Text.of("undiscounted", "non actualisée"))
                .with(
                        net,
                        formats.money(booking.net().doubleValue()),
                        Text.of("after reinsurance", "après réassurance"));
        if (lastSigned != null) {
            stats.with(
                    Text.of("Move since last signed", "Variation depuis la dernière signée"),
                    formats.change(booking.gross().doubleValue() - lastSigned),
                    Text.of("from {0}", "qui était de {0}", formats.money(lastSigned)));
        }
        Text rescaled = Text.of("of the best estimate", "de la meilleure estimation");
        Result result = selected.result();
        result.total(Amount.STANDARD_ERROR)
                .ifPresent(error -> stats.with(Names.label(Amount.STANDARD_ERROR), formats.money(error), rescaled));
        Double extreme = result.quantiles().get(0.995);
        if (extreme != null) {
            stats.with(Text.of("99.5% quantile", "Quantile à 99,5 %"), formats.money(extreme), rescaled);
        }
        return stats;
    }

    static Card chart(SelectedReserve selected, List<Candidate> runs, Amount shown) {
        List<Trace> traces = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (Candidate run : runs) {
            double[] amounts = run.amounts(shown);
            if (amounts != null) {
                traces.add(Trace.of(run.name(), Trace.Style.POINTS, amounts));
                marks.add(run.mark());
            }
        }
        selected.result()
                .byOrigin(shown)
                .ifPresent(
                        amounts -> traces.add(Trace.of(Text.of("Selected", "Retenue"), Trace.Style.DASHED, amounts)));
        marks.add(GREY);
        Chart chart = Chart.of(
                Axis.categories(Names.label(selected.result().basis().originAxis()), selected.origins()),
                Axis.of(Names.label(shown), Unit.AMOUNT),
                traces);
        return new Card(
                Text.of("The selection among the runs", "La sélection parmi les calculs"),
                Plot.of(chart, marks, Formats.current()));
    }

    static Card floor(SelectedReserve.Floor floor) {
        Double selected = floor.selected();
        double psnem = selected == null ? Double.NaN : selected;
        Listing listing = new Listing()
                .column(Text.of("Claims yet to occur", "Sinistres non encore manifestés"))
                .column(Text.of("Amount", "Montant"), Unit.AMOUNT)
                .row(Text.of("Selected PSNEM", "PSNEM retenue"), psnem)
                .row(Text.of("Regulatory minimum", "Minimum réglementaire"), floor.minimum())
                .total(Text.of("Difference", "Écart"), psnem - floor.minimum());
        Span verdict = selected == null
                ? Tone.WARNING.badge(Text.of("Cannot be compared", "Comparaison impossible"))
                : floor.breached()
                        ? Tone.BAD.badge(Text.of("Below the floor", "Sous le plancher"))
                        : Tone.GOOD.badge(Text.of("Met", "Respecté"));
        return new Card(Cell.Part.FLOOR.label(), listing).beside(verdict);
    }

    static Card discounted(SelectedReserve selected, List<DiscountedFigures.Figure> figures) {
        Text title = Text.of("Discounted figures", "Montants actualisés");
        if (figures.isEmpty()) {
            return new Card(
                    title,
                    Boxes.muted(
                            selected.result().cashFlows().isEmpty()
                                    ? Text.of(
                                            "The reference run gives no cash flows, so there is nothing to discount. Choose one that does.",
                                            "Le calcul de référence ne donne pas de flux : il n'y a rien à actualiser. Choisissez-en un qui en donne.")
                                    : Text.of(
                                            "The selection is discounted as its reference run is. Load a curve under Data, or give that run a discount rate under Methods, and run it again.",
                                            "La sélection est actualisée comme son calcul de référence. Chargez une courbe dans Données, ou donnez un taux d'actualisation à ce calcul dans Méthodes, puis relancez-le.")));
        }
        Table.Builder table = Table.builder()
                .column(Text.of("Figure", "Indicateur"), Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.AMOUNT)
                .row(
                        Text.of("Undiscounted best estimate", "Meilleure estimation non actualisée"),
                        selected.result().reserve());
        figures.forEach(figure -> table.rowIn(figure.unit(), figure.label(), figure.value()));
        return new Card(title, Sheet.of(table.build(), Formats.current()))
                .note(Text.of(
                        "On the best estimate, with the reference run's payment pattern and rates.",
                        "Sur la meilleure estimation, avec la cadence et les taux du calcul de référence."));
    }
}
