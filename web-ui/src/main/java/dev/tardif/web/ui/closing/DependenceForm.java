package dev.tardif.web.ui.closing;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closings;
import dev.tardif.persistence.selection.CorrelationEstimate;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.web.ui.entry.CellField;
import dev.tardif.web.ui.entry.Notation;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleBiFunction;

/** The copula and the correlations of a closing. A small matrix is typed in place, a large one cell by cell or pasted. */
final class DependenceForm extends Composite<Div> {
    private static final int TYPED_IN_PLACE = 12;
    private static final int USUAL_DEGREES = 4;
    private static final Text SEGMENT = Text.of("Segment", "Segment");
    private static final Text FILL = Text.of("Fill the matrix", "Remplir la matrice");

    private final Notation notation = Notation.coefficients();
    private final Workbench workbench;
    private final long closingId;
    private final Matrix matrix;
    private final Runnable onDone;
    private final boolean editable;
    private final Div messages = Boxes.box("contents");
    private final Span unsaved = Tone.WARNING.badge(Text.of("Not applied yet", "Pas encore appliquées"));

    DependenceForm(Workbench workbench, long closingId, Matrix matrix, Runnable onDone) {
        this.workbench = workbench;
        this.closingId = closingId;
        this.matrix = matrix;
        this.onDone = onDone;
        editable = workbench.user().has(UserRole.ACTUARY);
        draw();
    }

    private void draw() {
        Component cells = editable && matrix.size() <= TYPED_IN_PLACE ? fields() : picture();
        Card card = new Card(Text.of("Correlations between segments", "Corrélations entre segments"), tools(), cells)
                .beside(unsaved);
        unsaved.setVisible(matrix.changed());
        messages.removeAll();
        if (editable) {
            card.add(
                    messages,
                    Boxes.row(
                            Buttons.primary(
                                    Text.of("Apply to the total", "Appliquer au total"),
                                    () -> Problems.attempt(this::apply, this::refuse)),
                            Buttons.plain(Text.of("Discard changes", "Annuler les modifications"), onDone)));
        }
        getContent().removeAll();
        getContent().add(card);
    }

    private Component tools() {
        Integer current = matrix.degrees();
        if (!editable) {
            return Boxes.muted(
                    current == null
                            ? Text.of("Gaussian copula", "Copule gaussienne")
                            : Text.of(
                                    "Student copula with {0} degrees of freedom",
                                    "Copule de Student à {0} degrés de liberté", current));
        }
        Text copula = Text.of("Copula", "Copule");
        Div row = Boxes.row(
                Boxes.muted(copula),
                Choices.toggle(
                        copula,
                        List.of(false, true),
                        current != null,
                        student -> student ? Text.plain("Student") : Text.of("Gaussian", "Gaussienne"),
                        student -> {
                            matrix.setDegrees(
                                    student ? Objects.requireNonNullElse(matrix.degrees(), USUAL_DEGREES) : null);
                            draw();
                        }));
        if (current != null) {
            Text name = Text.of(
                    "degrees of freedom: the fewer, the more the tails are tied",
                    "degrés de liberté : moins il y en a, plus les queues sont liées");
            row.add(
                    new CellField("percent boxed", name, current.toString(), true, typed -> {
                        matrix.setDegrees(typed.matches("\\d{1,4}") ? Integer.parseInt(typed) : 0);
                        unsaved.setVisible(true);
                    }),
                    Boxes.muted(name));
        }
        row.add(Boxes.box(
                "row push",
                Buttons.quiet(Text.of("Same for all pairs", "Même valeur partout"), this::askForAll),
                Buttons.quiet(Text.of("Paste a matrix", "Coller une matrice"), this::askForCells),
                Buttons.quiet(Text.of("Estimate from residuals", "Estimer sur les résidus"), this::estimate)));
        return row;
    }

    private Listing fields() {
        Listing listing = new Listing().column(SEGMENT);
        matrix.names().forEach(name -> listing.column(Text.plain(name), Unit.NUMBER));
        CellField[][] fields = new CellField[matrix.size()][matrix.size()];
        for (int row = 0; row < matrix.size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(matrix.names().get(row)));
            for (int column = 0; column < matrix.size(); column++) {
                fields[row][column] = field(fields, row, column);
                cells.add(fields[row][column]);
            }
            listing.row(cells.toArray());
        }
        listing.addClassNames("cells", "matrix");
        return listing;
    }

    private CellField field(CellField[][] fields, int row, int column) {
        double value = matrix.value(row, column);
        CellField field = new CellField(
                "coefficient",
                pair(row, column),
                Double.isNaN(value) ? "" : notation.write(value),
                row != column,
                typed -> {
                    matrix.set(
                            row,
                            column,
                            typed.isEmpty() ? 0 : notation.read(typed).orElse(Double.NaN));
                    for (CellField twin : List.of(fields[row][column], fields[column][row])) {
                        twin.setValue(typed.isEmpty() ? "0" : typed);
                        twin.setInvalid(!(Math.abs(matrix.value(row, column)) <= 1));
                    }
                    unsaved.setVisible(true);
                    messages.removeAll();
                });
        field.setInvalid(!(Math.abs(value) <= 1));
        return field;
    }

    private Text pair(int row, int column) {
        return Text.of(
                "Correlation of {0} with {1}",
                "Corrélation de {0} avec {1}",
                matrix.names().get(row),
                matrix.names().get(column));
    }

    private Sheet picture() {
        Sheet sheet = picture(matrix::value);
        return editable
                ? sheet.onPick((row, column) -> {
                    if (!row.equals(column)) {
                        ask(pair(row, column), value -> matrix.set(row, column, value));
                    }
                })
                : sheet;
    }

    private Sheet picture(ToDoubleBiFunction<Integer, Integer> value) {
        Axis segments = Axis.categories(SEGMENT, matrix.names());
        HeatMap.Builder map = HeatMap.builder(segments, segments, Unit.FACTOR, HeatMap.Shading.DIVERGING);
        for (int row = 0; row < matrix.size(); row++) {
            for (int column = 0; column < matrix.size(); column++) {
                map.set(row, column, value.applyAsDouble(row, column));
            }
        }
        return Sheet.of(map.build(), Formats.current());
    }

    private void askForAll() {
        ask(
                Text.of("Correlation of every pair", "Corrélation de chaque paire"),
                value -> matrix.fill((row, column) -> value));
    }

    private void ask(Text title, DoubleConsumer onValue) {
        TextField field = new TextField(say("Correlation, from -1 to 1", "Corrélation, de -1 à 1"));
        Runnable take = () -> {
            double value = notation.read(field.getValue()).orElse(Double.NaN);
            if (!(Math.abs(value) <= 1)) {
                throw new Refusal(
                        "Type a number from -1 to 1, such as 0.25.",
                        "Saisissez un nombre de -1 à 1, par exemple 0,25.");
            }
            onValue.accept(value);
            draw();
        };
        Dialogs.ask(title, FILL, take, field);
    }

    private void askForCells() {
        TextArea cells = new TextArea(say(
                "Cells copied from Excel, with the segments' names on both sides",
                "Cellules copiées d'Excel, avec les noms des segments des deux côtés"));
        cells.setHeight("16em");
        Runnable take = () -> {
            matrix.paste(cells.getValue(), notation);
            draw();
        };
        Dialogs.ask(Text.of("Paste a matrix", "Coller une matrice"), FILL, take, cells);
    }

    private void estimate() {
        User user = workbench.user();
        messages.removeAll();
        messages.add(Boxes.waiting(Text.of("Reading the triangles…", "Lecture des triangles…")));
        Background.compute(
                () -> CorrelationEstimate.of(
                        user, matrix.studies(), workbench.department().runs()),
                estimate -> {
                    matrix.fill(estimate.correlations());
                    draw();
                    messages.add(
                            new Notice(
                                    Tone.INFO,
                                    Text.of(
                                            "Estimated from the standardised residuals of the link ratios that the triangles share. Few points make such estimates noisy: judge them before applying them.",
                                            "Estimées sur les résidus standardisés des facteurs individuels communs aux triangles. Sur peu de points, ces estimations sont bruitées : jugez-les avant de les appliquer.")),
                            new Notice(Tone.WARNING, estimate.warnings()));
                },
                this::refuse);
    }

    private void refuse(Text problem) {
        messages.removeAll();
        messages.add(new Notice(Tone.BAD, problem));
    }

    private void apply() {
        Optional<CorrelationMatrix> nearest = matrix.nearestIfImpossible();
        if (nearest.isPresent()) {
            offer(nearest.get());
            return;
        }
        Closings closings = workbench.department().closings();
        long latest = closings.get(workbench.user(), closingId).revision();
        try {
            closings.setDependence(workbench.user(), closingId, matrix.revision(), matrix.dependence());
            onDone.run();
        } catch (Conflict conflict) {
            matrix.setRevision(latest);
            refuse(Text.of(
                    "{0}\nWhat you typed is still here. Apply it again to replace theirs, or discard it to see theirs.",
                    "{0}\nVotre saisie est conservée. Appliquez-la de nouveau pour remplacer l'autre, ou annulez-la pour voir l'autre.",
                    Problems.explain(conflict)));
        }
    }

    private void offer(CorrelationMatrix nearest) {
        refuse(
                Text.of(
                        "These correlations cannot all hold: the matrix is not positive semi-definite, and has not been applied. The nearest one that is follows.",
                        "Ces corrélations sont incompatibles : la matrice n'est pas semi-définie positive et n'a pas été appliquée. Voici la plus proche qui le soit."));
        messages.add(
                picture(nearest::value),
                Boxes.row(Buttons.plain(Text.of("Take the nearest matrix", "Prendre la matrice la plus proche"), () -> {
                    matrix.fill(nearest::value);
                    draw();
                })));
    }
}
