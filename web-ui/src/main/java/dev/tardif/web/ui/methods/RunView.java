package dev.tardif.web.ui.methods;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.web.ui.form.Settings;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.ResultView;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;
import java.util.Map;

/** One run: its result and what made it, or else its progress, or why it has none. */
final class RunView extends Composite<Div> {
    private final Workbench workbench;
    private final Run run;
    private final Mark mark;
    private final ProgressBar progress = new ProgressBar();

    RunView(Workbench workbench, Run run, Mark mark, Component tools) {
        this.mark = mark;
        this.workbench = workbench;
        this.run = run;
        Div head = Boxes.row(
                Boxes.box("title", mark.before(run.name())), Boxes.muted(Text.of("#{0}", "nº {0}", run.id())), tools);
        getContent().setClassName("stack");
        getContent().add(head);
        if (run.stale()) {
            getContent()
                    .add(
                            new Notice(
                                    Tone.WARNING,
                                    Text.of(
                                            "The data has changed since this run. Its figures are those of the old data.",
                                            "Les données ont changé depuis ce calcul. Ses chiffres sont ceux des anciennes données.")));
        }
        getContent().add(body());
    }

    void update(Run now) {
        if (now.id() == run.id()) {
            progress.setIndeterminate(now.progress() == 0);
            progress.setValue(Math.min(1, Math.max(0, now.progress())));
        }
    }

    private Component body() {
        if (run.status() == RunStatus.DONE) {
            Outcome outcome = workbench.department().runs().outcome(workbench.user(), run.id());
            return new ResultView(
                    outcome,
                    mark,
                    workbench
                            .catalog()
                            .find(run.method())
                            .map(method -> method.descriptor().groups())
                            .orElse(List.of()),
                    Map.of(Text.of("Parameters and data", "Paramètres et données"), () -> recipe(outcome)));
        }
        if (run.status().underWay()) {
            update(run);
            progress.getElement().setAttribute("aria-label", say("Progress", "Avancement"));
            return Boxes.empty(
                    run.status().label(),
                    Text.of(
                            "You may leave this page: the run goes on.",
                            "Vous pouvez quitter cette page : le calcul continue."),
                    progress);
        }
        Text error = run.error();
        return error != null
                ? new Notice(Tone.BAD, error)
                : Boxes.empty(
                        run.status().label(),
                        Text.of("Run it again to get a result.", "Relancez-le pour obtenir un résultat."));
    }

    private Component recipe(Outcome outcome) {
        Settings settings = new Settings(workbench.catalog(), run.method());
        Facts parameters = new Facts();
        outcome.parameters()
                .forEach((name, value) -> parameters.with(settings.label(name), settings.value(name, value)));
        Facts origin = new Facts()
                .with(
                        Text.of("Method", "Méthode"),
                        Text.of("{0}, version {1}", "{0}, version {1}", run.methodName(), run.methodVersion()))
                .with(
                        Text.of("Run by", "Lancé par"),
                        Text.plain(run.by().name() + ", " + Formats.current().moment(run.createdAt())));
        run.recipe()
                .inputs()
                .forEach(file -> origin.with(
                        Text.of("Data", "Données"),
                        Text.of("{0}, version {1}", "{0}, version {1}", file.fileName(), file.version())));
        origin.with(
                Text.of("Plugin's SHA-256", "SHA-256 du plugin"),
                Text.plain(run.recipe().pluginHash()));
        return Boxes.columns(
                new Card(Text.of("Parameters used", "Paramètres utilisés"), parameters),
                new Card(Text.of("Where it comes from", "Provenance"), origin));
    }
}
