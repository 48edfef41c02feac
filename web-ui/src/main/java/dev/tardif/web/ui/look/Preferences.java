package dev.tardif.web.ui.look;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import jakarta.servlet.http.Cookie;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A reader's language and unit, which cookies remember from one visit to the next. */
public record Preferences(Locale locale, Scale scale) {
    private static final Preferences DEFAULT = new Preferences(Locale.UK, Scale.UNITS);
    private static final String LANGUAGE_COOKIE = "tardif-language";
    private static final String SCALE_COOKIE = "tardif-units";

    /** Returns those of the page being served. */
    public static Preferences current() {
        UI ui = UI.getCurrent();
        Preferences kept = ui == null ? null : ComponentUtil.getData(ui, Preferences.class);
        return kept == null ? DEFAULT : kept;
    }

    /** Returns those that a browser remembers, or else its own language. */
    static Preferences of(@Nullable VaadinRequest request) {
        if (request == null) {
            return DEFAULT;
        }
        String language =
                cookie(request, LANGUAGE_COOKIE).orElse(request.getLocale().getLanguage());
        String unit = cookie(request, SCALE_COOKIE).orElse("");
        Scale scale = Arrays.stream(Scale.values())
                .filter(known -> known.name().equals(unit))
                .findFirst()
                .orElse(Scale.UNITS);
        return new Preferences(language.equals("fr") ? Locale.FRANCE : Locale.UK, scale);
    }

    private static Optional<String> cookie(VaadinRequest request, String name) {
        return Optional.ofNullable(request.getCookies()).stream()
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(name))
                .map(Cookie::getValue)
                .findFirst();
    }

    void applyTo(UI ui) {
        ComponentUtil.setData(ui, Preferences.class, this);
        ui.setLocale(locale);
    }

    /** Makes these the preferences of a page, and of its browser's later visits. */
    public void remember(UI ui) {
        applyTo(ui);
        ui.getElement()
                .executeJs(
                        "Tardif.remember($0, $1); Tardif.remember($2, $3); document.documentElement.lang = $1",
                        LANGUAGE_COOKIE,
                        locale.getLanguage(),
                        SCALE_COOKIE,
                        scale.name());
    }
}
