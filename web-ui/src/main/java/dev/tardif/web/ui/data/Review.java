package dev.tardif.web.ui.data;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.tardif.api.Parameter;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Reading;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.web.ui.data.Candidate.Attempt;
import dev.tardif.web.ui.data.Questions.Question;
import dev.tardif.web.ui.form.ParameterForm;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Shows how a file is understood, and reads it again at each correction, until it is kept or discarded. */
final class Review extends Composite<Div> {
    /** What no file says of itself, so that the user is always asked. */
    private static final Set<String> USUAL = Set.of("unit", "cumulative");

    /** What a review needs of its page. */
    interface Desk {
        List<Role<?>> roles();

        List<StudyDataset> datasets();

        LocalDate closing();

        /** Hears of each correction, so that it outlives this view. */
        void revised(Candidate candidate);

        /** Stores the file, and hands over the reason if that fails. */
        void keep(Candidate candidate, Consumer<Text> onProblem);

        void discard();
    }

    private final Desk desk;
    private final Div preview = Boxes.stack();
    private final Div understanding = new Div();
    private final Div fields = Boxes.box("stack tight");
    private final Span backlog = Boxes.muted(Text.plain(""));
    private final Button keep;
    private Candidate candidate;
    private int edition;
    private List<String> offeredColumns = List.of();

    Review(Candidate first, Desk desk) {
        this.desk = desk;
        candidate = first;
        keep = Buttons.primary(Text.plain(""), this::keep);
        Select<Role<?>> role =
                Choices.list(Text.of("Holds", "Contenu"), desk.roles(), first.role(), Role::label, chosen -> {
                    fields.removeAll();
                    read(candidate.as(chosen, desk.datasets()));
                });
        role.setLabel(say("This file holds", "Ce fichier contient"));
        Div head = Boxes.row(
                Boxes.words("title", Text.plain(first.fileName())),
                Tone.INFO.badge(Text.of("Not saved yet", "Pas encore enregistré")),
                backlog);
        head.add(Boxes.box("row push", Buttons.plain(Text.of("Discard", "Abandonner"), desk::discard), keep));
        Card side = new Card(Findings.HOW_READ, Boxes.box("form", role), fields, understanding);
        getContent().setClassName("stack");
        getContent().add(head, Boxes.box("side-right", preview, side));
        read(first);
    }

    /** Says how many files wait behind this one. */
    void followedBy(int files) {
        backlog.setText(say("{0} more to check", "Encore {0} à vérifier", files));
        backlog.setVisible(files > 0);
    }

    private void read(Candidate revised) {
        int mine = ++edition;
        candidate = revised;
        desk.revised(revised);
        Optional<StudyDataset> replaced = revised.target(desk.datasets()).filter(dataset -> dataset.current() != null);
        keep.setEnabled(false);
        keep.setText(replaced.map(
                        dataset -> say("Save as version {0}", "Enregistrer en version {0}", dataset.version() + 1))
                .orElse(say("Add to the study", "Ajouter à l'étude")));
        preview.removeAll();
        preview.add(Boxes.waiting(Text.of("Reading the file…", "Lecture du fichier…")));
        Background.compute(
                revised::read,
                attempt -> {
                    if (mine == edition) {
                        show(attempt, replaced);
                    }
                },
                problem -> {
                    if (mine == edition) {
                        show(new Attempt(null, problem, List.of(), List.of()), replaced);
                    }
                });
    }

    private void show(Attempt attempt, Optional<StudyDataset> replaced) {
        preview.removeAll();
        understanding.removeAll();
        drawFields(attempt);
        Reading reading = attempt.reading();
        if (reading == null) {
            refuse(Objects.requireNonNull(attempt.refusal()), attempt.questions());
            return;
        }
        replaced.ifPresent(dataset -> preview.add(new Notice(
                Tone.INFO,
                Text.of(
                        "This takes the place of {0}, and the runs made on it become stale. If it holds something else, say so on the right.",
                        "Ce fichier remplace {0}, et les calculs qui en dépendent seront à relancer. S'il contient autre chose, indiquez-le à droite.",
                        dataset.fileName()))));
        preview.add(Findings.checks(reading, desk.closing()));
        attempt.questions().stream().filter(Review::clickable).forEach(question -> preview.add(answers(question)));
        preview.add(Previews.of(reading.dataset()));
        understanding.add(Findings.understanding(reading));
        keep.setEnabled(true);
    }

    private void refuse(Text problem, List<Question> questions) {
        boolean open = questions.stream().anyMatch(Review::clickable);
        Card card = new Card(
                open
                        ? Text.of("This file can be read in more than one way", "Ce fichier admet plusieurs lectures")
                        : Text.of("This file cannot be read as it is", "Ce fichier n'est pas lisible en l'état"),
                open
                        ? new Notice(
                                Tone.WARNING,
                                say(problem).lines().map(Text::plain).toList())
                        : new Notice(Tone.BAD, problem));
        questions.stream().filter(Review::clickable).forEach(question -> card.add(answers(question)));
        preview.add(card.add(Boxes.muted(
                open
                        ? Text.of(
                                "Choose one, and you will see the result before it is saved.",
                                "Choisissez : vous verrez le résultat avant de l'enregistrer.")
                        : Text.of(
                                "Correct the reading on the right, or discard the file. Nothing has been saved.",
                                "Corrigez la lecture à droite, ou abandonnez le fichier. Rien n'a été enregistré."))));
    }

    private static boolean clickable(Question question) {
        return !question.answers().isEmpty();
    }

    private Div answers(Question question) {
        Div row =
                Boxes.box("row answers", Boxes.words("strong", question.option().label()));
        question.answers()
                .forEach((setting, words) -> row.add(Buttons.plain(words, () -> {
                    fields.removeAll();
                    read(candidate.with(question.option().name(), setting));
                })));
        return row;
    }

    /** The fields are drawn again only when they have something new to offer, since that takes the cursor away. */
    private void drawFields(Attempt attempt) {
        Reading reading = attempt.reading();
        List<String> columns = reading == null ? List.of() : reading.columns();
        List<String> asked = attempt.questions().stream()
                .map(question -> question.option().name())
                .toList();
        if (fields.getComponentCount() > 0 && (reading == null || offeredColumns.equals(columns))) {
            return;
        }
        offeredColumns = columns;
        Map<String, String> options = new LinkedHashMap<>(candidate.options());
        Div usual = Boxes.box("form pairs");
        Div others = Boxes.box("form pairs");
        for (Parameter<?> option : ReadOptions.parametersFor(candidate.role())) {
            boolean inView = USUAL.contains(option.name())
                    || asked.contains(option.name())
                    || options.containsKey(option.name())
                    || (option.name().equals("sheet") && attempt.sheets().size() > 1);
            Parameter<?> suggested = Questions.suggested(option, candidate, attempt.sheets(), columns);
            (inView ? usual : others)
                    .add(ParameterForm.field(suggested, options, () -> read(candidate.with(options)))
                            .compact(Text.of("Automatic", "Automatique")));
        }
        boolean lost = reading == null && asked.isEmpty();
        fields.removeAll();
        fields.add(usual, Boxes.folded(Text.of("Correct the reading", "Corriger la lecture"), lost, others));
    }

    private void keep() {
        keep.setEnabled(false);
        desk.keep(candidate, problem -> {
            preview.addComponentAsFirst(new Notice(Tone.BAD, problem));
            keep.setEnabled(true);
        });
    }
}
