package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class ComparePageTest extends StudyPageTest {
    /** With the latest diagonal alone the first factor is 1.4, and the reserve falls from 101,000 to 68,000. */
    @Test
    void comparesBackTestsAndStartsTheSelectionInFrench() {
        long study = study(2023, SMALL);
        long first = seed.run(study, "chain-ladder", Map.of());
        long second = seed.run(study, "chain-ladder", Map.of("depth", 1));
        Page page = visitInFrench(study, "compare");

        Locator totals = card(page, "Totaux").locator("tbody tr");
        assertThat(totals.nth(1).locator("td")).containsText(new String[] {"68 000", "-32,7 %", "528 000"});
        assertThat(card(page, "Paramètres qui diffèrent").locator("tbody td")).hasText(new String[] {"Non fixé", "1"});
        assertThat(card(page, "Back-test sur ces données").getByText("Détail")).hasCount(2);
        button(page, "Écart").click();
        button(page, "Tableau").click();
        assertThat(row(card(page, "Écart par origine"), "2023")).containsText("-33 000");
        assertAccessibleInBothThemes(page);

        assertDownloadsReports(page, "comparison");

        page.locator(".chips button").first().click();
        assertThat(totals).hasCount(1);
        assertThat(page).hasURL(Pattern.compile("compare\\?runs=" + second + "$"));
        page.reload();
        assertThat(totals).hasCount(1);
        totals.getByText("Retenir").click();

        assertThat(page).hasURL(Pattern.compile("/selection$"));
        Assertions.assertThat(Team.shared()
                        .actuary()
                        .api()
                        .get("/studies/" + study + "/selection")
                        .findValue("referenceRun")
                        .asLong())
                .isEqualTo(second)
                .isNotEqualTo(first);
    }

    @Test
    void aNameStaysTextInThePageItsTooltipsAndEveryExport() throws IOException {
        String name = "=1+1 <img src=x onerror=alert(1)> {a}";
        long study = study(2017, decennial());
        Api api = Team.shared().actuary().api();
        api.finished(Seed.id(api.post("/studies/" + study + "/runs", Map.of("method", "mack", "label", name))));
        seed.run(study, "bootstrap", Map.of("simulations", 1000));
        Page page = visit(study, "compare");
        page.context().grantPermissions(List.of("clipboard-read"));

        assertThat(card(page, "Totals")).containsText(name);
        for (String title : List.of(
                "Reserves and their intervals", "Distributions of the reserve", "Ultimate by origin", "Cash flows")) {
            Locator chart = card(page, title);
            assertThat(chart.locator("svg")).isVisible();
            chart.locator(".chart-canvas").hover(new Locator.HoverOptions().setPosition(400, 60));
            assertThat(chart.locator(".chart-tip")).containsText(name);
            Assertions.assertThat(read(download(page, chart.getByText("CSV")).path()))
                    .contains("'" + name)
                    .doesNotContain("," + name, "\n" + name);
        }
        assertThat(page.locator("main img")).hasCount(0);
        Assertions.assertThat(ImageIO.read(
                                download(page, card(page, "Cash flows").getByText("PNG"))
                                        .path()
                                        .toFile())
                        .getWidth())
                .isEqualTo(1920);

        button(page, "M€").click();
        assertThat(card(page, "Totals")).containsText("91.16");
        card(page, "Totals").getByText("Copy").click();
        String copied = (String) page.evaluate("navigator.clipboard.readText()");
        Assertions.assertThat(copied)
                .startsWith("Run\tReserve\t")
                .containsPattern("\n'" + Pattern.quote(name) + "\t911[56]\\d{4}\\.")
                .doesNotContain("Select");
        assertAccessible(page);
    }
}
