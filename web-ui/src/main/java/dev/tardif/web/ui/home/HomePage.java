package dev.tardif.web.ui.home;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.overview.ClosingProgress;
import dev.tardif.persistence.overview.Task;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.closing.ClosingDialogs;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.AppPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What waits for the user, and where each closing stands. */
@Route(Addresses.HOME)
public final class HomePage extends AppPage {
    private static final Text NEW_CLOSING = Text.of("New closing", "Nouvel arrêté");

    public HomePage(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void draw() {
        heading(Text.of("Home", "Accueil"));
        List<ClosingProgress> closings =
                department.overviews().closings(user(), Paging.FIRST).items();
        if (closings.isEmpty()) {
            show(welcome());
            return;
        }
        if (user().has(UserRole.ACTUARY)) {
            action(Buttons.primary(NEW_CLOSING, this::create));
        }
        Div page = Boxes.box("stack home");
        if (Stream.of(UserRole.ACTUARY, UserRole.REVIEWER, UserRole.APPROVER).anyMatch(user()::has)) {
            page.add(tasks());
        }
        Map<Boolean, List<ClosingProgress>> byOpen =
                closings.stream().collect(Collectors.groupingBy(ClosingProgress::open));
        List<ClosingProgress> open = byOpen.getOrDefault(true, List.of());
        List<ClosingProgress> signed = byOpen.getOrDefault(false, List.of());
        page.add(new Card(
                Text.of("Open closings", "Arrêtés en cours"),
                open.isEmpty()
                        ? Boxes.muted(
                                Text.of(
                                        "Every closing is signed. To start the next one, an actuary opens the latest and rolls it forward.",
                                        "Tous les arrêtés sont signés. Pour commencer le suivant, un actuaire ouvre le dernier et le reconduit."))
                        : closings(open)));
        if (!signed.isEmpty()) {
            page.add(new Card(Text.of("Signed closings", "Arrêtés signés"), closings(signed)));
        }
        show(page);
    }

    private void create() {
        ClosingDialogs.create(workbench, NEW_CLOSING);
    }

    private Component welcome() {
        Div welcome = Boxes.empty(
                Text.of("No closing yet", "Aucun arrêté pour l'instant"),
                Text.of(
                        "A closing sets the reserves at one valuation date. It takes four steps.",
                        "Un arrêté fixe les provisions à une date d'inventaire, en quatre étapes."));
        OrderedList steps = new OrderedList(
                step(
                        Text.of("Open a closing", "Ouvrir un arrêté"),
                        Text.of("Add a study for each segment.", "Ajoutez une étude par segment.")),
                step(
                        Text.of("Load the data", "Charger les données"),
                        Text.of(
                                "Drop an Excel or CSV file, or paste cells.",
                                "Déposez un fichier Excel ou CSV, ou collez des cellules.")),
                step(
                        Text.of("Compare and select", "Comparer et retenir"),
                        Text.of("Run several methods, and weigh them.", "Lancez plusieurs méthodes et pondérez-les.")),
                step(
                        Text.of("Have it signed", "Faire signer"),
                        Text.of("A colleague reviews and approves it.", "Un collègue revoit et approuve l'étude.")));
        steps.setClassName("steps");
        welcome.add(
                steps,
                user().has(UserRole.ACTUARY)
                        ? Buttons.primary(NEW_CLOSING, this::create)
                        : Boxes.muted(Text.of(
                                "Opening a closing needs the role Actuary.",
                                "Il faut le rôle Actuaire pour ouvrir un arrêté.")));
        if (user().has(UserRole.ADMIN)) {
            welcome.add(Boxes.link(Text.of("Add your colleagues", "Ajouter vos collègues"), Addresses.ADMINISTRATION));
        }
        return welcome;
    }

    private static ListItem step(Text title, Text detail) {
        return new ListItem(Boxes.words("strong", title), Boxes.muted(detail));
    }

    private Card tasks() {
        Page<Task> tasks = department.overviews().waitingFor(user(), Paging.FIRST);
        Text title = Text.of("Waiting for you", "À traiter");
        if (tasks.items().isEmpty()) {
            return new Card(
                    title,
                    Boxes.muted(
                            Text.of(
                                    "Nothing. Your drafts appear here, and so do the studies that you may review or approve.",
                                    "Rien. Vos brouillons apparaissent ici, ainsi que les études que vous pouvez revoir ou approuver.")));
        }
        Listing listing = new Listing()
                .column(Text.of("Segment", "Segment"))
                .column(Text.of("Closing", "Arrêté"))
                .column(Text.of("To do", "À faire"))
                .column(Text.of("Owner", "Responsable"))
                .column(Text.of("Move", "Variation"), Unit.AMOUNT)
                .column(Text.of("Gross reserve", "Provision brute"), Unit.AMOUNT);
        List<Task> urgentFirst = tasks.items().stream()
                .sorted(Comparator.comparing(Task::kind).reversed())
                .toList();
        for (Task task : urgentFirst) {
            Study study = task.study();
            listing.row(
                    Boxes.link(Text.plain(study.segment()), tab(task).address(study.id())),
                    study.closing().name(),
                    tone(task.kind()).badge(task.kind().label()),
                    study.owner().name(),
                    study.move().orElse(Double.NaN),
                    study.reserve() == null ? Double.NaN : study.reserve().gross());
        }
        listing.addClassName("capped");
        return new Card(title, listing);
    }

    private static StudyTab tab(Task task) {
        if (task.kind() != Task.Kind.PREPARE) {
            return StudyTab.SIGN_OFF;
        }
        return task.study().reserve() == null ? StudyTab.DATA : StudyTab.SELECTION;
    }

    private static Tone tone(Task.Kind kind) {
        return switch (kind) {
            case PREPARE -> Tone.NEUTRAL;
            case REWORK -> Tone.BAD;
            case REVIEW -> Tone.WARNING;
            case APPROVE -> Tone.INFO;
        };
    }

    private static Listing closings(List<ClosingProgress> closings) {
        Listing listing = new Listing()
                .column(Text.of("Closing", "Arrêté"))
                .column(Text.of("Valuation date", "Date d'inventaire"))
                .column(Text.of("Progress", "Avancement"))
                .column(Text.of("Gross reserves selected", "Provisions brutes retenues"), Unit.AMOUNT);
        for (ClosingProgress line : closings) {
            listing.row(
                    Boxes.link(
                            Text.plain(line.closing().name()),
                            Addresses.closing(line.closing().id())),
                    Formats.current().date(line.closing().valuation()),
                    progress(line),
                    line.gross() == 0 ? Double.NaN : line.gross());
        }
        listing.addClassName("closings");
        return listing;
    }

    private static Component progress(ClosingProgress closing) {
        if (closing.count() == 0) {
            return Boxes.muted(Text.of("No study yet", "Aucune étude"));
        }
        Div bar = Boxes.box("progress");
        List<Text> counts = new ArrayList<>();
        for (StudyStatus status :
                List.of(StudyStatus.APPROVED, StudyStatus.REVIEWED, StudyStatus.IN_REVIEW, StudyStatus.DRAFT)) {
            int count = closing.count(status);
            if (count > 0) {
                Div part = Boxes.box(Names.of(status));
                part.getStyle().set("flex", String.valueOf(count));
                bar.add(part);
                counts.add(count(status, count));
            }
        }
        return Boxes.row(bar, Boxes.muted(Text.of("{0}", "{0}", counts)));
    }

    private static Text count(StudyStatus status, int count) {
        String plural = count > 1 ? "s" : "";
        return switch (status) {
            case DRAFT -> Text.of("{0} in draft", "{0} en brouillon", count);
            case IN_REVIEW -> Text.of("{0} in review", "{0} en revue", count);
            case REVIEWED -> Text.of("{0} reviewed", "{0} revue" + plural, count);
            case APPROVED -> Text.of("{0} approved", "{0} approuvée" + plural, count);
        };
    }
}
