package dev.tardif.web.ui.closing;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.AppPage;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;

/** Lists a closing's studies. */
@Route("closings/:closing")
public final class ClosingPage extends AppPage {
    private static final Text NEW_STUDY = Text.of("New study", "Nouvelle étude");

    public ClosingPage(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void draw() {
        Closing closing = department.closings().get(user(), id("closing"));
        crumb(Text.plain(closing.name()), Addresses.closing(closing.id()));
        heading(
                Text.plain(closing.name()),
                Boxes.muted(Text.plain(Formats.current().date(closing.valuation()))));
        if (user().has(UserRole.ACTUARY)) {
            action(Buttons.primary(NEW_STUDY, this::create));
        }
        List<Study> studies =
                department.studies().list(user(), closing.id(), Paging.FIRST).items();
        if (studies.isEmpty()) {
            show(Boxes.empty(
                    Text.of("No study yet", "Aucune étude pour l'instant"),
                    Text.of(
                            "Add a study for each segment to reserve.",
                            "Ajoutez une étude par segment à provisionner.")));
            return;
        }
        Listing listing = new Listing()
                .column(Text.of("Segment", "Segment"))
                .column(Text.of("Status", "Statut"))
                .column(Text.of("Owner", "Responsable"))
                .column(Text.of("Reserve", "Provision"), Unit.AMOUNT);
        studies.forEach(study -> listing.row(
                Boxes.link(Text.plain(study.segment()), StudyTab.DATA.address(study.id())),
                StudyPage.badge(study.status()),
                study.owner().name(),
                study.reserve() == null ? Double.NaN : study.reserve().gross()));
        show(new Card(Text.of("Studies", "Études"), listing));
    }

    private void create() {
        TextField segment = new TextField(say("Segment", "Segment"));
        Runnable create = () -> {
            Study study = department.studies().create(user(), id("closing"), segment.getValue());
            UI.getCurrent().navigate(StudyTab.DATA.address(study.id()));
        };
        Dialogs.ask(NEW_STUDY, Text.of("Create", "Créer"), create, segment);
    }
}
