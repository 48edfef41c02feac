package dev.tardif.web.login;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;

/** A form in the middle of the window, under the product's name. */
@StyleSheet("context://static/login.css")
abstract class Doorway extends Main {
    private static final long serialVersionUID = 1L;

    final void show(Component... form) {
        Image icon = new Image("static/icon.svg", "");
        icon.getElement().setAttribute("alt", "");
        Div name = new Div(icon, new H1("Tardif"));
        name.setClassName("doorway-name");
        Div panel = new Div(form);
        panel.setClassName("doorway-panel");
        setClassName("doorway");
        removeAll();
        add(name, new Paragraph(say("Non-life claims reserving", "Provisionnement non-vie")), panel);
    }
}
