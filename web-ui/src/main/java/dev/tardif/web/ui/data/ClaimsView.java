package dev.tardif.web.ui.data;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Request;
import dev.tardif.engine.derive.ClaimChecks;
import dev.tardif.engine.derive.ClaimChecks.Finding;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.web.ui.form.ParameterForm;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A study's claim-level files taken together: their checks against one another, and any triangle that they give. */
final class ClaimsView extends Composite<Div> {
    static final Text TITLE = Text.of("Checks and triangles", "Contrôles et triangles");

    private final Supplier<Request> data;
    private final Map<String, String> view;
    private final Div checks = Boxes.stack();
    private final Div triangle = Boxes.stack();
    private int edition;

    /**
     * Makes the view.
     *
     * @param data is called off the page's thread
     * @param view the settings of the view of the data, which are edited in place
     */
    ClaimsView(Supplier<Request> data, Map<String, String> view) {
        this.data = data;
        this.view = view;
        Div fields = Boxes.box("form dense");
        Derivation.GROUP
                .parameters()
                .forEach(parameter -> fields.add(
                        ParameterForm.field(parameter, view, this::derive).compact(Text.of("Not set", "Non fixé"))));
        Card form = new Card(Derivation.GROUP.label(), fields)
                .note(
                        Text.of(
                                "This only changes the preview below. To run a method on such a view, set the same fields in its settings.",
                                "Ceci ne change que l'aperçu. Pour lancer une méthode sur une telle vue, remplissez les mêmes champs dans ses paramètres."));
        getContent().setClassName("stack");
        getContent().add(checks, form, triangle);
        checks.add(Boxes.waiting(Text.of("Checking the files…", "Contrôle des fichiers…")));
        Background.compute(() -> ClaimChecks.of(data.get().inputs()), this::show, problem -> refuse(checks, problem));
    }

    private void show(List<Finding> findings) {
        checks.removeAll();
        if (findings.isEmpty()) {
            checks.add(
                    new Notice(
                            Tone.GOOD,
                            Text.of(
                                    "No orphan row, repeated id, date out of order or doubtful amount was found.",
                                    "Aucune ligne orpheline, aucun identifiant répété, aucune date ni aucun montant incohérent.")));
        }
        List<Text> stopping =
                findings.stream().filter(Finding::stops).map(Finding::text).toList();
        checks.add(
                new Notice(Tone.BAD, stopping),
                new Notice(
                        Tone.WARNING,
                        findings.stream()
                                .filter(finding -> !finding.stops())
                                .map(Finding::text)
                                .toList()));
        if (stopping.isEmpty()) {
            derive();
        } else {
            triangle.add(Boxes.muted(Text.of(
                    "No method can run until the files are corrected and loaded again.",
                    "Aucune méthode ne peut tourner tant que les fichiers ne sont pas corrigés et rechargés.")));
        }
    }

    private void derive() {
        int mine = ++edition;
        Map<String, String> settings = Map.copyOf(view);
        triangle.removeAll();
        triangle.add(Boxes.waiting(Text.of("Adding up the movements…", "Agrégation des mouvements…")));
        Background.compute(
                () -> Observed.triangle(data.get().settings(settings)),
                derived -> {
                    if (mine == edition) {
                        show(derived);
                    }
                },
                problem -> {
                    if (mine == edition) {
                        refuse(triangle, problem);
                    }
                });
    }

    private void show(Optional<Triangle> derived) {
        triangle.removeAll();
        triangle.add(derived.map(TrianglePreview::of)
                .orElseGet(() -> Boxes.empty(
                        Text.of("No triangle yet", "Pas encore de triangle"),
                        Text.of(
                                "It takes the claims and their movements. Drop the missing file on the left.",
                                "Il faut les sinistres et leurs mouvements. Déposez à gauche le fichier manquant."))));
    }

    private static void refuse(Div place, Text problem) {
        place.removeAll();
        place.add(new Notice(Tone.BAD, problem));
    }
}
