package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class MethodsPageTest extends StudyPageTest {
    @Test
    void everyEmptyPageSaysWhatToDoNext() {
        Page page = visit(study(2023), "compare");
        button(page, "Run methods").click();
        assertThat(page.locator(".empty")).containsText("This study has no data yet");
        openTab(page, "Factors");
        button(page, "Load data").click();
        assertThat(page.locator(".drop-zone")).isVisible();
    }

    /** Simple averages of 2 and 1.4 give the same 1.7, and a tail of 1.1 makes the ultimates 561,000 × 1.1. */
    @Test
    void saysWhatMethodsLackAndRunsOneFromItsFormInFrench() {
        Page page = visitInFrench(study(2023, SMALL), "methods");
        assertThat(page.locator("[data-method=mack-3d]")).containsText("Il manque : Pyramide");
        assertAccessibleInBothThemes(page);

        page.locator("[data-method=chain-ladder]").getByText("Paramètres").click();
        Locator depth = page.locator("[data-parameter=depth]");
        depth.locator("input").fill("beaucoup");
        depth.locator("input").press("Tab");
        assertThat(depth).hasAttribute("invalid", "");
        assertAccessible(page);
        depth.locator("input").fill("");
        choose(page, page.locator("[data-parameter=average]"), "Simple");
        page.locator("[data-parameter=tail] input").fill("1,1");
        page.keyboard().press("Enter");
        button(page, "Lancer").click();

        assertThat(stat(page, "Provision")).hasText("157 100 €");
        assertAccessible(page);
        page.reload();
        assertThat(stat(page, "Provision")).hasText("157 100 €");
        assertDownloadsReports(page, "chain-ladder-2023-12-31");
    }

    @Test
    void aLongRunOutlivesThePageAndCanBeCancelled() {
        long study = study(2017, decennial());
        long run = seed.start(study, "bootstrap", Map.of("simulations", 10_000_000));
        Page page = visit(study, "compare");
        assertThat(page.locator(".notice")).containsText("Runs still under way: 1");

        page.navigate("/studies/" + study + "/methods?run=" + run);
        assertThat(page.locator(".empty vaadin-progress-bar")).isVisible();
        button(page, "Cancel the run").click();

        assertThat(page.locator(".picker")).containsText("Cancelled");
        assertThat(button(page, "Run again")).isVisible();
    }

    @Test
    void runsAllThatApply() {
        Page page = visit(study(2017, decennial()), "methods");
        Locator allowed = card(page, "Methods that this data allows").locator(".method");
        assertThat(allowed.first()).isVisible();
        int count = allowed.count();

        button(page, "Run all that apply").click();

        assertThat(page.locator(".picker button")).hasCount(count);
        for (int run = 0; run < count; run++) {
            assertThat(page.locator(".picker .figure").nth(run)).isVisible();
        }
    }

    @Test
    void drawsEveryExhibitOfEveryMethodInTheDemo() {
        Person viewer = Demo.shared().person("viewer");
        Api api = Api.logIn(viewer.api().address(), viewer.login(), viewer.password());
        Page page = visit(viewer, "/", "fr-FR");
        Set<String> methods = new HashSet<>();
        for (JsonNode closing : api.get("/closings").get("items")) {
            for (JsonNode study :
                    api.get("/closings/" + Seed.id(closing) + "/studies").get("items")) {
                for (JsonNode run :
                        api.get("/studies/" + Seed.id(study) + "/runs").get("items")) {
                    if (methods.add(run.get("method").asText())) {
                        page.navigate("/studies/" + Seed.id(study) + "/methods?run=" + Seed.id(run));
                        openEveryTab(page);
                    }
                }
            }
        }
        Assertions.assertThat(methods).contains("mack-3d", "glm-3d", "taylor", "cash-flow", "hawkes-copula");
    }

    private static void openEveryTab(Page page) {
        Locator tabs = page.locator(".tabs.sections button");
        assertThat(tabs.first()).isVisible();
        for (Locator tab : tabs.all()) {
            tab.click();
            assertThat(tab).hasAttribute("aria-pressed", "true");
            assertThat(page.locator(
                            "tardif-chart:not(:has(svg path, canvas)), tardif-sheet:not(:has(th)), .notice.bad"))
                    .hasCount(0);
            assertThat(page.locator(".page-body")).not().containsText(Pattern.compile("NaN|undefined|\\{\\d}"));
        }
    }
}
