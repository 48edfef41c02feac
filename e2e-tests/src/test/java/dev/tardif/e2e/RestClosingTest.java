package dev.tardif.e2e;

import static dev.tardif.e2e.Seed.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A department's work, done by scripts. */
class RestClosingTest {
    private final Team team = Team.shared();
    private final Seed seed = new Seed(team);
    private final Api api = team.actuary().api();

    @TempDir
    private Path folder;

    @Test
    void aRunIsPolledAndGivesWhatTheCommandLineGives() throws IOException {
        long study = seed.study(seed.closing("2023-12-31"));
        seed.load(study, "triangle", Seed.PAID_2023);
        Map<String, Object> parameters =
                Map.of("depth", 2, "excludeExtremes", false, "exclude", List.of("2022:1:Storm,frost"));

        HttpResponse<byte[]> started = api.send(
                "POST", "/studies/" + study + "/runs", Map.of("method", "chain-ladder", "parameters", parameters));
        long run = id(Api.json(started));

        assertThat(started.statusCode()).isEqualTo(202);
        assertThat(started.headers().firstValue("Location")).hasValue("/api/v1/runs/" + run);
        assertThat(api.finished(run).at("/summary/reserve").asDouble()).isCloseTo(225, within(1e-9));
        Files.writeString(folder.resolve("paid.csv"), Seed.PAID_2023);
        assertThat(Api.text(api.send("GET", "/runs/" + run + "/result", null)))
                .isEqualTo(Shell.tardif(
                                folder,
                                "run chain-ladder --input triangle=paid.csv --set depth=2 --set exclude=2022:1:Storm\\,frost --format json")
                        .answer()
                        .strip());
        assertThat(Api.text(api.send(
                        "POST",
                        "/studies/" + study + "/runs",
                        Map.of("method", "mack", "parameters", Map.of("dept", 2)))))
                .contains("422", "depth");
    }

    @Test
    void nobodyApprovesTheirOwnWork() {
        long study = seed.selected(seed.closing("2023-12-31"));
        Person founder = team.founder();
        String path = "/studies/" + study;
        founder.api()
                .put(
                        path + "/selection",
                        Map.of(
                                "revision",
                                api.get(path + "/selection").get("revision"),
                                "selection",
                                Map.of("referenceRun", api.get(path + "/runs").at("/items/0/id"), "margin", 10)));
        seed.submit(study);

        HttpResponse<byte[]> review =
                founder.api().send("POST", path + "/review", Map.of("revision", seed.revision(study)));
        seed.review(study);
        HttpResponse<byte[]> approval = founder.api()
                .send(
                        "POST",
                        path + "/approve",
                        Map.of("revision", seed.revision(study), "password", founder.password()));

        assertThat(List.of(review, approval)).allSatisfy(refused -> {
            assertThat(refused.statusCode()).isEqualTo(403);
            assertThat(Api.text(refused)).contains("You edited or submitted this version");
        });
        assertThat(founder.api()
                        .get(path + "/sign-off")
                        .at("/barred/0/decision")
                        .asText())
                .isEqualTo("approve");
        assertThat(api.get(path).get("status").asText()).isEqualTo("reviewed");
    }

    private static List<HttpResponse<byte[]>> together(
            Callable<HttpResponse<byte[]>> one, Callable<HttpResponse<byte[]>> other) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<Future<HttpResponse<byte[]>>> answers = threads.invokeAll(List.of(one, other));
            List<HttpResponse<byte[]>> responses =
                    List.of(answers.get(0).get(), answers.get(1).get());
            assertThat(responses).extracting(HttpResponse::statusCode).containsExactlyInAnyOrder(200, 409);
            return responses;
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void twoSimultaneousEditsLoseNothingAndTwoDecisionsGiveOneOutcome() throws Exception {
        long study = seed.selected(seed.closing("2023-12-31"));
        String path = "/studies/" + study;
        JsonNode seen = api.get(path + "/selection");
        Function<Integer, Object> margin = amount -> Map.of(
                "revision",
                seen.get("revision"),
                "selection",
                ((ObjectNode) seen.get("selection").deepCopy()).put("margin", amount));

        List<HttpResponse<byte[]>> edits = together(
                () -> api.send("PUT", path + "/selection", margin.apply(11)),
                () -> team.founder().api().send("PUT", path + "/selection", margin.apply(22)));

        boolean first = edits.get(0).statusCode() == 200;
        assertThat(api.get(path).at("/reserve/gross").asDouble()).isEqualTo(first ? 236 : 247);
        assertThat(Api.json(edits.get(first ? 1 : 0)).at("/changes/0").asText())
                .contains((first ? team.actuary() : team.founder()).login(), first ? "11" : "22");

        Map<String, Object> decision = Map.of("revision", seed.revision(seed.submit(study)), "comment", "Decided");
        List<HttpResponse<byte[]>> decisions = together(
                () -> team.reviewer().api().send("POST", path + "/review", decision),
                () -> team.approver().api().send("POST", path + "/request-changes", decision));

        assertThat(api.get(path).get("status").asText())
                .isEqualTo(decisions.get(0).statusCode() == 200 ? "reviewed" : "draft");
        assertThat(api.get(path + "/comments").get("total").asInt()).isEqualTo(1);
    }

    @Test
    void aRollForwardKeepsAnExclusionOnItsCellAndExplainsTheMovement() {
        String kept =
                "origin,development,value\n2021,1,100\n2021,2,150\n2021,3,165\n2022,1,200\n2022,2,360\n2023,1,300\n";
        long closing = seed.closing("2023-12-31");
        long study = seed.study(closing);
        seed.load(study, "triangle", kept + "2020,1,100\n2020,2,150\n2020,3,165\n2020,4,165\n");
        seed.select(study, seed.run(study, "chain-ladder", Map.of("exclude", List.of("2022:1:Storm"))));
        seed.sign(study);

        long next = id(api.post(
                "/closings/" + closing + "/roll-forward",
                Map.of("name", Team.unique("Next"), "valuation", "2024-12-31")));
        long successor = id(api.get("/closings/" + next + "/studies").at("/items/0"));
        // 2020 leaves and 2024 comes, so the cell is neither in the same row nor on the last diagonal.
        seed.load(successor, "triangle", kept + "2021,4,165\n2022,3,396\n2023,2,510\n2024,1,400\n");
        long run = id(api.finished(id(api.post("/closings/" + next + "/run-all").at("/started/0"))));

        assertThat(api.get("/runs/" + run + "/result").at("/figures/factors/0").asDouble())
                .isCloseTo((150 + 510) / 400.0, within(1e-12));
        // Opening: 360 x 0.1 + 300 x 0.65. Paid: 36 + 210 + 400. New: 400 x 1.65 x 1.1. 2023 goes from 495 to 561.
        JsonNode movement = api.get("/studies/" + successor + "/movement").get("movement");
        assertThat(movement.get("opening").asDouble()).isEqualTo(231);
        assertThat(movement.get("steps"))
                .extracting(step ->
                        step.get("cause").asText() + " " + step.get("amount").asDouble())
                .containsExactly("payments -646.0", "new-origins 726.0", "experience 66.0", "assumptions 0.0");
        assertThat(movement.get("closing").asDouble()).isEqualTo(377);
    }

    @Test
    void aSignedStudyIsVerifiedWithNoServerAndAChangedByteIsFound() throws IOException {
        String version = "/studies/" + seed.sign(seed.selected(seed.closing("2023-12-31"))) + "/versions/1";
        JsonNode signed = api.get(version);
        String seal = signed.get("seal").asText();
        byte[] bytes = api.send("GET", version + "/archive", null).body();
        Path archive = Files.write(folder.resolve("signed.zip"), bytes);

        assertThat(Shell.tardif(folder, "verify signed.zip --seal " + seal).answer())
                .contains(
                        "Approved by " + team.approver().login(),
                        "gives the signed result again",
                        "gross reserve, 225",
                        "The archive is whole");
        bytes[bytes.length / 2] ^= 1;
        Files.write(archive, bytes);
        Shell changed = Shell.tardif(folder, "verify signed.zip");
        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.out()).contains("NOT verified");
        assertThat(changed.err()).contains("signed.zip", "has changed");

        HttpResponse<byte[]> report = api.send("GET", version + "/report.pdf", null);
        assertThat(report.headers().firstValue("Content-Type")).hasValue("application/pdf");
        assertThat(Api.text(report)).startsWith("%PDF");
        String mark = "/audit/verification?mark=" + signed.at("/auditHead/number") + ":";
        assertThat(api.get(mark + signed.at("/auditHead/hash").asText())
                        .get("intact")
                        .asBoolean())
                .isTrue();
        assertThat(api.get(mark + seal).get("intact").asBoolean()).isFalse();
    }

    /** Its plugin has another hash than today's build, which is only a warning while the figures are the same. */
    @Test
    void theFirstReleasesArchiveGivesItsFiguresAgain() {
        JsonNode verdict = Shell.tardif(
                        Shell.ROOT,
                        "verify persistence/src/test/resources/upgrade/1.0.0/signed-study.zip --format json")
                .json();

        assertThat(verdict.get("passed").asBoolean()).isTrue();
        assertThat(verdict.get("gross").asDouble()).isEqualTo(417.9);
        assertThat(verdict.findValuesAsText("text"))
                .filteredOn(text -> text.endsWith("gives the signed result again."))
                .hasSize(2);
    }
}
