package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;

/** What the tests of a study's Data, Factors, Methods and Compare pages share. */
abstract class StudyPageTest extends BrowserTest {
    /** Factors of 340 / 200 = 1.7 and 1.1, so chain-ladder reserves of 0, 14,000 and 87,000. */
    static final String SMALL = "origin,1,2,3\n2021,100000,200000,220000\n2022,100000,140000,\n2023,100000,,\n";

    final Seed seed = new Seed(Team.shared());

    /** Returns a new study at the end of a year, with a triangle. */
    long study(int year, String triangle) {
        long study = study(year);
        seed.load(study, "triangle", triangle);
        return study;
    }

    long study(int year) {
        return seed.study(seed.closing(year + "-12-31"));
    }

    Page visit(long study, String tab) {
        return visit(Team.shared().actuary(), "/studies/" + study + "/" + tab, "en-GB");
    }

    Page visitInFrench(long study, String tab) {
        return visit(Team.shared().actuary(), "/studies/" + study + "/" + tab, "fr-FR");
    }

    Page visit(Person person, String path, String locale) {
        Page page = open(person.api().address(), locale);
        page.navigate(path);
        logIn(page, person.login(), person.password());
        return page;
    }

    static String decennial() {
        return read(Path.of(System.getProperty("tardif.root"), "web-ui/src/main/resources/demo/decennial-paid.csv"));
    }

    /**
     * Returns four DOC years to 2023, of 1, 2, 3 and 4 million at ultimate. Claims occur as 40, 30, 20 and 10% and are
     * paid as 50, 80 and 100%, without noise, so every sound method must give what is left: of 10,000,000,
     * 4,600,000 are paid, 1,900,000 have occurred unpaid, and 3,500,000 are yet to occur.
     */
    static String pyramid() {
        double[] occurring = {0.4, 0.3, 0.2, 0.1};
        double[] paid = {0.5, 0.8, 1, 1};
        StringBuilder csv = new StringBuilder("doc,occurrence,valuation,paid\n");
        for (int doc = 2020; doc <= 2023; doc++) {
            for (int occurrence = doc; occurrence <= 2023; occurrence++) {
                for (int valuation = occurrence; valuation <= 2023; valuation++) {
                    double amount = 1e6 * (doc - 2019) * occurring[occurrence - doc] * paid[valuation - occurrence];
                    csv.append(doc + "," + occurrence + "," + valuation + "," + Math.round(amount) + "\n");
                }
            }
        }
        return csv.toString();
    }

    static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    static void openTab(Page page, String name) {
        Locator tab = page.locator("nav.tabs").getByText(name);
        tab.click();
        assertThat(tab).hasAttribute("aria-current", "page");
    }

    static Locator card(Page page, String title) {
        return page.locator(".card")
                .filter(new Locator.FilterOptions()
                        .setHas(page.locator(".card-title")
                                .getByText(title, new Locator.GetByTextOptions().setExact(true))));
    }

    static Locator row(Locator table, String start) {
        return table.locator("tr").filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + start)));
    }

    static Locator stat(Page page, String label) {
        return page.locator(".stat")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + label)))
                .locator(".stat-value");
    }

    static void drop(Page page, String fileName, String content) {
        page.locator(".drop-zone input[type=file]")
                .setInputFiles(new FilePayload(fileName, "text/csv", content.getBytes(UTF_8)));
    }

    static void choose(Page page, Locator list, String option) {
        list.click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
    }

    static Download download(Page page, Locator link) {
        return page.waitForDownload(link::click);
    }

    static void assertDownloadsReports(Page page, String name) {
        Download pdf = download(page, page.locator(".report-links").getByText("PDF"));
        Assertions.assertThat(pdf.suggestedFilename()).endsWith(name + ".pdf");
        Assertions.assertThat(pdf.path()).content(ISO_8859_1).startsWith("%PDF").contains("%%EOF");
        Download workbook = download(page, page.locator(".report-links").getByText("Excel"));
        Assertions.assertThat(workbook.suggestedFilename()).endsWith(name + ".xlsx");
        Assertions.assertThat(workbook.path()).content(ISO_8859_1).contains("xl/workbook.xml");
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks what a page now shows in the light theme and in the dark one. */
    static void assertAccessibleInBothThemes(Page page) {
        assertThat(page.locator(".busy, .waiting")).hasCount(0);
        for (int theme = 0; theme < 2; theme++) {
            page.waitForFunction(
                    "document.getAnimations().every(each => each.playState !== 'running' || each.effect.getTiming().iterations === Infinity)");
            assertAccessible(page);
            page.locator(".theme-switch").click();
        }
    }
}
