package dev.tardif.web.ui.shell;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Location;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One tab of a study. Its route starts with {@code studies/:study/}. The title and the tabs are drawn for it. */
public abstract class StudyPage extends AppPage {
    private final StudyTab tab;
    private @Nullable Study study;

    protected StudyPage(Workbench workbench, StudyTab tab) {
        super(workbench);
        this.tab = tab;
    }

    /** Returns a study's status as a badge. */
    public static Span badge(StudyStatus status) {
        Tone tone = switch (status) {
            case DRAFT -> Tone.NEUTRAL;
            case IN_REVIEW -> Tone.WARNING;
            case REVIEWED -> Tone.INFO;
            case APPROVED -> Tone.GOOD;
        };
        return tone.badge(status.label());
    }

    protected final long studyId() {
        return id("study");
    }

    /** Returns the study as it was when the page was last drawn. */
    protected final Study study() {
        return Objects.requireNonNull(study);
    }

    /** Returns whether the user may change the study as it stands. A signed one must first be reopened, on purpose. */
    protected final boolean editable() {
        return study().editable() && study().status() != StudyStatus.APPROVED;
    }

    /** Tells an actuary why the study cannot be changed just now, if that is so, and what to do about it. */
    protected final void explainLock() {
        if (study().status().frozen() && user().has(UserRole.ACTUARY)) {
            show(
                    new Notice(
                            Tone.INFO,
                            Text.of(
                                    "This study awaits a decision. It cannot be changed unless it is sent back to draft.",
                                    "Cette étude attend une décision. Elle ne peut être modifiée que si elle revient au brouillon.")));
        } else if (study().editable() && !editable()) {
            Text reopen = Text.of("Open a new version", "Ouvrir une nouvelle version");
            Text consequence = Text.of(
                    "The signed version stays as it is. The new one is a draft, to be reviewed and approved in its turn.",
                    "La version signée reste telle quelle. La nouvelle est un brouillon, à revoir et approuver à son tour.");
            Runnable open = () -> {
                department.studies().reopen(user(), studyId());
                refresh();
            };
            show(new Notice(
                    Tone.INFO,
                    Text.of(
                            "This version is signed, and cannot be changed.",
                            "Cette version est signée : elle ne peut plus être modifiée."),
                    Buttons.quiet(
                            reopen, () -> Dialogs.confirm(reopen, consequence, Text.of("Open", "Ouvrir"), open))));
        }
    }

    /** Writes what is in view into the address, as {@code name=value} or nothing, so that it can be shared. */
    protected final void locate(String query) {
        String address = tab.address(studyId()) + (query.isEmpty() ? "" : "?" + query);
        UI.getCurrent().getPage().getHistory().replaceState(null, new Location(address), false);
    }

    /** Returns a button that leads to another tab of this study. */
    protected final Button next(Text label, StudyTab other) {
        return Buttons.next(label, other.address(studyId()));
    }

    /** Returns what a page shows when it needs data and the study has none. */
    protected final Component noData() {
        return Boxes.empty(
                Text.of("This study has no data yet", "Cette étude n'a pas encore de données"),
                Text.of(
                        "Load a triangle, a pyramid or claim-level files first.",
                        "Chargez d'abord un triangle, une pyramide ou des fichiers de sinistres."),
                next(Text.of("Load data", "Charger des données"), StudyTab.DATA));
    }

    @Override
    public String getPageTitle() {
        return say(tab.label()) + " · " + super.getPageTitle();
    }

    @Override
    final void fill() {
        Study shown = department.studies().get(user(), studyId());
        study = shown;
        crumb(
                Text.plain(shown.closing().name()),
                Addresses.closing(shown.closing().id()));
        crumb(Text.plain(shown.segment()), tab.address(shown.id()));
        Span version = Boxes.muted(Text.of("Version {0}", "Version {0}", shown.version()));
        version.setVisible(shown.version() > 1);
        heading(Text.plain(shown.segment()), badge(shown.status()), version, tabs());
        draw();
    }

    private Nav tabs() {
        return Choices.pages(
                Text.of("Pages of the study", "Pages de l'étude"),
                List.of(StudyTab.values()),
                tab,
                StudyTab::label,
                each -> each.address(studyId()));
    }
}
