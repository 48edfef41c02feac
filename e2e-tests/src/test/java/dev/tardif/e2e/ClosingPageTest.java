package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ClosingPageTest extends BrowserTest {
    private final Team team = Team.shared();
    private final Seed seed = new Seed(team);

    @Test
    void aMatrixThatCannotHoldIsRefusedWithTheNearestOffered() {
        long closing = seed.closing("2023-12-31");
        List<String> names = List.of(Team.unique("A"), Team.unique("B"), Team.unique("C"));
        for (String name : names) {
            long study = seed.study(closing, name);
            seed.load(
                    study,
                    "triangle",
                    "origin,1,2,3,4\n2020,1000,1600,1800,1850\n2021,1100,1650,1900,\n2022,900,1500,,\n2023,1200,,,\n");
            seed.select(study, seed.run(study, "mack", Map.of()));
        }
        Screen screen = new Screen(logIn(team.actuary(), "/closings/" + closing + "/total"));
        screen.says("No correlation is set");

        screen.type(pair(names, 1, 0), "1").type(pair(names, 2, 1), "1").press("Apply to the total");
        screen.says("not positive semi-definite").press("Take the nearest matrix");
        // Higham (2002), section 4.
        assertThat(screen.field(pair(names, 0, 2))).hasValue(Pattern.compile("^0\\.157\\d$"));

        // Three segments that are alike, and move as one, gain nothing from one another.
        screen.press("Estimate from residuals").says("Too few residuals");
        screen.press("Same for all pairs")
                .type("Correlation, from -1 to 1", "2")
                .confirmInVain("Type a number from -1 to 1");
        screen.type("Correlation, from -1 to 1", "1")
                .confirm()
                .press("Student")
                .says("degrees of freedom")
                .press("Apply to the total");
        assertThat(screen.page().locator(".stat-value").last()).hasText(Pattern.compile("^0(\\.00)?\\s€$"));
        assertThat(screen.row(names.get(0)).first()).containsText("33.3%");
    }

    private static String pair(List<String> names, int row, int column) {
        return "Correlation of " + names.get(row) + " with " + names.get(column);
    }

    @Test
    void aRestrictedSegmentCannotBeReachedFromOutsideByAnyAddress() {
        long closing = seed.closing("2023-12-31");
        long study = seed.selected(closing);
        String segment =
                team.actuary().api().get("/studies/" + study).get("segment").asText();
        Screen admin = new Screen(logIn(team.founder(), "/closings/" + closing));
        admin.says(segment).follow("Administration").tab("Segments");
        admin.row(segment)
                .filter(new Locator.FilterOptions()
                        .setHas(admin.page().getByText(segment, new Page.GetByTextOptions().setExact(true))))
                .getByText("Set access")
                .click();
        admin.field(team.actuary().login() + " (" + team.actuary().login() + ")")
                .check();
        admin.confirm();

        for (String tab : List.of("data", "factors", "methods", "compare", "selection", "movement", "sign-off")) {
            admin.go("/studies/" + study + "/" + tab).says("There is no study " + study + ".");
            assertThat(admin.page().content()).doesNotContain(segment);
            admin.go("/closings/" + closing).says("restricted segments that are not open to you");
        }
        admin.tab("Total and diversification").says("No reserve to add up yet");
        admin.page().navigate("/closings/" + closing + "/history?study=" + study);
        admin.says("Closing opened");
        assertThat(admin.page().content()).doesNotContain(segment);
        assertThat(admin.download(admin.page().getByText("with hashes")))
                .content()
                .contains("CLOSING_CREATED")
                .doesNotContain(segment);
        assertThat(team.actuary()
                        .api()
                        .get("/studies/" + study)
                        .at("/reserve/gross")
                        .asDouble())
                .isEqualTo(225);
    }

    @Test
    void aViewerIsOfferedNothingThatChangesAnything() {
        long closing = seed.closing("2023-12-31");
        long study = seed.selected(closing);
        Screen viewer = new Screen(logIn(team.viewer(), "/closings/" + closing));
        Locator actions = viewer.page()
                .locator(
                        "main :is(vaadin-button, button.editable, button.remove, input:not([readonly]), textarea:not([readonly])):visible");

        viewer.headline("Gross reserve", "225 €");
        assertThat(actions).hasCount(0);
        viewer.go("/studies/" + study + "/selection").says("Weights by origin");
        assertThat(actions).hasCount(0);
        viewer.tab("Sign-off").says("This needs the role Actuary.");
        assertThat(actions).hasCount(0);
        for (String section : List.of("", "/segments", "/tokens", "/settings", "/plugins", "/jobs", "/audit")) {
            viewer.go("/admin" + section)
                    .says("This needs the role Administrator.")
                    .go("/")
                    .says("Open closings");
        }
    }

    @Test
    void namesStayTextInTheListAndEachButtonActsOnItsOwnRow() {
        long closing = seed.closing("2023-12-31");
        String kept = Team.unique("A");
        String marked = Team.unique("B </td><img src=x onerror=alert(1)>");
        seed.study(closing, kept);
        seed.study(closing, marked);
        Screen screen = new Screen(logIn(team.actuary(), "/closings/" + closing));
        assertThat(screen.link(marked)).isVisible();

        screen.press("Delete the study " + marked).confirm();

        assertThat(screen.link(marked)).hasCount(0);
        assertThat(screen.link(kept)).isVisible();
    }
}
