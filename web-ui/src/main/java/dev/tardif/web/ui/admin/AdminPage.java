package dev.tardif.web.ui.admin;

import static dev.tardif.web.ui.look.Words.say;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.AppPage;
import dev.tardif.web.ui.shell.Workbench;
import java.util.List;

/** One section of the administration. */
abstract class AdminPage extends AppPage {
    static final Text SAVE = Text.of("Save", "Enregistrer");

    private final Section section;

    AdminPage(Workbench workbench, Section section) {
        super(workbench);
        this.section = section;
    }

    /** Fills the page under its title. */
    abstract void drawSection();

    @Override
    public String getPageTitle() {
        return say(section.label()) + " · " + super.getPageTitle();
    }

    @Override
    protected final void draw() {
        if (!user().has(UserRole.ADMIN)) {
            throw new Forbidden("This needs the role {0}.", "Il faut pour cela le rôle {0}.", UserRole.ADMIN.label());
        }
        Text title = Text.of("Administration", "Administration");
        crumb(title, Addresses.ADMINISTRATION);
        heading(
                title,
                Choices.pages(
                        Text.of("Pages of the administration", "Pages de l'administration"),
                        List.of(Section.values()),
                        section,
                        Section::label,
                        Section::address));
        drawSection();
    }

    /** Returns an action that is followed by drawing the page again. */
    final Runnable thenRefresh(Runnable action) {
        return () -> {
            action.run();
            refresh();
        };
    }
}
