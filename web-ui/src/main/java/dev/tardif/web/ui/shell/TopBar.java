package dev.tardif.web.ui.shell;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.look.Scale;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Choices;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The strip at the top of every page: where the reader is, how they want things shown, and who they are. */
final class TopBar extends Header {
    TopBar(Workbench workbench, Nav crumbs, Consumer<Preferences> onChoice) {
        User user = workbench.user();
        setClassName("top-bar");
        Anchor brand = Boxes.link(Text.plain("Tardif"), Addresses.HOME);
        brand.setClassName("brand");
        crumbs.setAriaLabel(say("Breadcrumbs", "Fil d'Ariane"));
        add(brand, crumbs);
        if (user.has(UserRole.ADMIN)) {
            add(Boxes.link(Text.of("Administration", "Administration"), Addresses.ADMINISTRATION));
        }
        Anchor who = Boxes.link(Text.plain(user.name()), Addresses.ACCOUNT);
        who.setClassName("who");
        add(units(onChoice), languages(onChoice), theme(), who);
        add(Buttons.bare(Text.of("Log out", "Déconnexion"), workbench::signOut));
    }

    private static Component units(Consumer<Preferences> onChoice) {
        return Choices.toggle(
                Text.of("Unit", "Unité"),
                List.of(Scale.values()),
                Preferences.current().scale(),
                scale -> Text.plain(scale.symbol()),
                scale -> onChoice.accept(new Preferences(Preferences.current().locale(), scale)));
    }

    private static Component languages(Consumer<Preferences> onChoice) {
        return Choices.toggle(
                Text.of("Language", "Langue"),
                List.of(Locale.UK, Locale.FRANCE),
                Preferences.current().locale(),
                locale -> Text.plain(locale.getLanguage().toUpperCase(Locale.ROOT)),
                locale -> onChoice.accept(
                        new Preferences(locale, Preferences.current().scale())));
    }

    private static Component theme() {
        NativeButton theme = new NativeButton();
        String help = say("Light or dark", "Clair ou sombre");
        theme.setClassName("theme-switch");
        theme.setTitle(help);
        theme.setAriaLabel(help);
        theme.getElement().setAttribute("data-tool", "theme");
        return theme;
    }
}
