package dev.tardif.web.ui.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Text;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.io.read.Reading;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What the reader has to say of a file. */
final class Findings {
    static final Text HOW_READ = Text.of("How it was read", "Lecture du fichier");

    private Findings() {}

    /** Returns what was inferred, and what was left out. */
    static Component understanding(Reading reading) {
        Facts facts = new Facts();
        reading.inferences().forEach(inference -> facts.with(inference.label(), inference.value()));
        Div all = Boxes.box("stack tight", facts);
        if (reading.leftOut().isEmpty()) {
            facts.with(Text.of("Left out", "Écarté"), Text.of("Nothing", "Rien"));
        } else {
            all.add(Boxes.words("strong", Text.of("Left out", "Écarté")), new Notice(Tone.INFO, reading.leftOut()));
        }
        return all;
    }

    /** Returns the checks' warnings, with one more if the data is not dated as the closing is. */
    static Notice checks(Reading reading, LocalDate closing) {
        List<Text> warnings = new ArrayList<>(reading.warnings());
        LocalDate valuation = reading.dataset() instanceof Triangle triangle
                ? triangle.valuation()
                : reading.dataset() instanceof Pyramid pyramid ? pyramid.valuation() : closing;
        Formats formats = Formats.current();
        if (valuation.isAfter(closing)) {
            warnings.add(Text.of(
                    "The data goes on to {0}. Runs use only what was known at the closing, {1}.",
                    "Les données vont jusqu'au {0}. Les calculs n'utilisent que ce qui était connu à l'arrêté du {1}.",
                    formats.date(valuation),
                    formats.date(closing)));
        } else if (valuation.isBefore(closing)) {
            warnings.add(Text.of(
                    "The data stops at {0}, before the closing of {1}.",
                    "Les données s'arrêtent au {0}, avant l'arrêté du {1}.",
                    formats.date(valuation),
                    formats.date(closing)));
        }
        return new Notice(Tone.WARNING, warnings);
    }
}
