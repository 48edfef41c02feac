package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A closing from its first file to the next closing, by page alone. Figures are worked by hand from {@link Seed}'s triangles. */
class SignOffJourneyTest extends BrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private final Team team = Team.shared();
    private final Seed seed = new Seed(team);

    @Test
    void threePeopleTakeAStudyFromUploadToApprovalAndRollItForward() throws IOException {
        String segment = Team.unique("Motor " + MARKUP);
        Screen actuary = new Screen(logIn(team.hire("ACTUARY"), "/"));
        prepare(actuary, segment);

        Screen reviewer = new Screen(logIn(team.reviewer(), "/"));
        reviewer.follow(segment).press("Request changes").confirmInVain("A comment on what to change is needed.");
        reviewer.type("What should be changed", "2023 looks low " + MARKUP).confirm();

        actuary.follow("Tardif");
        assertThat(actuary.row(segment)).containsText("Sent back");
        actuary.follow(segment).says("has requested changes: 2023 looks low " + MARKUP);
        actuary.tab("Selection").type("Typed ultimate of 2023", "520").headline("Gross reserve", "250 €");
        actuary.press("Save the selection")
                .says("Saved")
                .tab("Sign-off")
                .says("The typed ultimate has no reason for 2023.");
        assertThat(actuary.button("Submit for review")).hasCount(0);
        actuary.tab("Selection")
                .type("Reason for 2023", "A large claim")
                .says("Not saved yet")
                .press("Save the selection")
                .says("Saved");
        actuary.tab("Sign-off").press("Submit for review").confirm();

        reviewer.follow("Tardif").follow(segment).says("typed ultimate 520 (A large claim)");
        reviewer.press("Mark as reviewed")
                .confirm()
                .says("Reviewed by " + team.reviewer().login());

        Screen approver = new Screen(logIn(team.approver(), "/"));
        approver.follow(segment).press("Approve and seal").type("Your password", "not my password");
        approver.confirmInVain("The password is wrong.");
        assertAccessible(approver.page());
        approver.type("Your password", team.approver().password()).confirm();
        assertThat(approver.page().locator(".seal .code")).hasText(Pattern.compile("^[0-9a-f]{64}$"));
        try (ZipFile archive = new ZipFile(
                        approver.download(approver.link("Signed archive")).toFile());
                ZipFile workbook = new ZipFile(
                        approver.download(approver.link("Excel workbook")).toFile())) {
            assertThat(archive.size()).isGreaterThan(2);
            assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
        }
        assertThat(Files.readString(approver.download(approver.link("PDF report")), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF");

        rollForward(actuary, segment);
    }

    private static void prepare(Screen actuary, String segment) {
        actuary.press("New closing").type("Valuation date", "31/12/2023");
        assertThat(actuary.field("Name")).hasValue("2023-12");
        actuary.type("Name", Team.unique("Year end")).confirm().press("New study");
        actuary.field("Segment").fill(segment);
        actuary.field("Segment").press("Enter");
        upload(actuary, Seed.PAID_2023);
        actuary.tab("Methods").press("Run Chain ladder");
        assertThat(actuary.page().locator(".picker .figure")).hasCount(1);
        actuary.tab("Selection").press("Start from this run").headline("Gross reserve", "225 €");
        actuary.tab("Sign-off").press("Submit for review").confirm().says("This needs the role Reviewer.");
    }

    private static void upload(Screen actuary, String csv) {
        actuary.page()
                .locator("vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload("paid.csv", "text/csv", csv.getBytes(StandardCharsets.UTF_8)));
        actuary.press("Add to the study");
        assertThat(actuary.button("Discard")).hasCount(0);
    }

    /** Factors become 1.6, 1.1 and 1, so 2024's ultimate is 704; 2023 keeps its typed 520; 640 is paid. */
    private static void rollForward(Screen actuary, String segment) {
        actuary.page().locator(".crumbs a").first().click();
        actuary.headline("Studies approved", "1 / 1").press("Roll forward");
        actuary.type("Valuation date", "31/12/2024");
        assertThat(actuary.field("Name")).hasValue("2024-12");
        actuary.type("Name", Team.unique("Next year"))
                .confirm()
                .says("Waiting for data")
                .follow(segment);
        upload(actuary, Seed.PAID_2024);
        actuary.page().locator(".crumbs a").first().click();
        actuary.press("Run all")
                .headline("Gross reserve", "314 €")
                .follow(segment)
                .tab("Movement");
        actuary.headline("Move in the gross reserve", "+64.00 €");
        assertThat(actuary.page().locator(".movement tbody .number"))
                .hasText(new String[] {"250", "-640", "704", "0", "0", "314"});
    }

    @Test
    void nobodyReviewsOrApprovesTheirOwnWork() {
        long study = seed.selected(seed.closing("2023-12-31"));
        Screen author = new Screen(logIn(team.founder(), "/studies/" + study + "/sign-off"));
        String barred = "You edited or submitted this version, so someone else must review and approve it.";

        author.press("Submit for review").confirm().says("Next step: Mark as reviewed. " + barred);
        assertThat(author.button("Mark as reviewed")).hasCount(0);

        seed.review(study);
        author.tab("Movement").tab("Sign-off").says("Next step: Approve and seal. " + barred);
        assertThat(author.button("Approve and seal")).hasCount(0);
        author.press("Take back").confirm();
        assertThat(author.button("Submit for review")).isVisible();
    }

    @Test
    void aDecisionOnAStudyThatHasChangedSinceIsNotTaken() {
        long study = seed.submit(seed.selected(seed.closing("2023-12-31")));
        Screen reviewer = new Screen(logIn(team.reviewer(), "/studies/" + study + "/sign-off"));
        reviewer.press("Mark as reviewed").type("Comment (optional)", "All checked");

        Api actuary = team.actuary().api();
        actuary.post("/studies/" + study + "/take-back", Map.of("revision", seed.revision(study)));
        JsonNode run = actuary.get("/studies/" + study + "/selection").at("/selection/referenceRun");
        seed.select(study, Map.of("referenceRun", run, "margin", 75));
        seed.submit(study);

        reviewer.confirm().says("Nothing was decided.").says("Margin: 75");
        assertThat(actuary.get("/studies/" + study).get("status").asText()).isEqualTo("in-review");
        reviewer.press("Mark as reviewed");
        assertThat(reviewer.field("Comment (optional)")).hasValue("All checked");
        assertThat(reviewer.dialog()).containsText("300");
    }
}
