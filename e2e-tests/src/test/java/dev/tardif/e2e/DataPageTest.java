package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class DataPageTest extends StudyPageTest {
    @Test
    void readsCellsPastedFromAFrenchExcelAndSaysWhatItLeftOut() {
        Page page = visitInFrench(study(2023), "data");
        assertThat(card(page, "Ce que vous pouvez charger")).isVisible();
        assertAccessible(page);

        paste(
                page,
                "Règlements en milliers\n\nSurvenance\t0\t1\t2\n2021\t1 000,5\t2 000\t2 200\n2022\t1 000\t1 400\t\n2023\t1 000,25\t\t\nTotal\t3 000,75\t3 400\t2 200\n");

        assertThat(stat(page, "Dernière diagonale")).hasText("4 600 €");
        assertThat(card(page, "Lecture du fichier")).containsText("Règlements en milliers");
        assertThat(card(page, "Lecture du fichier")).containsText("Total");
        assertAccessibleInBothThemes(page);
        button(page, "Milliers").click();
        assertThat(stat(page, "Dernière diagonale")).hasText("4 600 250 €");
        button(page, "Ajouter à l'étude").click();
        assertThat(card(page, "Versions")).containsText("Cellules collées");
        assertThat(stat(page, "Dernière diagonale")).hasText("4 600 250 €");
    }

    @Test
    void settlesEachDoubtWithAClick() {
        Page page = visit(study(2023), "data");

        drop(
                page,
                "lines.txt",
                "line\torigin\tdevelopment\tvalue\nmotor\t2022\t1\t1,204\nmotor\t2022\t2\t2,630\nmotor\t2023\t1\t1,390\nhome\t2022\t1\t5,000\nhome\t2022\t2\t6,000\nhome\t2023\t1\t7,000\n");

        assertThat(card(page, "This file can be read in more than one way")).containsText("1,204");
        assertThat(button(page, "Add to the study")).isDisabled();
        assertAccessible(page);
        button(page, "Point: 1,234.5").click();
        button(page, "motor").click();
        assertThat(stat(page, "Latest diagonal")).hasText("4,020 €");
    }

    @Test
    void refusesABadFileThenKeepsACorrectionAsAVersionThatMakesRunsStale() {
        long study = study(2023, SMALL);
        seed.run(study, "chain-ladder", Map.of());
        Page page = visit(study, "data");

        drop(page, "bad.csv", SMALL.replace("140000", "<b>lots</b>"));
        assertThat(card(page, "This file cannot be read as it is")).containsText("<b>lots</b>");
        button(page, "Discard").click();
        drop(page, "corrected.csv", SMALL.replace("140000", "150000"));
        button(page, "Save as version 2").click();

        assertThat(card(page, "Versions").locator("tbody tr")).hasCount(2);
        assertThat(stat(page, "Latest diagonal")).hasText("470,000 €");
        Assertions.assertThat(read(download(page, card(page, "Versions").getByText("triangle.csv"))
                        .path()))
                .isEqualTo(SMALL);
        assertAccessible(page);
        openTab(page, "Methods");
        assertThat(page.locator(".picker")).containsText("Stale");
        button(page, "Run again").click();
        // Factors of 1.75 and 1.1.
        assertThat(page.locator(".picker .figure")).hasText("107,500 €");

        openTab(page, "Data");
        button(page, "Take reserves from a run").click();
        button(page, "Take").click();
        assertThat(row(card(page, "Values"), "2023")).containsText("92,500");
    }

    @Test
    void aFileThatArrivesLeavesTheOneUnderReviewAsItIs() {
        Page page = visit(study(2023), "data");
        drop(page, "bad.csv", SMALL.replace("140000", "lots"));
        Locator range = new Screen(page).field("Range");
        range.fill("A1:");

        drop(page, "second.csv", SMALL);

        assertThat(page.locator("main")).containsText("1 more to check");
        assertThat(range).hasValue("A1:");
        assertThat(range).isFocused();
        range.clear();
        button(page, "Discard").click();
        assertThat(stat(page, "Latest diagonal")).hasText("460,000 €");
        assertThat(page.locator("main")).not().containsText("more to check");
    }

    @Test
    void checksClaimFilesTogetherAndDerivesAnyTriangleFromThem() {
        long study = study(2023);
        seed.load(
                study,
                "claims",
                "claim_id,occurrence_date,report_date\nA,2022-03-01,2022-02-01\nB,2023-05-01,2023-06-01\n");
        Page page = visit(study, "data");

        drop(page, "movements.csv", "claim_id,date,paid\nA,2022-04-01,1000\nA,2023-04-01,9000\nB,2023-07-01,500\n");
        button(page, "Add to the study").click();

        assertThat(page.locator(".notice.warning")).containsText("Claims reported before they occurred");
        assertThat(stat(page, "Latest diagonal")).hasText("10,500 €");
        assertAccessible(page);
        Locator threshold = page.getByLabel("Large-claim threshold");
        threshold.fill("2000");
        threshold.press("Enter");
        assertThat(stat(page, "Latest diagonal")).hasText("2,500 €");
    }

    private static void paste(Page page, String cells) {
        page.evaluate("""
                text => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
                }""", cells);
    }
}
