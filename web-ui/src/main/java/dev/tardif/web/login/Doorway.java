package dev.tardif.web.login;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.parts.Boxes;
import java.util.Locale;

/** The frame of the pages that need no login: the product's name on one side, and a form on the other. */
@StyleSheet("context://static/login.css")
abstract class Doorway extends Main {
    private static final long serialVersionUID = 1L;
    private static final int ORIGINS = 8;

    final void show(Component... form) {
        setClassName("doorway");
        removeAll();
        add(banner(), Boxes.box("doorway-side", otherLanguage(), Boxes.box("doorway-panel", form)));
    }

    private static Div banner() {
        Image icon = new Image("static/icon.svg", "");
        icon.getElement().setAttribute("alt", "");
        return Boxes.box(
                "doorway-banner",
                Boxes.box("doorway-name", icon, new H1("Tardif")),
                triangle(),
                new Div(
                        new Paragraph(say("Non-life claims reserving", "Provisionnement non-vie")),
                        new Paragraph(say(
                                "From the triangle to the signed closing, with the reason for every choice.",
                                "Du triangle à l'arrêté signé, avec la justification de chaque choix."))));
    }

    /** A run-off triangle and its projection, fading as the payments do. */
    private static Div triangle() {
        Div cells = Boxes.box("doorway-triangle");
        for (int origin = 0; origin < ORIGINS; origin++) {
            for (int development = 0; development < ORIGINS; development++) {
                Span cell = new Span();
                cell.setClassName("projected", origin + development >= ORIGINS);
                cell.getStyle().set("--age", Integer.toString(development));
                cells.add(cell);
            }
        }
        return cells;
    }

    private static NativeButton otherLanguage() {
        Preferences now = Preferences.current();
        Locale other = now.locale().equals(Locale.FRANCE) ? Locale.UK : Locale.FRANCE;
        NativeButton button = new NativeButton(say("Français", "English"), click -> {
            new Preferences(other, now.scale()).remember(UI.getCurrent());
            UI.getCurrent().getPage().reload();
        });
        button.setClassName("doorway-language");
        button.getElement().setAttribute("lang", other.getLanguage());
        return button;
    }
}
