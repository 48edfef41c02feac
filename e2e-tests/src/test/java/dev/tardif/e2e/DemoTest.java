package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DemoTest extends BrowserTest {
    private final Demo demo = Demo.shared();
    private final Api api = demo.person("admin").api();

    @Test
    void thePrintedPasswordOpensOnTheClosings() {
        assertThat(logIn(demo.person("actuary"), "/").getByText("2017-12").first())
                .isVisible();
    }

    @Test
    void theFirstClosingIsSignedAndTheSecondHasEveryStatus() {
        assertThat(demo.server().output()).doesNotContain("incomplete");
        assertThat(studies("2016-12").findValuesAsText("status")).containsOnly("approved");
        assertThat(studies("2017-12").findValuesAsText("status"))
                .containsOnly("draft", "in-review", "reviewed", "approved");
    }

    @Test
    void everyPluginHasARunAndEveryRunIsDone() {
        List<String> methods = new ArrayList<>();
        for (JsonNode study : studies("2017-12")) {
            for (JsonNode run : api.get("/studies/" + study.get("id") + "/runs").get("items")) {
                assertThat(run.get("status").asText()).as(run::toString).isEqualTo("done");
                methods.add(run.get("method").asText());
            }
        }
        assertThat(api.get("/plugins").get("items"))
                .hasSizeGreaterThanOrEqualTo(7)
                .allSatisfy(plugin ->
                        assertThat(plugin.get("methods")).anyMatch(method -> methods.contains(method.asText())));
    }

    @Test
    void itsFolderIsRefusedForRealWork() {
        assertThat(Server.command(2, demo.server().data(), Map.of())).contains("is a demo's");
    }

    private JsonNode studies(String closing) {
        for (JsonNode each : api.get("/closings").get("items")) {
            if (each.get("name").asText().equals(closing)) {
                return api.get("/closings/" + each.get("id") + "/studies").get("items");
            }
        }
        throw new AssertionError("No closing " + closing);
    }
}
