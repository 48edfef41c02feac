package dev.tardif.web.ui.factors;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.tardif.api.Text;
import dev.tardif.web.ui.form.Exclusion;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ratios that are left out by name, the latest first, each with a field for its reason. */
final class ExclusionList extends Composite<Div> {
    private final Draft draft;
    private final String prefix;
    private final Runnable onRestored;
    private final Runnable onAnswered;
    private final Map<String, Div> rows = new HashMap<>();
    private final Span none = Boxes.words(
            "muted wide",
            Text.of(
                    "None. Click a ratio to exclude it, and again to take it back.",
                    "Aucun. Cliquez sur un coefficient pour l'exclure, et de nouveau pour le rétablir."));

    ExclusionList(Draft draft, String prefix, Runnable onRestored, Runnable onAnswered) {
        this.draft = draft;
        this.prefix = prefix;
        this.onRestored = onRestored;
        this.onAnswered = onAnswered;
        getContent().setClassName("exclusions");
        getContent().add(none);
    }

    /** Lists the draft's exclusions, with the cursor in the reason of the one that is asked about. */
    void show(@Nullable Exclusion asked) {
        List<Exclusion> exclusions = draft.exclusions(prefix);
        List<String> places = exclusions.stream().map(Exclusion::place).toList();
        rows.forEach((place, row) -> {
            if (!places.contains(place)) {
                getContent().remove(row);
            }
        });
        rows.keySet().retainAll(places);
        none.setVisible(exclusions.isEmpty());
        for (Exclusion exclusion : exclusions) {
            if (!rows.containsKey(exclusion.place())) {
                add(exclusion, asked != null && asked.isAt(exclusion));
            }
        }
    }

    /** Drops the rows, to be made afresh, since an undo may have changed their reasons. */
    void reset() {
        rows.values().forEach(getContent()::remove);
        rows.clear();
    }

    private void add(Exclusion exclusion, boolean asked) {
        Text place = Text.plain(exclusion.place());
        TextField reason = new TextField();
        reason.setAriaLabel(say("Reason for {0}", "Motif pour {0}", place));
        reason.setPlaceholder(say("Why is it excluded?", "Pourquoi l'exclure ?"));
        reason.setValue(exclusion.reason());
        reason.addValueChangeListener(typed -> draft.explain(prefix, exclusion.because(typed.getValue())));
        reason.addKeyPressListener(Key.ENTER, key -> onAnswered.run());
        Button restore = Buttons.quiet(Text.of("Restore", "Rétablir"), () -> {
            draft.toggle(prefix, exclusion);
            onRestored.run();
        });
        Div row = Boxes.box("exclusion", Boxes.words("strong", place), reason, restore);
        rows.put(exclusion.place(), row);
        getContent().addComponentAsFirst(row);
        if (asked) {
            reason.focus();
        }
    }
}
