package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.time.YearMonth;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class FactorsPageTest extends StudyPageTest {
    /** Without 2021's first ratio the factor is 1.4, and the reserves are 14,000 and 54,000. */
    @Test
    void excludesARatioWithItsReasonUndoesAndKeepsTheRun() {
        Page page = visit(study(2023, SMALL), "factors");
        assertThat(stat(page, "Reserve")).hasText("101,000 €");

        ratio(page, 0, 1).click();

        assertThat(stat(page, "Reserve")).hasText("68,000 €");
        assertThat(stat(page, "Effect")).hasText("-33,000 €");
        assertThat(row(card(page, "Link ratios"), "Selected factor")).containsText("1.4000");
        button(page, "Keep as a run").click();
        assertThat(page.locator(".notice.bad")).containsText("say why");
        button(page, "Close").click();
        assertThat(page.locator(".notice.bad")).hasCount(0);
        page.getByLabel("Reason for 2021").fill("One large claim: a fire, since closed");
        page.keyboard().press("Enter");
        assertThat(page.locator("tardif-sheet.pickable table")).isFocused();
        assertAccessibleInBothThemes(page);

        button(page, "Undo").click();
        assertThat(stat(page, "Reserve")).hasText("101,000 €");
        button(page, "Redo").click();
        assertThat(stat(page, "Reserve")).hasText("68,000 €");
        button(page, "Keep as a run").click();
        button(page, "Keep").click();
        assertThat(page.locator(".picker .figure")).hasText("68,000 €");
        button(page, "Parameters and data").click();
        assertThat(card(page, "Parameters used")).containsText("One large claim: a fire, since closed");
    }

    @Test
    void servesBothStepsOfAPyramidByKeyboardInFrench() {
        long study = study(2023);
        seed.load(study, "pyramid", pyramid());
        long run = seed.run(study, "mack-3d", Map.of());
        Page page = visitInFrench(study, "factors?run=" + run);
        assertThat(stat(page, "Provision")).hasText("5 400 000 €");
        // Payments go from 50% to 80%, and occurrences from 40% to 70%.
        assertThat(ratio(page, 0, 1)).hasText("1,6000");

        page.locator(".page-body .switch button").nth(1).click();
        assertThat(ratio(page, 0, 1)).hasText("1,7500");
        page.locator("tardif-sheet.pickable table").focus();
        page.keyboard().press("ArrowDown");
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");

        assertThat(page.getByLabel("Motif pour 2021")).isFocused();
        assertThat(page.locator("tardif-sheet.pickable .excluded")).hasText("1,7500");
        assertAccessible(page);
        page.locator(".page-body .switch button").first().click();
        assertThat(ratio(page, 0, 1)).hasText("1,6000");
        assertThat(page.locator("tardif-sheet.pickable .excluded")).hasCount(0);
    }

    @Test
    void drawsOnlyWhatIsInViewOfTenYearsByMonth() {
        StringBuilder csv = new StringBuilder("origin,development,value\n");
        for (int origin = 0; origin < 120; origin++) {
            for (int development = 1; development <= 120 - origin; development++) {
                csv.append(YearMonth.of(2014, 1).plusMonths(origin) + "," + development + ","
                        + (1000 * development + (origin * development) % 97) + "\n");
            }
        }
        Page page = visit(study(2023, csv.toString()), "factors");
        assertThat(ratio(page, 0, 1)).isVisible();

        page.locator("tardif-sheet.pickable .sheet-scroller").evaluate("scroller => scroller.scrollTop = 1e5");
        ratio(page, 118, 1).click();

        assertThat(page.getByLabel("Reason for 2023-11")).isVisible();
        assertThat(page.locator("tardif-sheet.pickable .excluded")).isInViewport();
        Assertions.assertThat(page.locator("tardif-sheet.pickable td").count()).isLessThan(2500);
    }

    private static Locator ratio(Page page, int row, int column) {
        return page.locator("td[data-row='" + row + "'][data-column='" + column + "']");
    }
}
