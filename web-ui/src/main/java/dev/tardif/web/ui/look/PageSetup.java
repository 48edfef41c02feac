package dev.tardif.web.ui.look;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.jsoup.nodes.Element;

/** Gives every page, the login included, its styles, scripts and language before anything is drawn. */
@ApplicationScoped
class PageSetup {
    private static final List<String> STYLES = List.of("theme.css", "parts.css", "pages.css", "workflow.css");
    private static final List<String> SCRIPTS =
            List.of("tardif.js", "sheet.js", "chart-options.js", "chart.js", "workflow.js");

    /** Browsers keep static files for a day, so each start asks for them under a new address. */
    private final String edition = "?" + Long.toHexString(System.currentTimeMillis());

    void install(@Observes ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::dress);
        event.getSource()
                .addUIInitListener(
                        opened -> Preferences.of(VaadinRequest.getCurrent()).applyTo(opened.getUI()));
    }

    private void dress(IndexHtmlResponse response) {
        String language = Preferences.of(response.getVaadinRequest()).locale().getLanguage();
        response.getDocument().select("html").attr("lang", language);
        Element head = response.getDocument().head();
        head.appendElement("link").attr("rel", "icon").attr("href", "static/icon.svg");
        for (String style : STYLES) {
            head.appendElement("link").attr("rel", "stylesheet").attr("href", "static/" + style + edition);
        }
        for (String script : SCRIPTS) {
            head.appendElement("script").attr("src", "static/" + script + edition);
        }
    }
}
