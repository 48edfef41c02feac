package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.deque.html.axecore.results.CheckedNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * A test in Chromium. Each page that it opens is another person's browser. An error in any console fails the test, and a
 * failed test leaves pictures of its pages in {@code target/screenshots}.
 */
abstract class BrowserTest {
    private static final double WAIT_MILLIS = 60_000;
    private static Browser browser;

    private final List<Page> pages = new ArrayList<>();

    /** A test that provokes an error on purpose checks it here, then removes it. */
    final List<String> consoleErrors = new ArrayList<>();

    @RegisterExtension
    final AfterTestExecutionCallback pictures = test -> {
        for (int i = 0; i < pages.size() && test.getExecutionException().isPresent(); i++) {
            String name = test.getRequiredTestMethod().getName() + "-" + i + ".png";
            if (!pages.get(i).isClosed()) {
                pages.get(i).screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name)));
            }
        }
    };

    /** Opens a browser with no cookie, in a language such as {@code fr-FR}. Paths lead to this server. */
    Page open(String address, String locale) {
        BrowserContext context = browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(address)
                        .setLocale(locale)
                        .setViewportSize(1440, 900));
        context.setDefaultTimeout(WAIT_MILLIS);
        Page page = context.newPage();
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                consoleErrors.add(message.text() + " at " + message.location());
            }
        });
        page.onPageError(consoleErrors::add);
        pages.add(page);
        return page;
    }

    /** Opens a path, such as {@code /studies/1/data}, in a new English browser in which this person logs in. */
    Page logIn(Person person, String path) {
        Page page = open(person.api().address(), "en-GB");
        page.navigate(path);
        logIn(page, person.login(), person.password());
        return page;
    }

    /** Fills the login form that a page shows, and waits until it has gone. */
    static void logIn(Page page, String login, String password) {
        submitLogin(page, login, password);
        PlaywrightAssertions.assertThat(page.locator("vaadin-login-form")).hasCount(0);
    }

    static void submitLogin(Page page, String login, String password) {
        page.locator("input[name=username]").fill(login);
        Locator secret = page.locator("input[name=password]");
        secret.fill(password);
        secret.press("Enter");
    }

    /** Fails if axe-core finds a breach of WCAG 2.1 AA in what a page now shows. */
    static void assertAccessible(Page page) {
        AxeResults results = new AxeBuilder(page)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                .analyze();
        assertThat(results.getPasses()).as("rules that axe-core applied").isNotEmpty();
        assertThat(results.getViolations().stream()
                        .map(rule -> rule.getHelp() + ": "
                                + rule.getNodes().stream()
                                        .map(CheckedNode::getHtml)
                                        .toList()))
                .as("accessibility of " + page.url())
                .isEmpty();
    }

    @AfterEach
    void closeBrowsers() {
        List<String> errors = List.copyOf(consoleErrors);
        pages.forEach(page -> page.context().close());
        pages.clear();
        consoleErrors.clear();
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Optional<Path> installed = installedChromium();
            // Where the machine has no Chromium, Playwright fetches its own.
            Playwright playwright = Playwright.create(new Playwright.CreateOptions()
                    .setEnv(installed.isPresent() ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1") : Map.of()));
            BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                    .setArgs(List.of(
                            "--disable-gpu",
                            "--disable-quic",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync"));
            installed.ifPresent(options::setExecutablePath);
            browser = playwright.chromium().launch(options);
            PlaywrightAssertions.setDefaultAssertionTimeout(WAIT_MILLIS);
        }
        return browser;
    }

    private static Optional<Path> installedChromium() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
