package dev.tardif.web.ui.figures;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.dom.ElementUtil;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Exportable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;

/**
 * A table of at most a few hundred rows, whose cells may be links, buttons or fields. A cell is a component, a number
 * (NaN for a blank), a {@link Text}, or anything else, which is shown as it prints.
 */
public final class Listing extends Composite<Div> implements Exportable {
    private static final String CLICKED = "Number(event.target.closest('[data-button]')?.dataset.button ?? -1)";

    private final Formats formats;
    private final List<Unit> units = new ArrayList<>();
    private final Set<Integer> stressed = new HashSet<>();
    private final Element headings = new Element("tr");
    private final Element body = new Element("tbody");
    private final List<Figure> figures = new ArrayList<>();
    private final Map<Unit, Double> largest = new EnumMap<>(Unit.class);

    private record Figure(Element cell, double value, Unit unit) {}

    public Listing() {
        this(Formats.current());
    }

    public Listing(Formats formats) {
        this.formats = formats;
        getContent().setClassName("listing");
        getElement().appendChild(new Element("table").appendChild(new Element("thead").appendChild(headings), body));
    }

    /** Adds a column of words or components. */
    public Listing column(Text title) {
        return column(title, Unit.LABEL);
    }

    /** Adds a column, which is aligned to the right unless it holds labels. */
    public Listing column(Text title, Unit unit) {
        String words = say(title);
        Element heading = words.isEmpty() ? new Element("td") : new Element("th").setAttribute("scope", "col");
        heading.setText(words).getClassList().set("number", unit != Unit.LABEL);
        headings.appendChild(heading);
        units.add(unit);
        return this;
    }

    /** Sets a column, counted from 0, in bold in the rows that are added from now on. */
    public Listing stress(int column) {
        stressed.add(column);
        return this;
    }

    /** Adds an untitled column at the right, for buttons. */
    public Listing actions() {
        return column(Text.plain(""), Unit.NUMBER);
    }

    public Listing row(Object... cells) {
        body.appendChild(line(cells));
        return this;
    }

    /** Adds a row whose last cell, aligned to the left, takes all the columns that remain. */
    public Listing spanning(Object... cells) {
        Element line = line(cells);
        Element last = line.getChild(cells.length - 1);
        last.setAttribute("colspan", String.valueOf(units.size() - cells.length + 1))
                .getClassList()
                .clear();
        body.appendChild(line);
        return this;
    }

    public Listing total(Object... cells) {
        body.appendChild(line(cells).setAttribute("class", "total"));
        return this;
    }

    /**
     * Sends the rows as one piece of markup, which for a long table costs far less than sending each element. They cannot
     * change afterwards, and may hold only words, links and native buttons.
     */
    public Listing frozen() {
        List<Component> buttons = new ArrayList<>();
        number(body, buttons);
        Document page = new Document("");
        page.outputSettings().prettyPrint(false);
        body.getChildren().forEach(row -> page.appendChild(ElementUtil.toJsoup(page, row)));
        body.removeAllChildren().setProperty("innerHTML", page.html());
        body.addEventListener("click", click -> {
                    int at = (int) click.getEventData().getNumber(CLICKED);
                    if (at >= 0 && at < buttons.size()) {
                        ComponentUtil.fireEvent(buttons.get(at), new ClickEvent<>(buttons.get(at)));
                    }
                })
                .addEventData(CLICKED)
                .setFilter(CLICKED + " >= 0");
        return this;
    }

    private static void number(Element element, List<Component> buttons) {
        if (element.isTextNode()) {
            return;
        }
        element.getComponent().filter(NativeButton.class::isInstance).ifPresent(button -> {
            element.setAttribute("data-button", String.valueOf(buttons.size()));
            buttons.add(button);
        });
        element.getChildren().forEach(child -> number(child, buttons));
    }

    @Override
    public String unit() {
        return units.contains(Unit.AMOUNT) ? formats.symbol() : "";
    }

    @Override
    public boolean hasPicture() {
        return false;
    }

    private Element line(Object[] cells) {
        Element line = new Element("tr");
        for (int c = 0; c < cells.length; c++) {
            Element cell = new Element("td");
            cell.getClassList().set("number", units.get(c) != Unit.LABEL);
            cell.getClassList().set("strong", stressed.contains(c));
            if (cells[c] instanceof Component component) {
                cell.appendChild(component.getElement());
            } else if (cells[c] instanceof Number number) {
                add(new Figure(cell, number.doubleValue(), units.get(c)));
            } else {
                cell.setText(cells[c] instanceof Text text ? say(text) : cells[c].toString());
            }
            line.appendChild(cell);
        }
        return line;
    }

    /** The largest figure settles the decimals of all, so a new largest one has them written again. */
    private void add(Figure figure) {
        if (!Double.isFinite(figure.value)) {
            return;
        }
        figure.cell.setAttribute("data-value", String.valueOf(figure.value));
        figures.add(figure);
        boolean record = Math.abs(figure.value) > largest.getOrDefault(figure.unit, 0.0);
        largest.merge(figure.unit, Math.abs(figure.value), Math::max);
        for (Figure shown : record ? figures : List.of(figure)) {
            shown.cell.setText(formats.number(shown.value, shown.unit, largest.getOrDefault(shown.unit, 0.0)));
        }
    }
}
