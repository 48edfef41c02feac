package dev.tardif.web.ui.closing;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.overview.ClosingOverview.Line;
import dev.tardif.persistence.study.Reserve;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Stats;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A closing's studies, one a row, and their sums. */
final class StudyTable {
    private static final Text GROSS = Text.of("Gross reserve", "Provision brute");
    private static final Text BEST = Text.of("Best estimate", "Meilleure estimation");
    private static final Text NET = Text.of("Net reserve", "Provision nette");

    private final Workbench workbench;
    private final Runnable onChange;

    StudyTable(Workbench workbench, Runnable onChange) {
        this.workbench = workbench;
        this.onChange = onChange;
    }

    static Stats headline(ClosingOverview overview) {
        Formats formats = Formats.current();
        List<Study> studies = overview.lines().stream().map(Line::study).toList();
        List<Study> moved =
                studies.stream().filter(study -> study.move().isPresent()).toList();
        long approved = studies.stream()
                .filter(study -> study.status() == StudyStatus.APPROVED)
                .count();
        int selected = studies.size() - overview.withoutReserve().size();
        Reserve total = overview.total();
        Stats stats = new Stats();
        if (selected > 0) {
            stats.with(
                            GROSS,
                            formats.money(total.gross()),
                            Text.of("with margin and expenses", "avec marge et frais de gestion"))
                    .with(BEST, formats.money(total.bestEstimate()), Text.of("undiscounted", "non actualisée"))
                    .with(NET, formats.money(total.net()), Text.of("after reinsurance", "après réassurance"));
        }
        if (!moved.isEmpty()) {
            stats.with(
                    Text.of("Move since last signed", "Variation depuis la dernière signée"),
                    formats.change(sum(moved, study -> study.move().orElseThrow())),
                    Text.of("over {0} of {1} segments", "sur {0} des {1} segments", moved.size(), studies.size()));
        }
        return stats.with(
                Text.of("Studies approved", "Études approuvées"),
                approved + " / " + studies.size(),
                Text.of("{0} with a reserve", "{0} avec une provision", selected));
    }

    Card card(ClosingOverview overview, Predicate<Study> wanted) {
        Text title = Text.of("Studies", "Études");
        List<Line> lines = overview.lines().stream()
                .filter(line -> wanted.test(line.study()))
                .toList();
        if (lines.isEmpty()) {
            return new Card(
                    title,
                    Boxes.muted(Text.of("No study matches these filters.", "Aucune étude ne répond à ces filtres.")));
        }
        Listing listing = new Listing()
                .column(Text.of("Segment", "Segment"))
                .column(Text.of("Status", "Statut"))
                .column(Text.of("Owner", "Responsable"))
                .column(Text.of("Runs", "Calculs"))
                .column(BEST, Unit.AMOUNT)
                .column(NET, Unit.AMOUNT)
                .column(GROSS, Unit.AMOUNT)
                .column(Text.of("Last signed", "Dernière signée"), Unit.AMOUNT)
                .column(Text.of("Move", "Variation"), Unit.AMOUNT)
                .column(Text.plain("%"), Unit.PERCENT)
                .actions()
                .stress(6);
        for (Line line : lines) {
            Study study = line.study();
            listing.row(cells(
                    List.of(name(line), StudyPage.badge(study.status()), owner(study), work(line)),
                    List.of(study),
                    remover(study)));
        }
        List<Study> studies = lines.stream().map(Line::study).toList();
        Text total = lines.size() < overview.lines().size()
                ? Text.of("Total shown", "Total affiché")
                : Text.of("Total", "Total");
        listing.total(cells(List.of(total, "", "", ""), studies, ""));
        Card card = new Card(title, listing.frozen());
        long moved = studies.stream().filter(study -> study.move().isPresent()).count();
        if (moved > 0 && moved < studies.size()) {
            card.note(
                    Text.of(
                            "The total move counts only the segments that have both a reserve and a last signed one.",
                            "La variation totale ne compte que les segments ayant à la fois une provision et une dernière provision signée."));
        }
        return card;
    }

    private static Object[] cells(List<Object> first, List<Study> studies, Object last) {
        List<Study> moved =
                studies.stream().filter(study -> study.move().isPresent()).toList();
        double move = sum(moved, study -> study.move().orElseThrow());
        double base = sum(moved, StudyTable::lastSigned);
        List<Object> cells = new ArrayList<>(first);
        for (ToDoubleFunction<Reserve> part :
                List.<ToDoubleFunction<Reserve>>of(Reserve::bestEstimate, Reserve::net, Reserve::gross)) {
            cells.add(
                    sum(studies, study -> study.reserve() == null ? Double.NaN : part.applyAsDouble(study.reserve())));
        }
        cells.addAll(List.of(sum(studies, StudyTable::lastSigned), move, base > 0 ? move / base : Double.NaN, last));
        return cells.toArray();
    }

    private static double lastSigned(Study study) {
        return Objects.requireNonNullElse(study.lastSigned(), Double.NaN);
    }

    /** Returns the sum of the figures that are known, or NaN if none is. */
    private static double sum(List<Study> studies, ToDoubleFunction<Study> figure) {
        return studies.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    /** Leads to the tab at which the work stands. */
    private static Component name(Line line) {
        Study study = line.study();
        StudyTab tab = StudyTab.SIGN_OFF;
        if (line.missingFiles() > 0 || line.runs() == 0) {
            tab = StudyTab.DATA;
        } else if (study.status() == StudyStatus.DRAFT) {
            tab = study.reserve() == null ? StudyTab.METHODS : StudyTab.SELECTION;
        }
        Anchor link = Boxes.link(Text.plain(study.segment()), tab.address(study.id()));
        return study.restricted() ? Boxes.row(link, Tone.NEUTRAL.badge(Text.of("Restricted", "Réservé"))) : link;
    }

    private Object owner(Study study) {
        User user = workbench.user();
        if (!user.has(UserRole.ACTUARY) && !user.has(UserRole.ADMIN)) {
            return study.owner().name();
        }
        NativeButton button =
                Buttons.bare(Text.plain(study.owner().name()), () -> ClosingDialogs.assign(workbench, study, onChange));
        button.setClassName("editable");
        button.setTitle(say("Hand over to someone else", "Confier à quelqu'un d'autre"));
        return button;
    }

    private static Component work(Line line) {
        if (line.missingFiles() > 0) {
            return Tone.WARNING.badge(Text.of("Waiting for data", "En attente de données"));
        } else if (line.underWay() > 0) {
            return Tone.INFO.badge(Text.of("{0} under way", "{0} en cours", line.underWay()));
        } else if (line.outdated() > 0) {
            return Tone.WARNING.badge(Text.of("{0} to run again", "{0} à relancer", line.outdated()));
        } else if (line.failed() > 0) {
            return Tone.BAD.badge(Text.of("{0} failed", "{0} en échec", line.failed()));
        }
        return Boxes.muted(line.runs() == 0 ? Text.of("None yet", "Aucun") : Text.plain(line.runs()));
    }

    private Object remover(Study study) {
        if (!study.editable()
                || study.owner().id() != workbench.user().id()
                || study.version() > 1
                || study.status() != StudyStatus.DRAFT) {
            return "";
        }
        NativeButton button = Buttons.bare(Text.plain(""), () -> ClosingDialogs.delete(workbench, study, onChange));
        String help = say("Delete the study {0}", "Supprimer l'étude {0}", study.segment());
        button.setClassName("tool remove");
        button.setAriaLabel(help);
        button.setTitle(help);
        return button;
    }
}
