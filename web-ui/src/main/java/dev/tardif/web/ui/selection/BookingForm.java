package dev.tardif.web.ui.selection;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.selection.Booking;
import dev.tardif.web.ui.entry.CellField;
import dev.tardif.web.ui.entry.Notation;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Exportable;
import dev.tardif.web.ui.selection.Cell.Part;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** From the best estimate to the amounts booked, with a field on each line that is chosen. */
final class BookingForm extends Composite<Div> implements Exportable {
    private final Formats formats = Formats.current();
    private final Draft draft;
    private final boolean editable;
    private final Runnable onChange;
    private final Element body = new Element("tbody");
    private final Map<Element, Function<Booking, BigDecimal>> figures = new LinkedHashMap<>();
    private final Map<Cell, CellField> fields = new HashMap<>();

    BookingForm(Draft draft, boolean editable, Runnable onChange) {
        this.draft = draft;
        this.editable = editable;
        this.onChange = onChange;
        Text base = Text.of("% of best estimate and margin", "% de la meilleure estimation et de la marge");
        line(Text.of("Best estimate", "Meilleure estimation"), Booking::bestEstimate);
        field(
                line(Part.MARGIN.label(), Booking::margin),
                Part.MARGIN,
                Notation.amounts(),
                Text.plain(formats.symbol()));
        field(line(Part.EXPENSES.label(), Booking::expenses), Part.EXPENSES, Notation.percents(), base);
        line(Text.of("Gross reserve", "Provision brute"), Booking::gross).setAttribute("class", "total");
        field(line(Part.CEDED.label(), booking -> booking.ceded().negate()), Part.CEDED, Notation.percents(), base);
        line(Text.of("Net reserve", "Provision nette"), Booking::net).setAttribute("class", "total");
        getContent().setClassName("listing cells booking");
        getElement().appendChild(new Element("table").appendChild(body));
    }

    @Override
    public String unit() {
        return formats.symbol();
    }

    @Override
    public boolean hasPicture() {
        return false;
    }

    private Element line(Text name, Function<Booking, BigDecimal> figure) {
        Element amount = new Element("td").setAttribute("class", "number");
        Element title = new Element("th").setAttribute("scope", "row").setText(say(name));
        Element row = new Element("tr").appendChild(title, new Element("td"), amount);
        figures.put(amount, figure);
        body.appendChild(row);
        return row;
    }

    private void field(Element row, Part part, Notation notation, Text unit) {
        Cell cell = part.cell();
        CellField field = new CellField("amount", part.label(), draft.shown(cell, notation), editable, typed -> {
            draft.type(cell, typed.isEmpty() ? "0" : typed, notation);
            Objects.requireNonNull(fields.get(cell)).setValue(draft.shown(cell, notation));
            onChange.run();
        });
        fields.put(cell, field);
        row.getChild(1)
                .appendChild(Boxes.row(field, Boxes.words("muted small", unit)).getElement());
    }

    void show(@Nullable Booking booking) {
        fields.forEach((cell, field) -> {
            field.setInvalid(!(draft.value(cell) >= 0));
            field.getElement().getParent().getParent().setAttribute("data-value", String.valueOf(draft.value(cell)));
        });
        double largest = booking == null ? 0 : booking.gross().abs().doubleValue();
        figures.forEach((cell, figure) -> {
            double value = booking == null ? Double.NaN : figure.apply(booking).doubleValue();
            cell.setText(formats.number(value, Unit.AMOUNT, largest));
            cell.setAttribute("data-value", booking == null ? "" : String.valueOf(value));
        });
    }
}
