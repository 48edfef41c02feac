package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A department moves from H2 to PostgreSQL, with two hosts behind a proxy. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SharedPostgresTest {
    private final Team team = Team.shared();
    private final Path folder = Server.newFolder();
    private Postgres postgres;
    private Server first;
    private Server second;
    private Api api;
    private long signed;
    private long draft;

    @BeforeAll
    void move(@TempDir Path database) throws IOException {
        Seed seed = new Seed(team);
        long closing = seed.closing("2023-12-31");
        signed = seed.sign(seed.selected(closing));
        draft = seed.selected(closing);
        String backup = folder.resolve("h2.zip").toString();
        Server.command(0, team.server().data(), Map.of(), "backup", backup);
        postgres = new Postgres(database);
        Server.command(0, folder, postgres.environment(), "restore", backup);

        Map<String, String> environment = new HashMap<>(postgres.environment());
        environment.put(
                "TARDIF_PLUGINS",
                GatedPlugin.install(folder.resolve("plugins"), 100).getParent().toString());
        environment.put("TARDIF_WORKERS", "1");
        environment.put("TARDIF_BEHIND_PROXY", "true");
        first = Server.start(Server.newFolder(), environment);
        second = Server.start(Server.newFolder(), environment);
        api = team.founder().api().at(second);
        first.address();
    }

    @AfterAll
    void stop() throws IOException {
        first.kill();
        second.kill();
        postgres.close();
    }

    @Test
    @Order(1)
    void theMoveKeepsASignedStudyToTheByte() {
        String archive = "/studies/" + signed + "/versions/1/archive";
        HttpResponse<byte[]> moved = api.send("GET", archive, null);
        assertThat(moved.statusCode()).isEqualTo(200);
        assertThat(moved.body())
                .isEqualTo(team.founder().api().send("GET", archive, null).body());
        assertThat(api.get("/audit/verification").get("intact").asBoolean()).isTrue();
    }

    @Test
    @Order(2)
    void behindAProxyWithTlsTheCookieIsSecure() {
        var headers =
                Api.send(request("/login").header("X-Forwarded-Proto", "https")).headers();
        assertThat(headers.firstValue("Set-Cookie").orElseThrow())
                .contains("Secure")
                .containsOnlyOnce("SameSite");
        assertThat(headers.firstValue("Strict-Transport-Security")).isPresent();
        String[] fromItsOwnPage = {
            "X-Forwarded-Proto", "https", "X-Forwarded-Port", "8443", "Origin", "https://127.0.0.1:8443"
        };
        assertThat(api.send("POST", "/plugins/rescan", null, fromItsOwnPage).statusCode())
                .isEqualTo(200);
    }

    @Test
    @Order(3)
    void killingOneHostLosesNoWriteAndNoRunAndEachRunIsStoredOnce() throws Exception {
        Path gate = folder.resolve("kill");
        List<Long> runs = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            runs.add(GatedPlugin.start(api, draft, gate));
        }
        // Each host has one place, so two runs that have outlasted a short one are on two hosts.
        await().atMost(Server.PATIENCE)
                .until(() -> postgres.query(
                                        "select id from run where status = 'RUNNING' and progress = 0.5 and started_at < now() - interval '6 s'")
                                .size()
                        == 2);
        Scribes scribes = new Scribes(api.at(first), draft);
        first.kill();
        Files.createFile(gate);

        scribes.assertNothingLost(api);
        for (long run : runs) {
            assertThat(api.finished(run).get("status").asText()).isEqualTo("done");
            assertThat(postgres.query("select 1 from audit_entry where action = 'RUN_ENDED' and detail_en like 'Run #"
                            + run + ":%'"))
                    .hasSize(1);
        }
        assertThat(postgres.query("select id from run where method_id = 'gated' and attempts > 1"))
                .isNotEmpty();
    }

    @Test
    @Order(4)
    void theDatabaseGoesAwayAndComesBack() throws Exception {
        Path gate = folder.resolve("away");
        long run = GatedPlugin.underWay(api, GatedPlugin.start(api, draft, gate));
        postgres.close();
        try {
            HttpResponse<byte[]> answer = api.send("GET", "/closings", null);
            assertThat(Api.text(answer)).contains("The database does not answer");
            assertThat(answer.statusCode()).isEqualTo(503);
            assertThat(Api.send(request("/q/health/ready")).statusCode()).isEqualTo(503);
            assertThat(Api.send(request("/q/health/live")).statusCode()).isEqualTo(200);
            assertThat(Server.command(2, folder, postgres.environment()))
                    .contains("Cannot use the database at jdbc:postgresql://localhost");
        } finally {
            postgres.start();
        }
        Files.createFile(gate);
        assertThat(api.finished(run).get("status").asText()).isEqualTo("done");
        assertThat(Api.send(request("/q/health/ready")).statusCode()).isEqualTo(200);
        assertThat(second.output()).contains("The database does not answer").doesNotContain("not-to-be-printed");
    }

    @Test
    @Order(5)
    void aBackupOfPostgresRestoresIntoANewFolderOnly() {
        String backup = folder.resolve("pg.zip").toString();
        String rows = Server.command(0, folder, postgres.environment(), "backup", backup)
                .replaceFirst("(?s).*Copied (\\d+).*", "$1");
        assertThat(Server.command(0, folder.resolve("new"), Map.of(), "restore", backup))
                .contains("Restored " + rows + " rows");
        assertThat(Server.command(2, folder, postgres.environment(), "restore", backup))
                .contains("never overwrites");
    }

    @Test
    @Order(6)
    void aDatabaseFromALaterVersionIsRefused() throws SQLException {
        postgres.query(
                "insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)"
                        + " values (999, '999', 'later', 'SQL', 'V999__later.sql', 'later', 1, true) returning version");
        assertThat(Server.command(2, folder, postgres.environment()))
                .contains("upgraded by a later version of Tardif (schema 999)");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(second.address() + path));
    }
}
