package dev.tardif.web.ui.admin;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Pager;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The runs of every study that is open to the administrator: those under way, then the latest. */
@Route(Addresses.ADMINISTRATION + "/jobs")
public final class JobsPage extends AdminPage {
    private static final int PAGE = 50;

    private Paging paging = new Paging(0, PAGE);

    public JobsPage(Workbench workbench) {
        super(workbench, Section.JOBS);
    }

    @Override
    void drawSection() {
        action(Buttons.plain(Text.of("Refresh", "Actualiser"), this::refresh));
        Page<Runs.Job> jobs = department.runs().jobs(user(), paging);
        if (jobs.total() == 0) {
            show(
                    Boxes.empty(
                            Text.of("No job yet", "Aucun calcul pour l'instant"),
                            Text.of(
                                    "Each run that an actuary starts appears here, where you can follow or cancel it.",
                                    "Chaque calcul lancé par un actuaire apparaît ici, où vous pouvez le suivre ou l'annuler.")));
            return;
        }
        Listing listing = new Listing()
                .column(Text.of("Run", "Calcul"))
                .column(Text.of("Study", "Étude"))
                .column(Text.of("Started by", "Lancé par"))
                .column(Text.of("When", "Date"))
                .column(Text.of("Status", "Statut"))
                .column(Text.of("Duration", "Durée"), Unit.NUMBER)
                .actions();
        Map<Long, Span> badges = new HashMap<>();
        jobs.items().forEach(job -> row(listing, job, badges));
        Card card = new Card(Section.JOBS.label(), listing, new Pager(paging, jobs.total(), offset -> {
            paging = new Paging(offset, PAGE);
            refresh();
        }));
        show(card);
        if (jobs.items().stream().anyMatch(job -> job.run().status().underWay())) {
            Background.watch(card, () -> follow(jobs, badges));
        }
    }

    /** Progress is written in place, so that a button is not drawn again under the pointer. */
    private boolean follow(Page<Runs.Job> shown, Map<Long, Span> badges) {
        Page<Runs.Job> now = department.runs().jobs(user(), paging);
        Function<Runs.Job, String> state =
                job -> job.run().id() + " " + job.run().status();
        if (!now.map(state).equals(shown.map(state))) {
            refresh();
            return false;
        }
        now.items()
                .forEach(job ->
                        Objects.requireNonNull(badges.get(job.run().id())).setText(say(status(job.run()))));
        return true;
    }

    private void row(Listing listing, Runs.Job job, Map<Long, Span> badges) {
        Run run = job.run();
        Tone tone = switch (run.status()) {
            case DONE -> Tone.GOOD;
            case FAILED -> Tone.BAD;
            case RUNNING -> Tone.INFO;
            case WAITING, QUEUED, CANCELLED -> Tone.NEUTRAL;
        };
        Span badge = tone.badge(status(run));
        badges.put(run.id(), badge);
        listing.row(
                workbench.mark(run.method()).before(run.fullName()),
                Boxes.link(Text.plain(job.closing() + " / " + job.segment()), StudyTab.METHODS.address(run.studyId())),
                run.by().name(),
                Formats.current().moment(run.createdAt()),
                run.error() == null ? badge : Boxes.box("row failure", badge, Boxes.words("muted small", run.error())),
                duration(run),
                run.status().underWay()
                        ? Buttons.quiet(
                                Text.of("Cancel", "Annuler"),
                                thenRefresh(() -> department.runs().cancel(user(), run.id())))
                        : "");
    }

    private static String duration(Run run) {
        if (run.startedAt() == null || run.finishedAt() == null) {
            return "";
        }
        double seconds = Duration.between(run.startedAt(), run.finishedAt()).toMillis() / 1000.0;
        return String.format(Preferences.current().locale(), "%.1f s", seconds);
    }

    private static Text status(Run run) {
        return run.status() == RunStatus.RUNNING
                ? Text.of("{0}, {1}%", "{0}, {1} %", run.status().label(), (int) (100 * run.progress()))
                : run.status().label();
    }
}
