package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** From a file to reserves compared, by clicks alone. */
class FirstRunTest extends StudyPageTest {
    /** Murzeau (2021) gives a chain-ladder reserve of 91.16 million for this triangle. */
    @Test
    void comparesChainLadderAndMackOnTheDecennialTriangleWithNothingFromAnotherHost() {
        Person actuary = Team.shared().actuary();
        Page page = open(actuary.api().address(), "en-GB");
        List<String> addresses = new ArrayList<>();
        page.onRequest(request -> addresses.add(request.url()));
        page.navigate("/studies/" + study(2017) + "/data");
        logIn(page, actuary.login(), actuary.password());

        Locator totals = compare(page, decennial(), "Chain ladder", "Mack");

        assertThat(row(totals, "Chain ladder").locator("td").nth(1)).hasText("91.16");
        assertThat(row(totals, "Mack").locator("td").nth(1)).hasText("91.16");
        assertThat(totals.locator(".card-unit")).hasText("M€");
        assertThat(card(page, "Reserves and their intervals").locator("svg")).containsText("Reserve (M€)");
        Assertions.assertThat(addresses)
                .anyMatch(address -> address.contains("echarts"))
                .allMatch(address -> address.startsWith(actuary.api().address()));
    }

    @Test
    void splitsAPyramidsReserveIntoOccurredClaimsAndPsnem() {
        Locator totals = compare(visit(study(2023), "data"), pyramid(), "Mack 3D");

        assertThat(row(totals, "Mack 3D").locator("td")).containsText(new String[] {"1.90", "3.50", "5.40", "10.00"});
    }

    private static Locator compare(Page page, String file, String... methods) {
        drop(page, "paid.csv", file);
        button(page, "Add to the study").click();
        button(page, "Run methods").click();
        for (String method : methods) {
            button(page, "Run " + method).click();
        }
        assertThat(page.locator(".picker .figure")).hasCount(methods.length);
        button(page, "Compare the runs").click();
        assertThat(card(page, "Totals")).isVisible();
        button(page, "M€").click();
        return card(page, "Totals");
    }
}
