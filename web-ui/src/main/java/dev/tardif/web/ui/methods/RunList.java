package dev.tardif.web.ui.methods;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Text;
import dev.tardif.persistence.run.Run;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Picker;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.ResultView;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** A study's runs, each with its reserve or its state. An entry changes in place, so that a click on it is not lost. */
final class RunList extends Composite<Div> {
    private final Map<Long, Span> states = new HashMap<>();
    private final Map<Long, Span> details = new HashMap<>();

    RunList(Workbench workbench, List<Run> runs, long inView, LongConsumer onPick) {
        Picker picker = new Picker();
        for (Run run : runs) {
            Span state = new Span();
            Span detail = Boxes.words("detail indented", Text.plain(""));
            states.put(run.id(), state);
            details.put(run.id(), detail);
            picker.with(
                    run.id() == inView,
                    () -> onPick.accept(run.id()),
                    workbench.mark(run, runs).before(run.name()),
                    state,
                    detail);
        }
        getContent().add(runs.isEmpty() ? Boxes.muted(Text.of("No run yet.", "Aucun calcul pour l'instant.")) : picker);
        runs.forEach(this::update);
    }

    /** Returns a run's state as a badge, with its progress while it runs. */
    static Span badge(Run run) {
        if (run.stale()) {
            return Tone.WARNING.badge(Text.of("Stale", "À relancer"));
        }
        return switch (run.status()) {
            case RUNNING ->
                Tone.INFO.badge(Text.of("{0} {1}%", "{0} {1} %", run.status().label(), (int) (100 * run.progress())));
            case FAILED -> Tone.BAD.badge(run.status().label());
            default -> Tone.NEUTRAL.badge(run.status().label());
        };
    }

    void update(Run run) {
        Span state = states.get(run.id());
        Span detail = details.get(run.id());
        if (state == null || detail == null) {
            return;
        }
        Run.Summary summary = run.summary();
        Component shown = summary != null && run.upToDate()
                ? Boxes.words("figure", Text.plain(Formats.of(summary.measure()).money(summary.reserve())))
                : badge(run);
        state.removeAll();
        state.add(shown);
        List<String> words = new ArrayList<>(List.of(say("#{0}", "nº {0}", run.id())));
        if (!run.label().isEmpty()) {
            words.add(say(run.methodName()));
        }
        if (!run.settings().isEmpty()) {
            words.add(say("own settings", "paramètres modifiés"));
        }
        if (summary != null && summary.warnings() > 0) {
            words.add(say(ResultView.count(summary.warnings())));
        }
        detail.setText(String.join(" · ", words));
    }
}
