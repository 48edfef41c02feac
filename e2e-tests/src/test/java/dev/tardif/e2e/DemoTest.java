package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class DemoTest extends BrowserTest {
    @Test
    void thePrintedPasswordLogsIn() {
        Page page = logIn(Demo.shared().person("actuary"), "/login");
        assertThat(page).hasURL(Demo.shared().server().address() + "/");
    }
}
