package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The life of one server on H2, from its first start to a crash. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EmbeddedHostTest extends BrowserTest {
    private static final String PASSWORD = "a long enough password";

    private Server server = Server.start(Server.newFolder(), Map.of());
    private Team team;

    @AfterAll
    void stop() {
        server.close();
    }

    private Team team() {
        team = team == null ? new Team(server) : team;
        return team;
    }

    private long study() {
        Seed seed = new Seed(team());
        long study = seed.study(seed.closing("2023-12-31"));
        seed.load(study, "triangle", Seed.PAID_2023);
        return study;
    }

    @Test
    @Order(1)
    void thePrintedLinkCreatesTheFirstAdminOnce() {
        String link = server.printed("(http\\S+/setup/\\S+)");
        Page page = open(server.address(), "en-GB");
        page.navigate("/");
        assertThat(page.getByText("Nobody has an account yet")).isVisible();
        createAccount(page, "/setup/a-guess");
        assertThat(page.getByText("This set-up link has been used or replaced")).isVisible();
        createAccount(page, link);
        assertThat(page.getByText("Log out")).isVisible();
        team = new Team(server, "founder", PASSWORD);

        page.context().clearCookies();
        page.navigate(link);
        assertThat(page.locator("vaadin-login-form")).isVisible();
        assertThat(Api.text(Api.send(HttpRequest.newBuilder(URI.create(server.address() + "/q/metrics")))))
                .contains("tardif_runs_unfinished 0", "disk_free_bytes", "uri=\"/pages\"")
                .doesNotContain("setup/");
    }

    private static void createAccount(Page page, String link) {
        page.navigate(link);
        page.getByLabel("Your name").fill("founder");
        page.getByLabel("Login").fill("founder");
        page.getByLabel("Password", new Page.GetByLabelOptions().setExact(true)).fill(PASSWORD);
        page.getByLabel("Password again").fill(PASSWORD);
        page.getByText("Create the account").click();
    }

    @Test
    void aSecondServerIsToldWhatIsTaken() {
        assertThat(Server.command(2, Server.newFolder(), Map.of(), "--port", server.port()))
                .contains("Cannot listen on port " + server.port());
        assertThat(Server.command(2, server.data(), Map.of()))
                .contains("Another Tardif is using the folder " + server.data());
        assertThat(Server.command(2, server.data(), Map.of(), "--demo")).contains("not a demo's");
        assertThat(team().founder()
                        .api()
                        .get("/audit/verification")
                        .get("intact")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aRunUnderWayEndsOnItsOldJarAndASignedStudyOutlivesItsPlugin(@TempDir Path folder) throws IOException {
        Api api = team().founder().api();
        Path gate = folder.resolve("gate");
        long study = study();
        GatedPlugin.install(server.plugins(), 100);
        api.post("/plugins/rescan");
        long old = GatedPlugin.underWay(api, GatedPlugin.start(api, study, gate));
        Path jar = GatedPlugin.install(server.plugins(), 200);
        api.post("/plugins/rescan");
        Files.createFile(gate);
        assertThat(reserve(api, old)).isEqualTo(100);
        assertThat(reserve(api, GatedPlugin.start(api, study, gate))).isEqualTo(200);
        Seed seed = new Seed(team());
        seed.select(study, old);
        seed.sign(study);
        String archive = "/studies/" + study + "/versions/1/archive";
        byte[] signed = api.send("GET", archive, null).body();

        Files.delete(jar);
        api.post("/plugins/rescan");
        assertThat(api.get("/methods").toString()).doesNotContain("gated");
        assertThat(reserve(api, old)).isEqualTo(100);
        assertThat(api.send("GET", archive, null).body())
                .startsWith("PK".getBytes(UTF_8))
                .isEqualTo(signed);
        Page page = logIn(team().founder(), "/studies/" + study + "/compare");
        assertThat(page.getByText("Gated").first()).isVisible();
    }

    private static double reserve(Api api, long run) {
        api.finished(run);
        return api.get("/runs/" + run + "/result").at("/total/reserve").asDouble();
    }

    @Test
    void anUploadThatIsCutOffLeavesNothing() throws IOException {
        long study = study();
        Api api = team().actuary().api();
        String datasets = "/studies/" + study + "/datasets";
        String before = api.get(datasets).toString();
        // What arrives is a sound triangle, so only its length shows that it is not the whole file.
        try (Socket socket = new Socket("127.0.0.1", Integer.parseInt(server.port()))) {
            socket.getOutputStream()
                    .write(("POST /api/v1" + datasets
                                    + "?role=incurred&fileName=cut.csv HTTP/1.1\r\nHost: localhost\r\n"
                                    + "Authorization: " + api.authorization()
                                    + "\r\nContent-Type: application/octet-stream\r\n"
                                    + "Content-Length: 100000\r\n\r\n" + Seed.PAID_2023)
                            .getBytes(UTF_8));
            await().atMost(Server.PATIENCE).until(() -> !server.temporaryFiles().isEmpty());
        }
        await().atMost(Server.PATIENCE).until(() -> server.temporaryFiles().isEmpty());

        Page page = logIn(team().actuary(), "/studies/" + study + "/data");
        page.locator("vaadin-upload").first().waitFor();
        page.context()
                .newCDPSession(page)
                .send(
                        "Network.emulateNetworkConditions",
                        JsonParser.parseString(
                                        "{offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 50000}")
                                .getAsJsonObject());
        Path large =
                Files.writeString(Server.newFolder().resolve("large.csv"), Seed.PAID_2023 + "\n".repeat(20_000_000));
        page.locator("input[type=file]").first().setInputFiles(large);
        await().atMost(Server.PATIENCE)
                .until(() -> server.temporaryFiles().stream().anyMatch(size -> size > 0));
        page.close();
        await().atMost(Server.PATIENCE).until(() -> server.temporaryFiles().isEmpty());
        assertThat(api.get(datasets)).hasToString(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsExplainedAndLosesNothing() throws Exception {
        Api api = team().actuary().api();
        long study = study();
        String comments = "/studies/" + study + "/comments";
        api.post(comments, Map.of("text", "before"));
        server.limitFilesTo("100000");
        try {
            for (int i = 0; i < 3; i++) {
                assertDiskFull(api.send("POST", comments, Map.of("text", "refused")));
            }
            byte[] file = (Seed.PAID_2023 + "\n".repeat(200_000)).getBytes(UTF_8);
            assertDiskFull(api.send("POST", "/studies/" + study + "/datasets?role=incurred&fileName=a.csv", file));
        } finally {
            server.limitFilesTo("unlimited");
        }
        await().atMost(Server.PATIENCE)
                .until(() -> api.send("POST", comments, Map.of("text", "after")).statusCode() == 201);
        assertThat(api.get(comments).get("items").findValuesAsText("text")).containsExactly("before", "after");
        new Seed(team()).run(study, "chain-ladder", Map.of());
        assertThat(api.get("/audit/verification").get("intact").asBoolean()).isTrue();
    }

    private static void assertDiskFull(HttpResponse<byte[]> response) {
        assertThat(Api.text(response)).contains("disk is full");
        assertThat(response.statusCode()).isEqualTo(503);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void afterAKillAllThatWasAcknowledgedIsThere() {
        Api api = team().founder().api();
        long study = study();
        List<ProcessHandle> workers = server.workers();
        Scribes scribes = new Scribes(api, study);
        server.kill();
        assertThat(workers).isNotEmpty();
        workers.forEach(worker -> worker.onExit().orTimeout(3, TimeUnit.MINUTES).join());

        server = Server.start(server.data(), Map.of());
        scribes.assertNothingLost(api.at(server));
        assertThat(server.output()).doesNotContain("/setup/");
    }
}
