package dev.tardif.web.ui.factors;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Amount;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.Request;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.figures.Exhibits;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.form.Exclusion;
import dev.tardif.web.ui.form.ParameterField;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Stats;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.Headline;
import dev.tardif.web.ui.shell.Background;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Edits one factor selection of a draft. Each change runs the method again, and cancels the run before. */
final class FactorEditor extends Composite<Div> {
    /** The parameters that are always in view; the others are folded away. */
    private static final Set<String> USUAL = Set.of("average", "depth", "tail", "excludeExtremes");

    private static final String RATIONALE = "rationale";
    private static final Text UNSET = Text.of("All diagonals", "Tout");

    private final ReservingMethod method;
    private final ParameterGroup group;
    private final Supplier<Request> data;
    private final Draft draft;
    private final Runnable onStep;
    private final AtomicInteger edition = new AtomicInteger();
    private final Div answer = Boxes.stack(new Stats().with(Names.label(Amount.RESERVE), "…"));
    private final Div grid = Boxes.stack();
    private final Div warnings = new Div();
    private final Div fields = Boxes.box("stack tight");
    private final Div choice = Boxes.box("card-choice");
    private final Div exhibitPlace = Boxes.box("chosen");
    private final Div diagnostic = Boxes.box("card", choice, exhibitPlace);
    private final ExclusionList exclusions;
    private @Nullable Sheet sheet;
    private @Nullable Preview shown;
    private String inView = "";
    private String chartDrawn = "";

    /**
     * Makes the editor.
     *
     * @param data gives the study's inputs, and is called off the page's thread
     * @param onStep hears of each change to the draft
     */
    FactorEditor(ReservingMethod method, ParameterGroup group, Supplier<Request> data, Draft draft, Runnable onStep) {
        this.method = method;
        this.group = group;
        this.data = data;
        this.draft = draft;
        this.onStep = onStep;
        exclusions = new ExclusionList(draft, group.prefix(), () -> changed(null), this::backToRatios);
        Div side = Boxes.stack(
                new Card(Text.of("Excluded ratios", "Coefficients exclus"), exclusions),
                new Card(Text.of("Averages and tail", "Moyennes et queue"), fields),
                diagnostic);
        diagnostic.setVisible(false);
        getContent().setClassName("side-right factor-editor");
        getContent().add(Boxes.stack(answer, grid, warnings), side);
        addDetachListener(gone -> edition.incrementAndGet());
        reload();
    }

    /** Shows the draft as it now stands, after an undo. */
    void reload() {
        Div usual = Boxes.box("form pairs uneven");
        Div why = Boxes.box("form");
        List<Parameter<?>> others = new ArrayList<>();
        for (Parameter<?> parameter : group.parameters()) {
            String name = parameter.name().substring(group.prefix().length());
            if (USUAL.contains(name)) {
                Component input = field(parameter).compact(UNSET);
                input.getElement().getClassList().set("last", parameter.type() == Parameter.Type.FLAG);
                usual.add(input);
            } else if (name.equals(RATIONALE)) {
                why.add(field(parameter).compact(Text.of("Why these choices?", "Pourquoi ces choix ?")));
            } else if (!name.equals(Exclusion.PARAMETER)) {
                others.add(parameter);
            }
        }
        boolean othersSet =
                others.stream().anyMatch(parameter -> !setting(parameter).isEmpty());
        fields.removeAll();
        fields.add(
                usual,
                Boxes.foldedLazily(Text.of("More settings", "Autres réglages"), othersSet, () -> form(others)),
                why);
        exclusions.reset();
        changed(null);
    }

    private Div form(List<Parameter<?>> parameters) {
        Div form = Boxes.box("form pairs");
        for (Parameter<?> parameter : parameters) {
            boolean list = parameter.type() == Parameter.Type.TEXTS;
            Component input =
                    list ? field(parameter).explained() : field(parameter).compact(Text.of("Not set", "Non fixé"));
            input.getElement().getClassList().set("wide", list);
            form.add(input);
        }
        return form;
    }

    private String setting(Parameter<?> parameter) {
        return draft.settings().getOrDefault(parameter.name(), "");
    }

    private ParameterField field(Parameter<?> parameter) {
        return new ParameterField(parameter, setting(parameter), value -> {
            draft.set(parameter.name(), value);
            onStep.run();
            preview();
        });
    }

    private void changed(@Nullable Exclusion asked) {
        exclusions.show(asked);
        onStep.run();
        preview();
    }

    private void backToRatios() {
        if (sheet != null) {
            sheet.focus();
        }
    }

    private void pick(int row, int column) {
        if (shown == null) {
            return;
        }
        HeatMap ratios = shown.ratios();
        Exclusion exclusion = new Exclusion(ratios.rows().categories().get(row).english(), column + 1 + "", "");
        draft.toggle(group.prefix(), exclusion);
        changed(exclusion);
    }

    private void preview() {
        int mine = edition.incrementAndGet();
        Map<String, String> settings = Map.copyOf(draft.settings());
        Map<String, Text> known = shown == null ? Map.of() : shown.diagnostics();
        String wanted = inView;
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return edition.get() != mine;
            }
        };
        getContent().addClassName("busy");
        Background.compute(
                () -> Preview.of(method, data.get().settings(settings).monitor(monitor), group.prefix(), known, wanted),
                preview -> {
                    if (!monitor.isCancelled()) {
                        Problems.attempt(() -> show(preview), this::refuse);
                    }
                },
                problem -> {
                    if (!monitor.isCancelled()) {
                        refuse(problem);
                    }
                });
    }

    /** The figures of the last good preview must not pass for those of the draft, so they go, or fade. */
    private void refuse(Text problem) {
        answer.removeAll();
        answer.add(new Notice(Tone.BAD, problem));
        warnings.removeAll();
        getContent().removeClassName("busy");
        getContent().addClassName("refused");
    }

    private void show(Preview preview) {
        Result result = preview.outcome().result();
        Formats formats = Formats.of(result.basis());
        showRatios(preview, formats);
        showDiagnostic(preview, formats);
        shown = preview;
        answer.removeAll();
        answer.add(stats(result, formats));
        warnings.removeAll();
        warnings.add(new Notice(Tone.WARNING, preview.outcome().warnings()));
        getContent().removeClassNames("busy", "refused");
    }

    private Stats stats(Result result, Formats formats) {
        if (!draft.canUndo()) {
            draft.startsAt(result.reserve());
        }
        Stats stats = new Stats().with(Headline.name(result), formats.money(result.reserve()));
        if (Double.isFinite(draft.startReserve())) {
            stats.with(
                    Text.of("Effect of your changes", "Effet de vos modifications"),
                    formats.change(result.reserve() - draft.startReserve()));
        }
        for (Amount amount : List.of(Amount.PSNEM, Amount.STANDARD_ERROR)) {
            result.total(amount).ifPresent(total -> stats.with(Names.label(amount), formats.money(total)));
        }
        result.figure(group.prefix() + "tailFactor")
                .ifPresent(tail ->
                        stats.with(Text.of("Tail factor", "Facteur de queue"), formats.number(tail, Unit.FACTOR)));
        return stats;
    }

    private void showRatios(Preview preview, Formats formats) {
        HeatMap ratios = preview.ratios();
        if (sheet == null) {
            sheet = Sheet.of(ratios, formats).onPick(this::pick);
            grid.add(new Card(Text.of("Link ratios", "Coefficients de passage"), sheet));
        } else {
            sheet.show(ratios);
        }
        preview.factors().ifPresent(sheet::footer);
    }

    private void showDiagnostic(Preview preview, Formats formats) {
        Map<String, Text> titles = preview.diagnostics();
        // A chart that a change has just brought about, such as the fit of a tail, is what the user wants to see.
        titles.keySet().stream()
                .filter(id -> shown == null || !shown.diagnostics().containsKey(id))
                .filter(id -> preview.exhibit(id)
                        .filter(exhibit -> exhibit.content() instanceof Chart)
                        .isPresent())
                .findFirst()
                .ifPresent(id -> inView = id);
        diagnostic.setVisible(!titles.isEmpty());
        if (shown == null || !shown.diagnostics().equals(titles)) {
            choice.removeAll();
            choice.add(Choices.list(
                    Text.of("Diagnostic", "Diagnostic"),
                    titles.keySet(),
                    inView,
                    id -> titles.getOrDefault(id, Text.of("Choose a diagnostic", "Choisissez un diagnostic")),
                    id -> {
                        inView = id;
                        preview();
                    }));
        }
        // Drawing a chart costs the browser more than all the rest of an answer, and many do not depend on the draft.

        String description = preview.exhibit(inView)
                .filter(exhibit ->
                        exhibit.content() instanceof Chart && exhibit.note().isEmpty())
                .map(exhibit ->
                        inView + Plot.of((Chart) exhibit.content(), formats).description())
                .orElse("");
        if (description.isEmpty() || !description.equals(chartDrawn)) {
            chartDrawn = description;
            exhibitPlace.removeAll();
            preview.exhibit(inView).ifPresent(exhibit -> exhibitPlace.add(Exhibits.card(exhibit, formats)));
        }
    }
}
