package dev.tardif.web.ui.selection;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.LossRatios;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.web.ui.entry.CellField;
import dev.tardif.web.ui.entry.Notation;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Exportable;
import dev.tardif.web.ui.selection.Cell.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One row an origin: what each run gives, its weight, and what is selected. It is updated in place, under the cursor. */
final class WeightsGrid extends Composite<Div> implements Exportable {
    private static final Text ALL = Text.of("All", "Toutes");

    /** The latest origins matter most and come last, so a grid of usual length hides none of them. */
    private static final int ROWS_WITHOUT_SCROLLING = 32;

    private final Formats formats = Formats.current();
    private final Notation percents = Notation.percents();
    private final Notation amounts = Notation.amounts();
    private final Draft draft;
    private final List<String> origins;
    private final List<Candidate> runs;
    private final Amount shown;
    private final boolean editable;
    private final Runnable onChange;
    private final double @Nullable [] latest;
    private final double largest;
    private final Map<Cell, CellField> fields = new HashMap<>();
    private final Map<String, Element> rows = new LinkedHashMap<>();
    private final Span ratioHeading = new Span();
    private final List<Outputs> outputs = new ArrayList<>();

    /** The cells that show the selection's figures, for the origin of an index or, at -1, in total. */
    private record Outputs(int index, Element ultimate, Element reserve, Element ratio) {}

    WeightsGrid(Draft draft, Bench bench, List<Candidate> runs, Amount shown, boolean editable, Runnable onChange) {
        this.draft = draft;
        this.runs = runs;
        this.shown = shown;
        this.editable = editable;
        this.onChange = onChange;
        origins = bench.origins();
        latest = bench.reference().amounts(Amount.LATEST);
        largest = Math.abs(at(bench.reference().amounts(latest == null ? Amount.RESERVE : Amount.ULTIMATE), -1));
        Set<String> listed = new LinkedHashSet<>(origins);
        listed.addAll(draft.origins());
        Element body = new Element("tbody");
        listed.forEach(origin -> body.appendChild(row(origin)));
        getContent().setClassName("listing cells weights");
        getContent().setClassName("long", listed.size() > ROWS_WITHOUT_SCROLLING);
        getElement()
                .appendChild(new Element("table")
                        .appendChild(
                                new Element("thead").appendChild(headings(bench.axis()), usualRow()),
                                body,
                                new Element("tfoot").appendChild(totalRow())));
    }

    @Override
    public String unit() {
        return formats.symbol();
    }

    @Override
    public boolean hasPicture() {
        return false;
    }

    private Element headings(Text axis) {
        Element row = new Element("tr");
        heading(row, "", Boxes.words("", axis));
        heading(row, "number", Boxes.words("", Names.label(Amount.LATEST)));
        for (Candidate run : runs) {
            heading(row, "number run", run.mark().before(run.name()));
            heading(row, "number", Boxes.words("", Text.of("Weight %", "Poids %")));
        }
        heading(row, "number run", Boxes.words("", Part.ULTIMATE.label()));
        heading(row, "number chosen", Boxes.words("", Text.of("Selected ultimate", "Charge ultime retenue")));
        heading(row, "number chosen", Boxes.words("", Names.label(Amount.RESERVE)));
        heading(row, "number ratio", ratioHeading);
        heading(row, "reason", Boxes.words("", Part.REASON.label()));
        return row;
    }

    private static void heading(Element row, String classes, Component words) {
        cell(row, "th", classes).setAttribute("scope", "col").appendChild(words.getElement());
    }

    private Element usualRow() {
        Element row = start(say(ALL)).setAttribute("class", "usual");
        cell(row, "td", "");
        for (Candidate run : runs) {
            cell(row, "td", "run");
            weight(row, Cell.ALL_ORIGINS, run);
        }
        List.of("run", "chosen", "chosen", "ratio", "").forEach(classes -> cell(row, "td", classes));
        rows.put(Cell.ALL_ORIGINS, row);
        return row;
    }

    private Element row(String origin) {
        int index = origins.contains(origin) ? origins.indexOf(origin) : origins.size();
        Element row = start(origin);
        write(cell(row, "td", "number"), at(latest, index), Unit.AMOUNT);
        for (Candidate run : runs) {
            write(cell(row, "td", "number run"), at(run.amounts(shown), index), Unit.AMOUNT);
            weight(row, origin, run);
        }
        Text typed = Text.of("Typed ultimate of {0}", "Charge ultime saisie pour {0}", origin);
        number(cell(row, "td", "number run"), "amount", typed, Part.ULTIMATE.of(origin), amounts);
        addOutputs(row, index);
        Cell reason = Part.REASON.of(origin);
        CellField field = new CellField(
                "words",
                Text.of("Reason for {0}", "Justification pour {0}", origin),
                draft.words(reason),
                editable,
                words -> {
                    draft.set(reason, words);
                    onChange.run();
                });
        fields.put(reason, field);
        // A reader must see the whole reason, which a field would cut.
        Component words = editable ? field : new Span(draft.words(reason));
        cell(row, "td", "reason").appendChild(words.getElement());
        rows.put(origin, row);
        return row;
    }

    private Element totalRow() {
        Element row = start(say("Total", "Total")).setAttribute("class", "total");
        write(cell(row, "td", "number"), at(latest, -1), Unit.AMOUNT);
        for (Candidate run : runs) {
            write(cell(row, "td", "number run"), at(run.amounts(shown), -1), Unit.AMOUNT);
            cell(row, "td", "");
        }
        cell(row, "td", "run");
        addOutputs(row, -1);
        cell(row, "td", "");
        return row;
    }

    private void addOutputs(Element row, int index) {
        outputs.add(new Outputs(
                index,
                cell(row, "td", "number chosen"),
                cell(row, "td", "number chosen"),
                cell(row, "td", "number ratio")));
    }

    private void weight(Element row, String origin, Candidate run) {
        Text name = origin.isEmpty()
                ? Text.of("Weight of {0} for all origins", "Poids de {0} pour toutes les survenances", run.name())
                : Text.of("Weight of {0} for {1}", "Poids de {0} pour {1}", run.name(), origin);
        number(cell(row, "td", "number"), "percent", name, Cell.weight(origin, run.id()), percents);
    }

    private void number(Element place, String classes, Text name, Cell cell, Notation notation) {
        CellField field = new CellField(classes, name, draft.shown(cell, notation), editable, typed -> {
            draft.type(cell, typed, notation);
            Objects.requireNonNull(fields.get(cell)).setValue(draft.shown(cell, notation));
            onChange.run();
        });
        fields.put(cell, field);
        place.appendChild(field.getElement());
    }

    /** Shows what the draft now gives, which is nothing while it is at fault. */
    void show(@Nullable SelectedReserve selected, LossRatios ratios) {
        Result result = selected == null ? null : selected.result();
        double[] ultimates =
                result == null ? null : result.byOrigin(Amount.ULTIMATE).orElse(null);
        double[] reserves =
                result == null ? null : result.byOrigin(Amount.RESERVE).orElse(null);
        double[] byOrigin = result == null ? null : ratios.byOrigin(result);
        for (Outputs line : outputs) {
            write(line.ultimate, at(ultimates, line.index), Unit.AMOUNT);
            write(line.reserve, at(reserves, line.index), Unit.AMOUNT);
            write(
                    line.ratio,
                    line.index < 0 && result != null ? ratios.total(result) : at(byOrigin, line.index),
                    ratios.unit());
        }
        ratioHeading.setText(say(ratios.label()));
        getContent().setClassName("no-ratio", ratios.isEmpty());
        Set<String> faulty = rows.keySet().stream()
                .filter(origin -> draft.fault(origin).isPresent())
                .collect(Collectors.toSet());
        Set<String> own = rows.keySet().stream().filter(draft::hasWeights).collect(Collectors.toSet());
        fields.forEach(
                (cell, field) -> dress(cell, field, faulty.contains(cell.origin()), own.contains(cell.origin())));
    }

    private void dress(Cell cell, CellField field, boolean faulty, boolean ownWeights) {
        boolean typed = draft.has(Part.ULTIMATE.of(cell.origin()));
        if (cell.part() == Part.REASON) {
            boolean lacking = typed && !draft.has(cell);
            field.setPlaceholder(lacking ? say("Needed before review", "Requise avant la revue") : "");
            field.setClassName("lacking", lacking);
            field.getElement().setAttribute("title", draft.words(cell));
            return;
        }
        boolean weight = cell.part() == Part.WEIGHT;
        double inherited =
                weight && !typed && !ownWeights ? draft.value(Cell.weight(Cell.ALL_ORIGINS, cell.run())) : Double.NaN;
        field.setPlaceholder(inherited > 0 ? percents.write(inherited) : "");
        field.setClassName("unused", weight && typed);
        field.setInvalid(faulty && weight != typed);
        keepForCopy(
                field.getElement().getParent(), weight && typed ? 0 : draft.has(cell) ? draft.value(cell) : inherited);
    }

    private static double at(double @Nullable [] values, int index) {
        if (values == null || index >= values.length) {
            return Double.NaN;
        }
        return index < 0 ? Arrays.stream(values).sum() : values[index];
    }

    private void write(Element cell, double value, Unit unit) {
        cell.setText(formats.number(value, unit, unit == Unit.AMOUNT ? largest : 1));
        keepForCopy(cell, value);
    }

    private static void keepForCopy(Element cell, double value) {
        cell.setAttribute("data-value", Double.isFinite(value) ? String.valueOf(value) : "");
    }

    private static Element start(String title) {
        Element row = new Element("tr");
        cell(row, "th", "").setAttribute("scope", "row").setText(title);
        return row;
    }

    private static Element cell(Element row, String tag, String classes) {
        Element cell = new Element(tag).setAttribute("class", classes);
        row.appendChild(cell);
        return cell;
    }
}
