package dev.tardif.web.ui.data;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Records;
import dev.tardif.engine.Engine;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Picker;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a study's files, shows how each was understood, and keeps their versions. */
@Route("studies/:study/data")
public final class DataPage extends StudyPage {
    /** What is in view when it is no one dataset, but the claim-level files together. */
    private static final String CLAIMS = "claims";

    private static final Text TAKE_RESERVES = Text.of("Take reserves from a run", "Reprendre des provisions");

    private final Datasets service;
    private final Map<String, String> claimsView = new LinkedHashMap<>();
    private final List<Candidate> waiting = new ArrayList<>();
    private final Div review = new Div();
    private final Div kept = new Div();
    private @Nullable Review underReview;
    private Component onward = new Div();
    private List<StudyDataset> datasets = List.of();
    private String inView = "";

    public DataPage(Workbench workbench) {
        super(workbench, StudyTab.DATA);
        service = department.datasets();
        addDetachListener(gone -> discardWaiting());
    }

    @Override
    protected void arrive() {
        inView = query("dataset").orElse("");
        claimsView.clear();
        discardWaiting();
    }

    private void discardWaiting() {
        waiting.forEach(Candidate::discard);
        waiting.clear();
        underReview = null;
    }

    @Override
    protected void draw() {
        datasets = service.list(user(), studyId());
        explainLock();
        kept.removeAll();
        kept.add(datasets.isEmpty() ? welcome() : holdings());
        show(review, kept);
        onward = next(Text.of("Run methods", "Lancer des méthodes"), StudyTab.METHODS);
        action(onward);
        drawReview();
    }

    /** The drop zone stays in the page, out of sight, since other files of the same drop may still be arriving. */
    private void drawReview() {
        review.removeAll();
        review.getElement().setAttribute("hidden", waiting.isEmpty());
        onward.setVisible(waiting.isEmpty() && !datasets.isEmpty());
        kept.getElement().setAttribute("hidden", !waiting.isEmpty());
        underReview = null;
        if (!waiting.isEmpty()) {
            underReview = new Review(waiting.get(0), new Desk());
            underReview.followedBy(waiting.size() - 1);
            review.add(underReview);
        }
    }

    private Component welcome() {
        if (!editable()) {
            return Boxes.empty(
                    Text.of("This study has no data yet", "Cette étude n'a pas encore de données"),
                    Text.of("An actuary loads it on this page.", "Un actuaire les charge sur cette page."));
        }
        Facts kinds = new Facts()
                .with(
                        Text.of("A triangle", "Un triangle"),
                        Text.of(
                                "Paid, incurred or counts, as a table or a row a cell. Titles and totals may stay.",
                                "Règlements, charges ou nombres, en tableau ou en liste. Titres et totaux peuvent rester."))
                .with(
                        Text.of("A pyramid", "Une pyramide"),
                        Text.of(
                                "For construction: DOC, occurrence, valuation and amounts.",
                                "Pour la construction : DOC, survenance, inventaire et montants."))
                .with(
                        Text.of("Claim-level files", "Des fichiers de sinistres"),
                        Text.of(
                                "Contracts, claims and movements. They give every triangle and pyramid.",
                                "Contrats, sinistres et mouvements. Ils donnent tous les triangles et pyramides."))
                .with(
                        Text.of("What goes with them", "Leurs compléments"),
                        Text.of(
                                "Premiums or exposure, price indices, a discount curve.",
                                "Primes ou exposition, indices de prix, courbe d'actualisation."));
        Card help = new Card(Text.of("What you can load", "Ce que vous pouvez charger"), kinds)
                .note(Text.of(
                        "You will see how each file was understood before anything is saved.",
                        "Vous verrez comment chaque fichier a été compris avant tout enregistrement."));
        return Boxes.box("stack first-data", new DropZone(this::receive), help);
    }

    private Component holdings() {
        boolean hasClaims = datasets.stream()
                .anyMatch(dataset -> dataset.current() != null
                        && List.of(Role.CLAIMS.name(), Role.MOVEMENTS.name()).contains(dataset.role()));
        Optional<StudyDataset> shown = datasets.stream()
                .filter(dataset -> inView.equals(String.valueOf(dataset.id())))
                .findFirst()
                .or(() -> hasClaims ? Optional.empty() : Optional.of(datasets.get(0)));
        Picker picker = new Picker();
        if (hasClaims) {
            picker.with(
                    shown.isEmpty(),
                    () -> open(CLAIMS),
                    Boxes.words("strong", ClaimsView.TITLE),
                    Boxes.words("detail", Text.of("From the claim-level files", "Issus des fichiers de sinistres")));
        }
        for (StudyDataset dataset : datasets) {
            picker.with(
                    shown.equals(Optional.of(dataset)),
                    () -> open(String.valueOf(dataset.id())),
                    Boxes.words("strong", label(dataset)),
                    dataset.current() == null
                            ? Tone.WARNING.badge(Text.of("Awaited", "Attendu"))
                            : Boxes.words("muted small", Text.plain("v" + dataset.version())),
                    Boxes.words("detail", Text.plain(dataset.fileName())));
        }
        Div side = Boxes.stack(new Card(Text.of("Datasets", "Jeux de données"), picker));
        if (editable()) {
            side.add(new DropZone(this::receive));
            if (workbench.methods().stream()
                    .anyMatch(method -> Engine.roles(method.descriptor()).contains(Role.RESERVES))) {
                side.add(Buttons.quiet(TAKE_RESERVES, this::takeReserves));
            }
        }
        User user = user();
        long study = studyId();
        Component main = shown.<Component>map(dataset -> Boxes.stack(head(dataset), body(dataset)))
                .orElseGet(() -> new ClaimsView(() -> department.runs().request(user, study), claimsView));
        return Boxes.box("side-left narrow", side, main);
    }

    private void open(String entry) {
        inView = entry;
        locate("dataset=" + entry);
        refresh();
    }

    private Component head(StudyDataset dataset) {
        Div tools = Boxes.box("row push");
        if (dataset.current() != null) {
            role(dataset)
                    .ifPresent(role -> tools.add(Buttons.plain(
                            Text.of("Correct the reading", "Corriger la lecture"), () -> correct(dataset, role))));
        }
        tools.add(Buttons.plain(
                Text.of("Remove", "Retirer"),
                () -> Dialogs.confirm(
                        Text.of("Remove {0}?", "Retirer {0} ?", dataset.fileName()),
                        Text.of(
                                "The runs made on it become stale. Signed versions keep their copy.",
                                "Les calculs qui en dépendent seront à relancer. Les versions signées gardent leur copie."),
                        Text.of("Remove", "Retirer"),
                        () -> {
                            service.withdraw(user(), dataset.id(), dataset.version());
                            refresh();
                        })));
        tools.setVisible(editable());
        return Boxes.row(Boxes.words("title", label(dataset)), Boxes.muted(Text.plain(dataset.fileName())), tools);
    }

    private Component body(StudyDataset dataset) {
        if (dataset.current() == null) {
            return Boxes.empty(
                    Text.of("Waiting for this closing's file", "En attente du fichier de cet arrêté"),
                    Text.of(
                            "Drop it on the left. It will be read as {0} was.",
                            "Déposez-le à gauche. Il sera lu comme l'a été {0}.", dataset.fileName()));
        }
        return new DatasetView(service, user(), dataset, study().closing().valuation());
    }

    private Optional<Role<?>> role(StudyDataset dataset) {
        return service.roles().stream()
                .filter(role -> role.name().equals(dataset.role()))
                .findFirst();
    }

    private Text label(StudyDataset dataset) {
        return role(dataset).map(Role::label).orElse(Text.plain(dataset.role()));
    }

    private void receive(String fileName, Path file) {
        List<StudyDataset> known = datasets;
        queue(() -> Candidate.guessed(fileName, file, known));
    }

    private void takeReserves() {
        List<ReservesSource> sources = ReservesSource.of(department, user(), studyId());
        if (sources.isEmpty()) {
            throw new Refusal(
                    "Run a method by occurrence first: on paid amounts, or on incurred ones in a study that has the paid amounts too.",
                    "Lancez d'abord une méthode par survenance : sur les règlements, ou sur les charges si l'étude contient aussi les règlements.");
        }
        Select<ReservesSource> source =
                Choices.list(TAKE_RESERVES, sources, sources.get(0), ReservesSource::name, chosen -> {});
        Text why = Text.of(
                "Its ultimates less paid become a dataset, for the methods that spread given reserves over the years to come. It does not follow later changes to its source.",
                "Ses charges ultimes moins les règlements deviennent un jeu de données, pour les méthodes qui écoulent des provisions données sur les années à venir. Il ne suit pas les changements ultérieurs de sa source.");
        Runnable take = () -> {
            String name = say(source.getValue().name()) + ".csv";
            String csv = source.getValue().csv();
            queue(() -> new Candidate(name, DropZone.written(csv), Role.RESERVES, Map.of("decimal", "point")));
        };
        Dialogs.ask(TAKE_RESERVES, Text.of("Take", "Reprendre"), take, source, Boxes.muted(why));
    }

    private void correct(StudyDataset dataset, Role<?> role) {
        User user = user();
        queue(() -> {
            try {
                Path copy = DropZone.temporary();
                try (OutputStream out = Files.newOutputStream(copy)) {
                    service.download(user, dataset.id(), dataset.version(), out);
                }
                return new Candidate(dataset.fileName(), copy, role, dataset.options());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private void queue(Supplier<Candidate> source) {
        long study = studyId();
        Consumer<Candidate> add = candidate -> {
            if (!isAttached() || studyId() != study) {
                candidate.discard();
                return;
            }
            waiting.add(candidate);
            if (underReview == null) {
                drawReview();
            } else {
                // Drawing it again would lose what is being typed or clicked there.
                underReview.followedBy(waiting.size() - 1);
            }
        };
        Background.compute(source, add, problem -> Notice.flash(Tone.BAD, problem));
    }

    private final class Desk implements Review.Desk {
        @Override
        public List<Role<?>> roles() {
            return service.roles();
        }

        @Override
        public List<StudyDataset> datasets() {
            return datasets;
        }

        @Override
        public LocalDate closing() {
            return study().closing().valuation();
        }

        @Override
        public void revised(Candidate candidate) {
            waiting.set(0, candidate);
        }

        @Override
        public void keep(Candidate candidate, Consumer<Text> onProblem) {
            User user = user();
            long study = studyId();
            Optional<StudyDataset> target = candidate.target(datasets);
            Supplier<StudyDataset> save = () -> target.map(old -> service.correct(
                            user, old.id(), old.version(), candidate.fileName(), candidate.file(), candidate.options()))
                    .orElseGet(() -> service.add(
                            user,
                            study,
                            candidate.role().name(),
                            candidate.fileName(),
                            candidate.file(),
                            candidate.options()));
            Consumer<StudyDataset> saved = dataset -> {
                candidate.discard();
                if (waiting.removeIf(other -> other.file().equals(candidate.file()))) {
                    open(candidate.role().type() == Records.class ? CLAIMS : String.valueOf(dataset.id()));
                }
            };
            Background.compute(save, saved, problem -> {
                // Now that the user has been told what a colleague changed, a second click may go ahead.
                datasets = service.list(user, study);
                onProblem.accept(problem);
            });
        }

        @Override
        public void discard() {
            waiting.remove(0).discard();
            drawReview();
        }
    }
}
