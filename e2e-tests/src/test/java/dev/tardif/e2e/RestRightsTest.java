package dev.tardif.e2e;

import static dev.tardif.e2e.Seed.id;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every route of the OpenAPI document, against every role and against someone outside a restricted segment. */
class RestRightsTest {
    private static final String ANYONE = "viewer actuary reviewer approver admin";
    private static final Set<String> WITHOUT_TOKEN = Set.of("GET /openapi", "POST /setup", "POST /tokens");
    private static final byte[] FILE = Seed.PAID_2023.getBytes(UTF_8);

    private static final Team TEAM = Team.shared();
    private final Seed seed = new Seed(TEAM);
    private final Api actuary = TEAM.actuary().api();
    private final String secret = Team.unique("Secret");
    private final Map<String, JsonNode> documented = OpenApi.operations(actuary);

    /** In an order in which each can succeed. */
    private final List<Route> routes = new ArrayList<>();

    private long closing;
    private long study;
    private long signed;

    private record Route(String name, long id, String query, String roles, Function<Person, Object> body) {
        HttpResponse<byte[]> send(Person person) {
            return send(person.api(), id, body.apply(person));
        }

        HttpResponse<byte[]> send(Api api, long other, Object sent) {
            String[] parts = name.split(" ");
            String path = parts[1].replace("{id}", "" + other)
                    .replace("{version}", "1")
                    .replace("{method}", "mack")
                    .replace("{format}", "xlsx");
            return api.send(parts[0], path + query, sent);
        }
    }

    private void read(long id, String roles, String... paths) {
        List.of(paths).forEach(path -> write("GET " + path, id, roles, null));
    }

    private void write(String route, long id, String roles, Object body) {
        late(route, id, roles, person -> body);
    }

    /** A route whose body depends on who sends it, or on what came before. */
    private void late(String route, long id, String roles, Function<Person, Object> body) {
        String[] parts = route.split("(?=\\?)");
        routes.add(new Route(parts[0], id, parts.length > 1 ? parts[1] : "", roles, body));
    }

    @BeforeEach
    void listTheRoutes() {
        closing = seed.closing("2023-12-31");
        study = seed.study(closing, secret + " draft");
        long dataset = seed.load(study, "triangle", Seed.PAID_2023);
        long run = seed.run(study, "mack", Map.of());
        seed.select(study, run);
        signed = seed.study(closing, secret + " signed");
        seed.load(signed, "triangle", Seed.PAID_2023);
        seed.select(signed, seed.run(signed, "mack", Map.of()));
        administration();
        signOff();
        closings();
        studies(run, dataset);
    }

    private void administration() {
        long user = TEAM.viewer().id();
        String password = TEAM.viewer().password();
        long segment = actuary.get("/studies/" + study).get("segmentId").asLong();
        read(
                0,
                ANYONE,
                "/me",
                "/me/tokens",
                "/me/tasks",
                "/people",
                "/segments",
                "/settings",
                "/methods",
                "/methods/{method}",
                "/input-roles",
                "/audit",
                "/audit/export",
                "/audit/verification");
        read(user, "admin", "/users", "/users/{id}", "/tokens", "/plugins", "/jobs");
        write("PUT /me/password", 0, ANYONE, Map.of("currentPassword", password, "password", password));
        write(
                "POST /users",
                0,
                "admin",
                Map.of("login", Team.unique("new"), "name", "New", "roles", List.of(), "password", password));
        write("PUT /users/{id}", user, "admin", Map.of("name", TEAM.viewer().login(), "roles", List.of("viewer")));
        write("PUT /users/{id}/enabled", user, "admin", Map.of("enabled", true));
        write("PUT /users/{id}/password", user, "admin", Map.of("password", password));
        Api founder = Api.withPassword(
                actuary.address(), TEAM.founder().login(), TEAM.founder().password());
        write("DELETE /tokens/{id}", id(founder.post("/tokens", Map.of("name", "spare", "days", 1))), "admin", null);
        write("PUT /segments/{id}", segment, "admin", Map.of("name", secret + " renamed"));
        write("PUT /segments/{id}/members", segment, "admin", Map.of("userIds", List.of()));
        write("PUT /settings", 0, "admin", Map.of("separateApprover", false));
        write("POST /plugins/rescan", 0, "admin", null);
    }

    private void signOff() {
        Function<Person, Object> seen = person -> Map.of("revision", seed.revision(signed), "comment", "Seen");
        Function<Person, Object> submitted = person -> {
            if (actuary.get("/studies/" + signed).get("status").asText().equals("draft")) {
                seed.submit(signed);
            }
            return seen.apply(person);
        };
        late("POST /studies/{id}/submit", signed, "actuary", seen);
        late("POST /studies/{id}/take-back", signed, "actuary", seen);
        late("POST /studies/{id}/request-changes", signed, "reviewer approver", submitted);
        late("POST /studies/{id}/review", signed, "reviewer", submitted);
        late(
                "POST /studies/{id}/approve",
                signed,
                "approver",
                person -> Map.of("revision", seed.revision(signed), "password", person.password()));
        read(
                signed,
                ANYONE,
                "/studies/{id}/sign-off",
                "/studies/{id}/versions",
                "/studies/{id}/versions/{version}",
                "/studies/{id}/versions/{version}/archive",
                "/studies/{id}/versions/{version}/report.{format}");
        write("POST /studies/{id}/reopen", signed, "actuary", null);
    }

    private void closings() {
        Supplier<JsonNode> revision = () -> actuary.get("/closings/" + closing).get("revision");
        read(
                closing,
                ANYONE,
                "/closings",
                "/closings/{id}",
                "/closings/{id}/overview",
                "/closings/{id}/studies",
                "/closings/{id}/dependence",
                "/closings/{id}/dependence/estimate",
                "/closings/{id}/total",
                "/closings/{id}/total/report.{format}");
        write("POST /closings", 0, "actuary", Map.of("name", Team.unique("New"), "valuation", "2020-12-31"));
        late(
                "PUT /closings/{id}",
                closing,
                "actuary",
                person -> Map.of("revision", revision.get(), "name", Team.unique("Renamed")));
        late(
                "PUT /closings/{id}/dependence",
                closing,
                "actuary",
                person -> Map.of("revision", revision.get(), "correlations", List.of()));
        write("DELETE /closings/{id}", seed.closing("2020-12-31"), "actuary", null);
        write("POST /closings/{id}/run-all", closing, "actuary", null);
        write(
                "POST /closings/{id}/roll-forward",
                closing,
                "actuary",
                Map.of("name", Team.unique("Next"), "valuation", "2024-12-31"));
        write("POST /closings/{id}/studies", closing, "actuary", Map.of("segment", Team.unique("New")));
    }

    private void studies(long run, long dataset) {
        Map<String, Long> selection = Map.of("referenceRun", run);
        JsonNode revision = actuary.get("/studies/" + study + "/selection").get("revision");
        read(
                study,
                ANYONE,
                "/studies/{id}",
                "/studies/{id}/comments",
                "/studies/{id}/datasets",
                "/studies/{id}/methods",
                "/studies/{id}/runs",
                "/studies/{id}/comparison",
                "/studies/{id}/comparison/report.{format}",
                "/studies/{id}/selection",
                "/studies/{id}/movement");
        read(
                dataset,
                ANYONE,
                "/datasets/{id}",
                "/datasets/{id}/versions",
                "/datasets/{id}/versions/{version}/file",
                "/datasets/{id}/versions/{version}/inspection");
        read(
                run,
                ANYONE,
                "/runs/{id}",
                "/runs/{id}/result",
                "/runs/{id}/result.csv",
                "/runs/{id}/report.{format}",
                "/runs/{id}/backtest?closings=1");
        write(
                "PUT /studies/{id}/owner",
                study,
                "actuary admin",
                Map.of("userId", TEAM.actuary().id()));
        write("POST /studies/{id}/comments", study, "actuary reviewer approver", Map.of("text", "Seen"));
        write("POST /studies/{id}/selection/preview", study, ANYONE, selection);
        write("PUT /studies/{id}/selection", study, "actuary", Map.of("revision", revision, "selection", selection));
        write("POST /studies/{id}/movement/explain", study, "actuary", null);
        write("POST /studies/{id}/runs", study, "actuary", Map.of("method", "mack"));
        write("POST /studies/{id}/run-all", study, "actuary", null);
        write("POST /runs/{id}/cancel", run, "actuary admin", null);
        write("DELETE /runs/{id}", seed.start(study, "mack", Map.of()), "actuary", null);
        write("POST /runs/{id}/rerun", run, "actuary", Map.of());
        write("POST /studies/{id}/inspection", study, "actuary", FILE);
        write("POST /studies/{id}/datasets?role=incurred", study, "actuary", FILE);
        write("PUT /datasets/{id}/options", dataset, "actuary", Map.of("version", 1, "options", Map.of("unit", 1000)));
        write("POST /datasets/{id}/versions?version=2", dataset, "actuary", FILE);
        write("DELETE /datasets/{id}?version=3", dataset, "actuary", null);
        write("DELETE /studies/{id}", study, "actuary", null);
    }

    @Test
    void eachRouteRefusesStrangersAndEveryRoleThatLacksTheRightAndServesTheOthers() {
        assertThat(Stream.concat(routes.stream().map(Route::name), WITHOUT_TOKEN.stream()))
                .containsExactlyInAnyOrderElementsOf(documented.keySet());
        for (Route route : routes) {
            assertStatus(
                    route.send(Api.withToken(actuary.address(), "tardif_unknown"), route.id(), null),
                    401,
                    route,
                    "a stranger");
            List<String> entitled = List.of(route.roles().split(" "));
            for (String role : ANYONE.split(" ")) {
                if (!entitled.contains(role)) {
                    // Someone else's token is not even said to exist.
                    assertStatus(
                            route.send(person(role)),
                            route.name().startsWith("DELETE /tokens") ? 404 : 403,
                            route,
                            role);
                }
            }
            // Every role holds the viewer's rights.
            for (String role : route.roles().equals(ANYONE) ? List.of("viewer") : entitled) {
                assertStatus(route.send(person(role)), OpenApi.success(documented.get(route.name())), route, role);
            }
        }
    }

    private static Person person(String role) {
        return TEAM.with(role.toUpperCase(Locale.ROOT));
    }

    private static void assertStatus(HttpResponse<byte[]> response, int status, Route route, String who) {
        assertThat(response.statusCode())
                .as(() -> route.name() + " by " + who + ": " + Api.text(response))
                .isEqualTo(status);
    }

    @Test
    void noIdListOrExportLeadsIntoARestrictedSegment() {
        seed.sign(signed);
        for (long each : List.of(study, signed)) {
            TEAM.admin()
                    .api()
                    .put(
                            "/segments/" + actuary.get("/studies/" + each).get("segmentId") + "/members",
                            Map.of("userIds", List.of(TEAM.actuary().id())));
        }
        Person outsider = TEAM.founder();
        long absent = 987_654_321;

        for (Route route : routes) {
            if (route.name().matches("\\w+ /(studies|datasets|runs)/.*")) {
                Object body = route.body().apply(outsider);
                HttpResponse<byte[]> hidden = route.send(outsider.api(), route.id(), body);
                assertStatus(hidden, 404, route, "an outsider");
                assertThat(Api.json(hidden).get("detail").asText())
                        .isEqualTo(Api.json(route.send(outsider.api(), absent, body))
                                .get("detail")
                                .asText()
                                .replace("" + absent, "" + route.id()));
            } else if (route.name().startsWith("GET") && !route.name().equals("GET /segments")) {
                assertThat(Api.text(route.send(outsider))).as(route.name()).doesNotContain(secret + " ");
            }
        }
        assertThat(TEAM.viewer().api().get("/segments?limit=1000").toString()).doesNotContain(secret + " ");
        assertThat(outsider.api()
                        .send("GET", "/closings/" + closing + "/total/report.xlsx", null)
                        .statusCode())
                .isEqualTo(409);
        assertThat(outsider.api().get("/audit?studyId=" + signed).get("total").asInt())
                .isZero();
        assertThat(outsider.api()
                        .get("/closings/" + closing + "/overview")
                        .get("partial")
                        .asBoolean())
                .isTrue();
        assertThat(Api.text(actuary.send("GET", "/audit/export?studyId=" + signed, null)))
                .contains(secret + " signed");
    }
}
