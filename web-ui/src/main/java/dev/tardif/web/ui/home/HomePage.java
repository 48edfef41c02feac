package dev.tardif.web.ui.home;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dates;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.AppPage;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;

/** Lists the closings. */
@Route(Addresses.HOME)
public final class HomePage extends AppPage {
    private static final Text NEW_CLOSING = Text.of("New closing", "Nouvel arrêté");

    public HomePage(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void draw() {
        heading(Text.of("Home", "Accueil"));
        if (user().has(UserRole.ACTUARY)) {
            action(Buttons.primary(NEW_CLOSING, this::create));
        }
        List<Closing> closings =
                department.closings().list(user(), Paging.FIRST).items();
        if (closings.isEmpty()) {
            show(
                    Boxes.empty(
                            Text.of("No closing yet", "Aucun arrêté pour l'instant"),
                            Text.of(
                                    "A closing is a valuation date. An actuary opens one, then adds a study for each segment.",
                                    "Un actuaire ouvre un arrêté à une date d'inventaire, puis y ajoute une étude par segment.")));
            return;
        }
        Listing listing = new Listing()
                .column(Text.of("Closing", "Arrêté"))
                .column(Text.of("Valuation date", "Date d'inventaire"));
        closings.forEach(closing -> listing.row(
                Boxes.link(Text.plain(closing.name()), Addresses.closing(closing.id())),
                Formats.current().date(closing.valuation())));
        show(new Card(Text.of("Closings", "Arrêtés"), listing));
    }

    private void create() {
        TextField name = new TextField(say("Name", "Nom"));
        DatePicker valuation = Dates.field(Text.of("Valuation date", "Date d'inventaire"));
        Runnable create = () -> {
            Closing closing = department.closings().create(user(), name.getValue(), valuation.getValue());
            UI.getCurrent().navigate(Addresses.closing(closing.id()));
        };
        Dialogs.ask(NEW_CLOSING, Text.of("Create", "Créer"), create, name, valuation);
    }
}
