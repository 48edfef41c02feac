package dev.tardif.web.ui.closing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.io.report.Report;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Downloads;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distribution of a closing's total best estimate, and how its segments are joined. */
@Route("closings/:closing/total")
public final class TotalPage extends ClosingFrame {
    private @Nullable Matrix matrix;
    private @Nullable Aggregation total;

    /** Tells the answer that is awaited from one that was asked for before. */
    private int edition;

    public TotalPage(Workbench workbench) {
        super(workbench, Tab.TOTAL);
    }

    @Override
    protected void arrive() {
        matrix = null;
        total = null;
        edition++;
    }

    @Override
    protected void draw() {
        ClosingOverview overview = department.overviews().closing(user(), id("closing"));
        Closing closing = overview.closing();
        frame(closing);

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

        Div figures = Boxes.stack();
        show(figures);
        if (studies.size() > 1) {
            show(new DependenceForm(workbench, closing.id(), matrix, this::saved));
        }
        if (total != null) {
            present(figures, total, closing);
        } else {
            simulate(figures, closing);
        }
    }

    private void present(Div figures, Aggregation shown, Closing closing) {
        figures.add(TotalFigures.of(shown));
        action(Boxes.box(
                "row downloads",
                Downloads.reports(
                        closing.name() + " total", () -> Report.total(shown).about(closing.name()))));
    }

    private void saved() {
        arrive();
        refresh();
        getElement().executeJs("window.scrollTo(0, 0)");
    }

    private void simulate(Div figures, Closing closing) {
        User reader = user();
        int mine = ++edition;
        figures.add(Boxes.waiting(Text.of("Simulating the total…", "Simulation du total…")));
        Background.compute(
                () -> department.totals().of(reader, closing.id()),
                answer -> {
                    figures.removeAll();
                    answer.filter(found -> mine == edition).ifPresent(found -> {
                        total = found;
                        present(figures, found, closing);
                    });
                },
                problem -> {
                    figures.removeAll();
                    figures.add(new Notice(Tone.BAD, problem));
                });
    }
}
