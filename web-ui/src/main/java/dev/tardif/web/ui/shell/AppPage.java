package dev.tardif.web.ui.shell;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import dev.tardif.api.Text;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Problems;
import java.util.Optional;

/** A page under the top bar. It draws itself afresh on arrival, on {@link #refresh}, and in a new language or unit. */
public abstract class AppPage extends Composite<Div> implements BeforeEnterObserver, HasDynamicTitle {
    protected final Workbench workbench;
    protected final Department department;

    private final Nav crumbs = new Nav();
    private final Div head = Boxes.box("page-head");
    private final Div actions = Boxes.box("page-actions");
    private final Div body = Boxes.box("page-body");
    private final Main main = new Main(head, body);
    private RouteParameters route = RouteParameters.empty();
    private QueryParameters query = QueryParameters.empty();
    private String title = "Tardif";

    protected AppPage(Workbench workbench) {
        this.workbench = workbench;
        department = workbench.department();
        crumbs.setClassName("crumbs");
    }

    /** Fills the page, by {@link #heading}, {@link #crumb}, {@link #action} and {@link #show}. */
    protected abstract void draw();

    /** Resets what the page keeps in its fields. One instance may serve several addresses in turn. */
    protected void arrive() {}

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        route = event.getRouteParameters();
        query = event.getLocation().getQueryParameters();
        event.getUI().getPage().executeJs("window.scrollTo(0, 0)");
        frame();
        redraw(() -> {
            arrive();
            fill();
        });
    }

    @Override
    public String getPageTitle() {
        return title;
    }

    /** Draws the page again, from its fields and from what the services now say. */
    public final void refresh() {
        redraw(this::fill);
        UI.getCurrent().getPage().setTitle(getPageTitle());
    }

    protected final User user() {
        return workbench.user();
    }

    /** Returns a number in the address, such as {@code :closing} in {@code closings/:closing}. */
    protected final long id(String name) {
        return route.get(name)
                .filter(digits -> digits.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElseThrow(() -> new NotFound("There is no such page.", "Cette page n'existe pas."));
    }

    /** Returns a parameter of the address at which the reader arrived. */
    protected final Optional<String> query(String name) {
        return query.getSingleParameter(name);
    }

    /** Titles the page. What follows the title, such as a badge, may be given too. */
    protected final void heading(Text words, Component... beside) {
        title = say(words) + " · Tardif";
        head.removeAll();
        head.add(new H1(say(words)));
        head.add(beside);
        head.add(actions);
    }

    protected final void crumb(Text words, String address) {
        crumbs.add(Boxes.link(words, address));
    }

    /** Adds buttons at the right of the title. */
    protected final void action(Component... buttons) {
        actions.add(buttons);
    }

    protected final void show(Component... content) {
        body.add(content);
    }

    void fill() {
        draw();
    }

    private void frame() {
        getContent().setClassName("shell");
        getContent().removeAll();
        getContent().add(new TopBar(workbench, crumbs, this::prefer), main);
    }

    private void prefer(Preferences chosen) {
        boolean translated = !chosen.locale().equals(Preferences.current().locale());
        chosen.remember(UI.getCurrent());
        if (translated) {
            frame();
        }
        refresh();
    }

    private void redraw(Runnable drawing) {
        crumbs.removeAll();
        actions.removeAll();
        body.removeAll();
        try {
            drawing.run();
        } catch (NotFound absent) {
            explain(Text.of("Not found", "Introuvable"), absent.text());
        } catch (Forbidden forbidden) {
            explain(Text.of("Not allowed", "Accès refusé"), forbidden.text());
        } catch (RuntimeException problem) {
            show(Boxes.empty(
                    Text.of("This page cannot be shown", "Cette page ne peut pas être affichée"),
                    Problems.explain(problem),
                    Buttons.plain(
                            Text.of("Try again", "Réessayer"),
                            () -> UI.getCurrent().getPage().reload())));
        }
    }

    private void explain(Text what, Text why) {
        actions.removeAll();
        body.removeAll();
        heading(what);
        show(Boxes.empty(what, why, Buttons.next(Text.of("Go to the home page", "Aller à l'accueil"), Addresses.HOME)));
    }
}
