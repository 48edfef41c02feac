package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdministrationTest extends BrowserTest {
    private final Team team = Team.shared();

    @Test
    void aNewUserChangesTheirPasswordAndMakesATokenUntilTheyAreDisabled() {
        String login = Team.unique("newcomer") + "x";
        Screen admin = new Screen(logIn(team.admin(), "/admin"));
        admin.press("New user").type("Name", "<b>Léa</b>").type("Login", login);
        admin.type("New password", "a first password").type("The same again", "a first passport");
        admin.confirmInVain("The two passwords differ.")
                .type("The same again", "a first password")
                .confirm();
        assertThat(admin.row(login)).containsText("<b>Léa</b>");

        String address = team.server().address();
        Screen user = new Screen(
                logIn(new Person(0, login, "a first password", team.admin().api()), "/account"));
        user.press("Change my password").type("Current password", "a first password");
        user.type("New password", "a second password")
                .type("The same again", "a second password")
                .confirm();
        user.press("New token").type("What it is for", "R script").confirm();
        Api script = Api.withToken(address, user.page().locator(".secret").innerText());
        assertThat(script.send("GET", "/closings", null).statusCode()).isEqualTo(200);
        Api.logIn(address, login, "a second password");
        user.press("Revoke", "R script").confirm().says("Revoked");
        assertThat(script.send("GET", "/closings", null).statusCode()).isEqualTo(401);

        admin.press("Disable", login).confirm();
        assertThat(admin.row(login)).containsText("Disabled");
        admin.tab("Audit").says("<b>Léa</b> (Actuary; disabled)");
        admin.press("Verify the log").confirm().says("The log is intact.");
        admin.press("Verify the log").type("Entry number (optional)", "1").type("Its hash (optional)", "0".repeat(64));
        admin.confirm().says("Entry 1 is missing, or no longer has the hash");
    }

    @Test
    void aRescanShowsABrokenPluginAndAJobCanBeCancelled() throws IOException {
        Screen admin = new Screen(logIn(team.admin(), "/admin/plugins")).says("Loaded");
        Path jar = Files.writeString(team.server().plugins().resolve("torn.jar"), "not a jar");
        try {
            admin.press("Rescan");
            assertThat(admin.row("torn")).containsText("Broken");
            assertThat(admin.row("torn")).containsText("is not a readable jar");
        } finally {
            Files.delete(jar);
        }
        admin.press("Rescan");
        assertThat(admin.row("torn")).hasCount(0);

        Seed seed = new Seed(team);
        long study = seed.study(seed.closing("2023-12-31"));
        seed.load(study, "triangle", largeTriangle());
        long run = seed.start(study, "bootstrap", Map.of("simulations", 1_000_000));
        admin.tab("Jobs").press("Cancel", "#" + run);
        assertThat(admin.row("#" + run).first()).containsText("Cancelled");
        assertThat(team.actuary().api().finished(run).get("status").asText()).isEqualTo("cancelled");
    }

    /** One on which a million simulations take minutes. */
    private static String largeTriangle() {
        StringBuilder csv = new StringBuilder("origin,development,value\n");
        for (int origin = 1924; origin <= 2023; origin++) {
            for (int age = 1; origin + age <= 2024; age++) {
                csv.append(origin + "," + age + "," + (1000 * age + (origin * age) % 97) + "\n");
            }
        }
        return csv.toString();
    }
}
