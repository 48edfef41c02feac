package dev.tardif.web.ui.selection;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import dev.tardif.api.Amount;
import dev.tardif.api.Text;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.LossRatios;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.selection.Cell.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The form of a selection, with what it gives. A typed cell updates the figures; a change of runs asks for a new form. */
final class Editor extends Composite<Div> {
    /** What an editor needs of its page. */
    interface Desk {
        SelectedReserve preview(Selection selection);

        List<DiscountedFigures.Figure> discounted(Selection selection);

        /** Draws the page again, from the same draft. */
        void redraw();

        void save();

        void discard();
    }

    /** What the reader has chosen to see, which outlives a form. */
    static final class View {
        final Set<Long> runs = new TreeSet<>();
        Amount amount = Amount.ULTIMATE;
    }

    private final Draft draft;
    private final Bench bench;
    private final View view;
    private final Desk desk;
    private final @Nullable Double lastSigned;
    private final boolean editable;
    private final List<Candidate> columns;
    private final Amount shown;
    private final WeightsGrid grid;
    private final BookingForm booking;
    private final Div headline = new Div();
    private final Div warnings = Boxes.box("contents");
    private final Div figures = Boxes.box("contents");
    private final Div status = Boxes.box("save-status");
    private final Div bar = Boxes.box("save-bar", status);
    private final Span noPremiums = Boxes.words(
            "muted small",
            Text.of(
                    "Loss ratios appear here once the study has premiums for these origins, loaded under Data.",
                    "Les S/P apparaissent ici dès que l'étude a des primes pour ces survenances, à charger dans Données."));
    private LossRatios ratios = LossRatios.NONE;
    private boolean outdated;

    Editor(Draft draft, Bench bench, View view, Desk desk, @Nullable Double lastSigned, boolean editable) {
        this.draft = draft;
        this.bench = bench;
        this.view = view;
        this.desk = desk;
        this.lastSigned = lastSigned;
        this.editable = editable;
        view.runs.removeIf(run -> bench.run(run).isEmpty());
        view.runs.addAll(draft.weighedRuns());
        columns = view.runs.stream().map(bench::candidate).toList();
        shown = bench.reference().amounts(Amount.ULTIMATE) == null ? Amount.RESERVE : view.amount;
        grid = new WeightsGrid(draft, bench, columns, shown, editable, this::changed);
        booking = new BookingForm(draft, editable, this::changed);
        getContent().setClassName("stack");
        Card booked = new Card(Text.of("Amounts booked", "Montants comptabilisés"), booking);
        getContent().add(headline, gridCard(), Boxes.columns(booked, settings()), figures);
        // Above the grid, a warning that comes and goes would move the cell that is being typed in.
        getContent().addComponentAtIndex(editable ? 2 : 1, warnings);
        if (editable) {
            status.getElement().setAttribute("role", "status");
            bar.add(
                    Buttons.plain(Text.of("Discard changes", "Annuler les modifications"), desk::discard),
                    Buttons.primary(Text.of("Save the selection", "Enregistrer la sélection"), desk::save));
            getContent().add(bar);
        }
        update();
    }

    void show(LossRatios known) {
        ratios = known;
        noPremiums.setVisible(known.isEmpty());
        if (!known.isEmpty()) {
            changed();
        }
    }

    private Card gridCard() {
        Card card = new Card(Text.of("Weights by origin", "Pondérations par survenance"), chips(), grid, noPremiums);
        noPremiums.setVisible(false);
        if (editable) {
            card.note(
                    Text.of(
                            "The first row weighs every origin. Type weights on an origin's own row to depart from it, or type its ultimate and say why.",
                            "La première ligne pondère toutes les survenances. Saisissez des poids sur la ligne d'une survenance pour y déroger, ou saisissez sa charge ultime et justifiez-la."));
        }
        if (bench.reference().amounts(Amount.ULTIMATE) != null) {
            card.action(Choices.toggle(
                    Text.of("What the runs show", "Montants des calculs"),
                    List.of(Amount.ULTIMATE, Amount.RESERVE),
                    shown,
                    Names::label,
                    amount -> {
                        view.amount = amount;
                        desk.redraw();
                    }));
        }
        return card;
    }

    private Div chips() {
        Div chips = Boxes.box("row chips");
        chips.getElement()
                .setAttribute("role", "group")
                .setAttribute("aria-label", say("Runs in the grid", "Calculs de la grille"));
        Set<Long> offered = new TreeSet<>(bench.done());
        offered.addAll(view.runs);
        for (long run : offered) {
            NativeButton chip = Buttons.bare(Text.plain(""), () -> toggle(run));
            chip.getElement()
                    .setAttribute("aria-pressed", String.valueOf(view.runs.contains(run)))
                    .appendChild(bench.mark(run).before(bench.name(run)).getElement());
            chips.add(chip);
        }
        List<Long> usable = columns.stream()
                .filter(run -> run.alone() != null)
                .map(Candidate::id)
                .toList();
        if (editable && usable.size() > 1) {
            chips.add(Buttons.quiet(Text.of("Weigh these equally", "Pondérer à parts égales"), () -> {
                draft.weighEqually(usable);
                desk.redraw();
            }));
        }
        return chips;
    }

    private void toggle(long run) {
        if (draft.weighedRuns().contains(run)) {
            Notice.flash(
                    Tone.INFO,
                    Text.of(
                            "{0} has weights, so it stays in the grid.",
                            "{0} a des poids : il reste dans la grille.", bench.name(run)));
            return;
        }
        if (!view.runs.remove(run)) {
            view.runs.add(run);
            Optional.ofNullable(bench.candidate(run).obstacle()).ifPresent(why -> Notice.flash(Tone.WARNING, why));
        }
        desk.redraw();
    }

    private Card settings() {
        Select<Long> reference = runList(Part.REFERENCE, bench.done(), draft.reference());
        reference.setHelperText(
                say(
                        "It gives the origins and what is paid. Its cash flows and distribution are rescaled to the selection.",
                        "Il donne les survenances et les règlements. Ses flux et sa distribution sont mis à l'échelle de la sélection."));
        Div form = Boxes.box("form", reference);
        reference.addClassName("wide");
        Long floor = draft.floor();
        if (floor != null && !bench.floors().equals(List.of(floor))) {
            form.add(runList(Part.FLOOR, bench.floors(), floor));
        }
        TextArea rationale = new TextArea(say(Part.RATIONALE.label()));
        rationale.setValue(draft.words(Part.RATIONALE.cell()));
        rationale.setReadOnly(!editable);
        rationale.addClassName("wide");
        rationale.setMinRows(3);
        rationale.addValueChangeListener(change -> {
            draft.set(Part.RATIONALE.cell(), change.getValue().strip());
            changed();
        });
        form.add(rationale);
        return new Card(Text.of("Basis", "Fondement"), form);
    }

    private Select<Long> runList(Part part, List<Long> options, long chosen) {
        Set<Long> runs = new TreeSet<>(options);
        runs.add(chosen);
        Select<Long> list = Choices.list(part.label(), runs, chosen, bench::name, run -> {
            draft.set(part.cell(), run);
            desk.redraw();
        });
        list.setLabel(say(part.label()));
        list.setReadOnly(!editable);
        return list;
    }

    /** A paste changes many cells in one request, and they are worked out once. */
    private void changed() {
        if (!outdated) {
            outdated = true;
            getElement()
                    .getNode()
                    .runWhenAttached(ui -> ui.beforeClientResponse(this, context -> {
                        outdated = false;
                        update();
                    }));
        }
    }

    private void update() {
        List.of(headline, warnings, figures, status).forEach(Div::removeAll);
        bar.setClassName("unsaved", draft.changed());
        SelectedReserve selected = null;
        try {
            Selection selection = draft.selection();
            selected = desk.preview(selection);
            warnings.add(new Notice(Tone.WARNING, selected.warnings()));
            List<Card> cards = new ArrayList<>();
            Optional.ofNullable(selected.floor()).map(Consequences::floor).ifPresent(cards::add);
            cards.add(Consequences.discounted(selected, desk.discounted(selection)));
            cards.add(Consequences.chart(selected, columns, shown));
            figures.add(Boxes.tiles(cards));
            status.add(saving(selected));
        } catch (RuntimeException problem) {
            (editable ? status : warnings).add(new Notice(Tone.BAD, Problems.explain(problem)));
        }
        headline.add(Consequences.headline(selected, lastSigned));
        grid.show(selected, ratios);
        booking.show(selected == null ? null : selected.booking());
    }

    private Component saving(SelectedReserve selected) {
        Div row = Boxes.row(
                draft.changed()
                        ? Tone.WARNING.badge(Text.of("Not saved yet", "Pas encore enregistrée"))
                        : Tone.GOOD.badge(Text.of("Saved", "Enregistrée")),
                Boxes.words(
                        "strong",
                        Text.of(
                                "Gross reserve: {0}",
                                "Provision brute : {0}",
                                Formats.current()
                                        .money(selected.booking().gross().doubleValue()))));
        if (!selected.warnings().isEmpty()) {
            int others = selected.warnings().size() - 1;
            Text first = selected.warnings().get(0);
            row.add(Boxes.words(
                    "first-warning",
                    others == 0
                            ? first
                            : Text.of(
                                    "{0} ({1} more under the grid)",
                                    "{0} ({1} de plus sous la grille)", first, others)));
        }
        return row;
    }
}
