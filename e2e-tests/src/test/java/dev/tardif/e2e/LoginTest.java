package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.SameSiteAttribute;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginTest extends BrowserTest {
    private final Team team = Team.shared();
    private final String address = team.server().address();

    @Test
    void leadsToThePageThatWasAskedForUnderANewSessionId() {
        Page page = open(address, "fr-FR");
        page.navigate("/account");
        submitLogin(page, "admin", "admin");
        assertThat(page.getByText("L'identifiant ou le mot de passe est incorrect."))
                .isVisible();
        assertAccessible(page);
        page.getByText("English").click();
        assertThat(page.getByText("Non-life claims reserving")).isVisible();
        Cookie before = session(page);

        logIn(page, team.viewer().login(), team.viewer().password());
        assertThat(page).hasURL(address + "/account");
        assertThat(session(page).value).isNotEqualTo(before.value);
        assertThat(session(page).httpOnly).isTrue();
        assertThat(session(page).sameSite).isEqualTo(SameSiteAttribute.LAX);
    }

    @Test
    void slowsLoginsAfterFailures() {
        String login = Team.unique("nobody");
        Page page = open(address, "en-GB");
        page.navigate("/login");
        // Each failure doubles the wait, so it comes to outlast a try on the slowest machine.
        await().atMost(Server.PATIENCE).pollInSameThread().until(() -> {
            page.locator("vaadin-login-form:not([disabled])").waitFor();
            submitLogin(page, login, "a wrong password");
            page.locator("vaadin-login-form[error]:not([disabled])").waitFor();
            return page.getByText("Too many failed attempts").isVisible();
        });
    }

    @Test
    void aSessionEndsOnLogoutOnAPasswordChangeAndOnDisabling() {
        Person person = team.hire("VIEWER");
        Page page = logIn(person, "/");
        assertThat(page.getByText("Log out")).isVisible();
        List<Cookie> copied = List.of(session(page));
        page.getByText("Log out").click();
        assertThat(page.locator("vaadin-login-form")).isVisible();
        page.context().addCookies(copied);
        assertLoggedOut(page);

        logIn(page, person.login(), person.password());
        assertThat(page.getByText("Log out")).isVisible();
        String password = "another long password";
        person.api().put("/me/password", Map.of("currentPassword", person.password(), "password", password));
        assertLoggedOut(page);

        logIn(page, person.login(), password);
        assertThat(page.getByText("Log out")).isVisible();
        team.founder().api().put("/users/" + person.id() + "/enabled", Map.of("enabled", false));
        // With no reload: the page that is open must not go on working.
        page.getByText(person.login()).first().click();
        submitLogin(page, person.login(), password);
        assertThat(page.getByText("The login or the password is wrong.")).isVisible();
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "Origin, http://elsewhere.invalid",
        "Origin, null"
    })
    void refusesAChangeThatAnotherSiteAsksFor(String header, String value) {
        Api api = team.actuary().api();
        Map<String, String> closing = Map.of("name", Team.unique("Closing"), "valuation", "2023-12-31");
        assertThat(api.send("POST", "/closings", closing, header, value).statusCode())
                .isEqualTo(403);
        assertThat(Api.text(Api.send(
                        request("/?v-r=uidl").header(header, value).POST(HttpRequest.BodyPublishers.noBody()))))
                .contains("comes from another site");
        assertThat(api.send("POST", "/closings", closing, "Origin", address).statusCode())
                .isEqualTo(201);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/login", "/static/login.css", "/api/v1/closings"})
    void everyAnswerHasTheSecurityHeaders(String path) {
        HttpHeaders headers =
                Api.send(request(path).header("X-Forwarded-Proto", "https")).headers();
        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
        assertThat(headers.firstValue("Referrer-Policy")).hasValue("same-origin");
        assertThat(headers.firstValue("Strict-Transport-Security"))
                .as("with no proxy, a forwarded header is not believed")
                .isEmpty();
    }

    @Test
    void listensOnLoopbackUnlessToldOtherwise() {
        assertThat(address).startsWith("http://127.0.0.1:");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + path));
    }

    private static void assertLoggedOut(Page page) {
        page.navigate("/");
        assertThat(page.locator("vaadin-login-form")).isVisible();
    }

    private static Cookie session(Page page) {
        return page.context().cookies().stream()
                .filter(cookie -> cookie.name.equals("JSESSIONID"))
                .findFirst()
                .orElseThrow();
    }
}
