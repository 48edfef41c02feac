package dev.tardif.web.ui.methods;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;
import java.util.function.Consumer;

/** The methods that a study's data allows, then the others with what each lacks. */
final class Catalogue extends Composite<Div> {
    Catalogue(
            Workbench workbench,
            Inputs inputs,
            boolean editable,
            Consumer<Descriptor> onRun,
            Consumer<Descriptor> onSetUp) {
        Div allowed = Boxes.box("methods");
        Div lacking = Boxes.box("methods");
        for (InstalledMethod installed : workbench.methods()) {
            Descriptor method = installed.descriptor();
            Div head =
                    Boxes.box("method-head strong", workbench.mark(method.id()).before(method.name()));
            Div entry = Boxes.box("method", head, Boxes.words("muted small", method.summary()));
            entry.getElement().setAttribute("data-method", method.id());
            List<Text> missing =
                    Derivation.missing(method, inputs).stream().map(Role::label).toList();
            if (!missing.isEmpty()) {
                entry.addComponentAtIndex(
                        1, Boxes.words("lacks small", Text.of("Needs: {0}", "Il manque : {0}", missing)));
            } else if (editable) {
                Button run = Buttons.plain(Text.of("Run", "Lancer"), () -> onRun.accept(method));
                run.setAriaLabel(say("Run {0}", "Lancer {0}", method.name()));
                head.add(Buttons.quiet(Text.of("Settings", "Paramètres"), () -> onSetUp.accept(method)), run);
            }
            (missing.isEmpty() ? allowed : lacking).add(entry);
        }
        getContent().setClassName("stack");
        add(Text.of("Methods that this data allows", "Méthodes applicables à ces données"), allowed);
        add(Text.of("Methods that need other data", "Méthodes qui demandent d'autres données"), lacking);
    }

    private void add(Text title, Div methods) {
        if (methods.getComponentCount() > 0) {
            getContent()
                    .add(new Card(title, methods).beside(Tone.NEUTRAL.badge(Text.plain(methods.getComponentCount()))));
        }
    }
}
