package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** On {@link Seed#PAID_2023} the chain ladder's ultimates are 165, 330 and 495, on payments of 165, 300 and 300. */
class SelectionPageTest extends BrowserTest {
    private final Team team = Team.shared();
    private final Seed seed = new Seed(team);

    @Test
    void figuresFollowWhatIsTypedInAnyLanguageAndUnit() {
        long study = seed.study(seed.closing("2023-12-31"));
        seed.load(study, "triangle", Seed.PAID_2023);
        seed.load(study, "exposure", "origin,value\n2021,200\n2022,400\n2023,900\n");
        seed.select(study, seed.run(study, "chain-ladder", Map.of("discountRate", 0)));
        seed.run(study, "bornhuetter-ferguson", Map.of("lossRatio", 1.1));
        Screen screen = new Screen(logIn(team.actuary(), "/studies/" + study + "/selection"));
        assertThat(screen.row("2023").locator(".ratio")).hasText("55.0%");

        screen.type("Weight of Bornhuetter-Ferguson for 2023", "40")
                .says("2023: The weights must sum to 100%, not 40%.");
        screen.headline("Gross reserve", "–");
        assertAccessible(screen.page());
        // Its reserve is 990 × (1 − 1/1.65) = 390, so 2023's is 0.4 × 390 + 0.6 × 195 = 273.
        screen.field("Weight of Bornhuetter-Ferguson for 2023").press("Home");
        screen.page().keyboard().press("ArrowLeft");
        screen.page().keyboard().type("60\n");
        screen.headline("Best estimate", "303 €");
        assertThat(screen.row("Discounted reserve")).containsText("303");

        screen.press("k€")
                .press("FR")
                .type("Marge", "0,097")
                .type("Frais de gestion des sinistres", "5 %")
                .type("Part des réassureurs", "25");
        screen.press("€").headline("Provision brute", "420 €").headline("Provision nette", "320 €");

        screen.follow("Validation");
        assertThat(screen.dialog()).containsText("Quitter sans enregistrer");
        screen.press("Annuler")
                .press("Enregistrer la sélection")
                .says("Enregistrée")
                .tab("Validation");
        assertThat(team.viewer()
                        .api()
                        .get("/studies/" + study)
                        .at("/reserve/gross")
                        .asDouble())
                .isEqualTo(420);
    }

    @Test
    void theSecondOfTwoEditorsIsToldWhatChangedAndKeepsWhatTheyTyped() {
        long study = seed.selected(seed.closing("2023-12-31"));
        Screen first = new Screen(logIn(team.actuary(), "/studies/" + study + "/selection"));
        Screen second = new Screen(logIn(team.founder(), "/studies/" + study + "/selection"));
        first.type("Margin", "10").type("Typed ultimate of 2022", "340").headline("Gross reserve", "245 €");
        second.type("Margin", "20").type("Typed ultimate of 2023", "500").headline("Gross reserve", "250 €");

        first.press("Save the selection").says("Saved");
        second.press("Save the selection")
                .says("Selection saved (" + team.actuary().login() + "): 2022: typed ultimate 340; Margin: 10");
        second.says("You both changed Margin").says("Not saved yet");
        assertThat(second.field("Typed ultimate of 2022")).hasValue("340");
        assertThat(second.field("Typed ultimate of 2023")).hasValue("500");
        assertThat(gross(study)).isEqualTo(245);

        second.press("Save the selection").says("Saved");
        assertThat(gross(study)).isEqualTo(40 + 200 + 20);
    }

    @Test
    void cellsPastedFromASpreadsheetSpreadOverTheGrid() {
        long study = seed.selected(seed.closing("2023-12-31"));
        Screen screen = new Screen(logIn(team.actuary(), "/studies/" + study + "/selection"));

        screen.field("Typed ultimate of 2022").evaluate("""
                (field, cells) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', cells);
                  field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
                }""", "400\t=Late claim\r\n1,000\tStorm\r\n");

        screen.headline("Best estimate", "800 €");
        Path csv = screen.download(screen.button("CSV").first());
        assertThat(csv).content().contains(",0,400,400,100,,'=Late claim");
        screen.press("Discard changes").headline("Best estimate", "225 €");
    }

    private double gross(long study) {
        return team.viewer().api().get("/studies/" + study).at("/reserve/gross").asDouble();
    }
}
