package dev.tardif.web.ui.entry;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.Input;
import dev.tardif.api.Text;
import dev.tardif.web.ui.parts.Problems;
import java.util.function.Consumer;

/** A field in a table. Its name is for screen readers, and its listener hears only what the user types. */
public final class CellField extends Input {
    public CellField(String classes, Text name, String value, boolean editable, Consumer<String> onTyped) {
        setClassName("cell " + classes);
        setAriaLabel(say(name));
        getElement().setAttribute("autocomplete", "off").setAttribute("readonly", !editable);
        setValue(value);
        addValueChangeListener(change -> {
            if (change.isFromClient() && editable) {
                Problems.attempt(() -> onTyped.accept(change.getValue().strip()));
            }
        });
    }

    public void setInvalid(boolean invalid) {
        getElement().setAttribute("aria-invalid", String.valueOf(invalid));
    }
}
