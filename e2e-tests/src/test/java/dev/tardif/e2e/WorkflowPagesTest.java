package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages of a closing's work on the demo: in English on a light ground, and in French on a dark one. */
class WorkflowPagesTest extends BrowserTest {

    @ParameterizedTest
    @ValueSource(strings = {"en-GB", "fr-FR"})
    void everyPageIsTranslatedAndAccessible(String locale) {
        boolean french = locale.startsWith("fr");
        Person admin = Demo.shared().person("admin");
        Page page = open(admin.api().address(), locale);
        page.setViewportSize(1366, 768);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(french ? ColorScheme.DARK : ColorScheme.LIGHT));
        page.navigate("/");
        logIn(page, admin.login(), admin.password());
        Screen screen = new Screen(page);
        String closing = screen.link("2017-12").getAttribute("href");
        screen.follow("2017-12");
        assertThat(page.locator("h1")).hasText("2017-12");
        String draft = study(screen, "RC décennale");
        String signed = study(screen, "Construction RCD");

        for (List<String> stop : List.of(
                List.of("", "Waiting for you", "À traiter"),
                List.of(closing, "Last signed", "Dernière signée"),
                List.of(closing + "/total", "Share of the tail", "Part de la queue"),
                List.of(closing + "/history", "Audit log", "Journal d'audit"),
                List.of(draft + "selection", "Save the selection", "Enregistrer la sélection"),
                List.of(draft + "movement", "Actual against expected", "Réel et attendu"),
                List.of(draft + "sign-off", "has requested changes", "a demandé des modifications"),
                List.of(signed + "selection", "Regulatory minimum", "Minimum réglementaire"),
                List.of(signed + "sign-off", "Signed archive", "Archive signée"),
                List.of("account", "Change my password", "Changer mon mot de passe"),
                List.of("admin", "New user", "Nouvel utilisateur"),
                List.of("admin/segments", "Open to all", "Ouvert à tous"),
                List.of("admin/tokens", "their own tokens", "crée ses jetons"),
                List.of("admin/settings", "Time zone", "Fuseau horaire"),
                List.of("admin/plugins", "Loaded", "Chargé"),
                List.of("admin/jobs", "Started by", "Lancé par"),
                List.of("admin/audit", "Verify the log", "Vérifier le journal"))) {
            screen.go("/" + stop.get(0)).says(stop.get(french ? 2 : 1));
            assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .as(page.url() + " fits the screen")
                    .isEqualTo(true);
            assertAccessible(page);
        }
    }

    private static String study(Screen closing, String segment) {
        return closing.link(segment).getAttribute("href").replaceFirst("[^/]+$", "");
    }
}
