package dev.tardif.e2e;

import static dev.tardif.e2e.StudyPageTest.button;
import static dev.tardif.e2e.StudyPageTest.card;
import static dev.tardif.e2e.StudyPageTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive as someone who has no checkout gets it: unpacked in a folder whose name has spaces. */
class ArchiveTest extends BrowserTest {
    private static final String VERSION = System.getProperty("tardif.version");
    private static final String JDK = Path.of(System.getProperty("java.home"), "bin") + "/";

    /** By hand, the additive method reserves 200 × 10/100 + 300 × (90/300 + 10/100), which is 140. */
    private static final String TRIANGLE =
            "origin,development,value\n2021,1,40\n2021,2,60\n2021,3,70\n2022,1,90\n2022,2,160\n2023,1,110\n";

    private static final String EXPOSURE = "origin,value\n2021,100\n2022,200\n2023,300\n";

    @TempDir
    static Path scratch;

    private static Path folder;
    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        folder = Files.createDirectory(scratch.resolve("Program Files"));
        Shell.run(folder, JDK + "jar", "xf", Shell.ROOT + "/target/tardif-" + VERSION + ".zip")
                .answer();
        home = folder.resolve("tardif-" + VERSION);
        Files.writeString(folder.resolve("paid.csv"), TRIANGLE);
        Files.writeString(folder.resolve("premiums 2023.csv"), EXPOSURE);
    }

    @Test
    void theExampleIsBuiltElsewhereThenRunFromTheCommandLineAndTheBrowser() throws IOException {
        Path jar = buildTheExample();
        Path plugins = Files.createDirectories(folder.resolve("our plugins"));
        Files.copy(jar, plugins.resolve(jar.getFileName()));
        Shell run = Shell.run(
                folder,
                "sh",
                home + "/tardif",
                "run",
                "additive",
                "--plugins=our plugins",
                "--input=triangle=paid.csv",
                "--input=exposure=premiums 2023.csv",
                "--format=json");
        assertThat(run.json().at("/total/reserve").asDouble()).isCloseTo(140, within(1e-9));

        try (Server server = Server.launch(home, folder.resolve("our data"), Map.of())) {
            Team team = new Team(server);
            Seed seed = new Seed(team);
            long study = seed.study(seed.closing("2023-12-31"));
            seed.load(study, "triangle", TRIANGLE);
            seed.load(study, "exposure", EXPOSURE);
            Files.copy(jar, server.plugins().resolve(jar.getFileName()));
            Page page = logIn(team.founder(), "/admin/plugins");
            button(page, "Rescan").click();
            PlaywrightAssertions.assertThat(row(page.locator("table"), "additive"))
                    .containsText("Loaded");

            page.navigate("/studies/" + study + "/methods");
            button(page, "Run Additive method").click();
            PlaywrightAssertions.assertThat(page.locator(".picker .figure")).containsText("140");
            button(page, "Compare the runs").click();
            PlaywrightAssertions.assertThat(row(card(page, "Totals"), "Additive method"))
                    .containsText("140");
            page.navigate("about:blank");
        }
    }

    /** Maven gets a new local repository, with the archive's libraries in it, and other people's from this build's own. */
    private static Path buildTheExample() throws IOException {
        Path project = Files.move(home.resolve("sdk/example"), folder.resolve("my method"));
        Path settings = Files.writeString(
                scratch.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>cache</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
                        .formatted(
                                Path.of(System.getProperty("maven.repository")).toUri()));
        String log = Shell.run(
                        project,
                        System.getProperty("maven.home") + "/bin/mvn",
                        "--batch-mode",
                        "--no-transfer-progress",
                        "--settings=" + settings,
                        "--global-settings=" + settings,
                        "-Dmaven.repo.local="
                                + Files.move(home.resolve("sdk/repository"), scratch.resolve("repository")),
                        "package")
                .answer();
        assertThat(log).containsPattern("Tests run: [1-9]\\d, Failures: 0");
        return project.resolve("target/additive-1.0.jar");
    }

    @Test
    void theLibraryExampleOfTheDocsRuns() throws IOException {
        Matcher code = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(home.resolve("docs/library.md")));
        assertThat(code.find()).isTrue();
        Files.writeString(folder.resolve("Reserve.java"), code.group(1));
        String printed = Shell.run(
                        folder, JDK + "java", "-cp", home + "/lib/*", "Reserve.java", home + "/plugins", "paid.csv")
                .answer();
        // The factors are 220/130 and 70/60, and the tail is 1.05.
        double ultimate = 1.05 * (70 + 160 * 70 / 60.0 + 110 * 220 / 130.0 * 70 / 60);
        assertThat(Double.parseDouble(printed)).isCloseTo(ultimate - 340, within(1e-9));
    }

    @Test
    void shipsNoLibraryThatIsPaidOrUnderThePlainGpl() throws IOException {
        List<String> libraries = Files.readAllLines(home.resolve("THIRD-PARTY.txt")).stream()
                .filter(line -> line.strip().startsWith("("))
                .toList();
        assertThat(libraries)
                .hasSizeGreaterThan(100)
                .allSatisfy(
                        line -> assertThat(line)
                                .containsPattern(
                                        "^ *(\\(.*?\\) )*\\([^)]*(Apache|BSD|MIT|EPL|EDL|Eclipse|MPL|Mozilla|Public Domain|OFL)"));
    }
}
