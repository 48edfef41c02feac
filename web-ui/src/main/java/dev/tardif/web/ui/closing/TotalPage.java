package dev.tardif.web.ui.closing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The distribution of a closing's total best estimate, and how its segments are joined. */
@Route("closings/:closing/total")
public final class TotalPage extends ClosingFrame {
    private @Nullable Matrix matrix;
    private @Nullable Aggregation total;

    public TotalPage(Workbench workbench) {
        super(workbench, Tab.TOTAL);
    }

    @Override
    protected void arrive() {
        matrix = null;
        total = null;
    }

    @Override
    protected void draw() {
        ClosingOverview overview = department.overviews().closing(user(), id("closing"));
        Closing closing = overview.closing();
        frame(closing);
        show(gaps(overview));
        if (overview.withoutReserve().size() == overview.lines().size()) {
            show(Boxes.empty(
                    Text.of("No reserve to add up yet", "Aucune provision à totaliser"),
                    Text.of(
                            "The total and its distribution appear once a study has a selection.",
                            "Le total et sa distribution apparaissent dès qu'une étude a une sélection."),
                    Buttons.next(Text.of("Go to the studies", "Aller aux études"), Addresses.closing(closing.id()))));
            return;
        }
        List<Study> studies =
                overview.lines().stream().map(ClosingOverview.Line::study).toList();
        if (matrix == null) {
            matrix = new Matrix(studies, department.closings().dependence(user(), closing.id()), closing.revision());
        }
        List<Study> outdated = overview.lines().stream()
                .filter(line -> line.outdated() > 0 && line.study().reserve() != null)
                .map(ClosingOverview.Line::study)
                .toList();
        if (!outdated.isEmpty()) {
            show(new Notice(
                    Tone.WARNING,
                    Text.of(
                            "These studies have runs on data that has since changed: {0}.",
                            "Ces études ont des calculs sur des données qui ont changé depuis : {0}.",
                            some(outdated))));
        }
        Div figures = Boxes.stack();
        show(figures);
        if (studies.size() > 1) {
            show(new DependenceForm(workbench, closing.id(), matrix, this::saved));
        }
        if (total != null) {
            figures.add(TotalFigures.of(total));
        } else {
            simulate(figures, closing.id());
        }
    }

    private void saved() {
        arrive();
        refresh();
    }

    private void simulate(Div figures, long closingId) {
        User reader = user();
        Matrix asked = matrix;
        figures.add(Boxes.waiting(Text.of("Simulating the total…", "Simulation du total…")));
        Background.compute(
                () -> department.totals().of(reader, closingId),
                answer -> {
                    figures.removeAll();
                    answer.filter(found -> Objects.equals(asked, matrix)).ifPresent(found -> {
                        total = found;
                        figures.add(TotalFigures.of(found));
                    });
                },
                problem -> {
                    figures.removeAll();
                    figures.add(new Notice(Tone.BAD, problem));
                });
    }
}
