package dev.tardif.e2e;

import static dev.tardif.e2e.Seed.id;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for all routes: the description, tokens, problems, paging and files. */
class RestConventionsTest extends BrowserTest {
    private final Team team = Team.shared();
    private final Seed seed = new Seed(team);
    private final Api api = team.actuary().api();

    private static String problem(HttpResponse<byte[]> response, int status) {
        assertThat(response.statusCode()).as(Api.text(response)).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        JsonNode problem = Api.json(response);
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("title").asText()).isNotBlank();
        return problem.get("detail").asText();
    }

    private HttpResponse<byte[]> raw(String method, String path, String json, String... headers) {
        return api.send(
                method,
                path,
                json.getBytes(UTF_8),
                Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    /** Scripts rely on that file. It may gain routes, optional fields and constants, and must never lose anything. */
    @Test
    void theApiIsTheOneThatWasPromised() throws IOException {
        Path served = Files.write(Path.of("target", "rest-contract.txt"), OpenApi.contract(api));

        assertThat(served).hasSameTextualContentAs(Path.of("src/test/resources/rest-contract.txt"));
    }

    @Test
    void theDocumentGivesEachMethodsParameters() {
        JsonNode schemas = OpenApi.document(api).at("/components/schemas");

        for (JsonNode method : api.get("/methods").get("items")) {
            assertThat(schemas.at("/Parameters." + method.get("id").asText() + "/properties")
                            .fieldNames())
                    .toIterable()
                    .containsExactlyElementsOf(method.get("parameters")
                            .valueStream()
                            .map(each -> each.get("name").asText())
                            .toList());
        }
        JsonNode mack = schemas.at("/Parameters.mack/properties");
        assertThat(mack.at("/average/default").asText()).isEqualTo("volume");
        assertThat(mack.at("/average/enum").toString()).contains("volume", "simple");
        assertThat(mack.at("/depth/minimum").asInt()).isEqualTo(1);
        assertThat(mack.at("/exclude/items/type").asText()).isEqualTo("string");
        assertThat(schemas.at("/NewRun/oneOf").toString()).contains("#/components/schemas/Parameters.mack");
    }

    @Test
    void onlyALiveTokenOpensTheApi() {
        Person person = team.hire("ACTUARY");
        Api password = Api.withPassword(api.address(), person.login(), person.password());
        Map<String, Object> wanted = Map.of("name", "script", "days", 1);

        problem(password.send("GET", "/me", null), 401);
        problem(person.api().send("POST", "/tokens", wanted), 401);
        problem(Api.withPassword(api.address(), person.login(), "wrong").send("POST", "/tokens", wanted), 401);
        problem(new Api(api.address(), "Basic %%%").send("POST", "/tokens", wanted), 401);
        problem(
                person.api()
                        .send(
                                "POST",
                                "/setup",
                                Map.of("login", "again", "name", "Again", "password", person.password())),
                403);

        JsonNode token = person.api().get("/me/tokens").at("/items/0");
        assertThat(token.has("secret")).isFalse();
        person.api().delete("/tokens/" + id(token));
        HttpResponse<byte[]> revoked = person.api().send("GET", "/me", null);
        assertThat(problem(revoked, 401)).contains("revoked");
        assertThat(revoked.headers().firstValue("WWW-Authenticate").orElseThrow())
                .startsWith("Bearer");
    }

    @Test
    void theBrowsersCookieIsRefused() {
        String cookies = logIn(team.actuary(), "").context().cookies().stream()
                .map(cookie -> cookie.name + "=" + cookie.value)
                .collect(Collectors.joining("; "));

        assertThat(cookies).contains("JSESSIONID");
        problem(
                Api.send(HttpRequest.newBuilder(URI.create(api.address() + "/api/v1/me"))
                        .header("Cookie", cookies)),
                401);
    }

    @Test
    void aWrongAddressIsAProblemThatSaysWhy() {
        assertThat(problem(api.send("GET", "/nowhere", null), 404)).contains("/api/v1/openapi");
        problem(api.send("POST", "/studies/1/nowhere", Map.of()), 404);
        problem(Api.send(HttpRequest.newBuilder(URI.create(api.address() + "/api/v2/me"))), 404);
        problem(api.send("PATCH", "/closings", Map.of()), 405);
        problem(api.send("GET", "/me", null, "Accept", "text/html"), 406);
        assertThat(problem(api.send("GET", "/methods/mak", null), 404)).contains("Did you mean \"mack\"");
        assertThat(problem(api.send("GET", "/runs/first", null), 400)).isEqualTo("id must be a whole number.");
        problem(api.send("GET", "/runs/99999999999999999999", null), 400);
        problem(api.send("GET", "/studies/1/comparison?run=first", null), 400);
        assertThat(problem(api.send("GET", "/runs/1/report.doc", null), 400)).contains("pdf, xlsx");
        assertThat(problem(api.send("GET", "/audit?study=1", null), 400)).contains("Did you mean \"studyId\"");
        assertThat(problem(api.send("GET", "/audit?from=yesterday", null), 400)).startsWith("from must be a date");
        assertThat(problem(api.send("GET", "/closings?limit=1001", null), 422)).contains("1 to 1000");
    }

    @Test
    void aWrongBodyIsAProblemThatNamesThePlace() {
        assertThat(problem(raw("POST", "/closings", "{\"name\":\n  oops}"), 400))
                .contains("line 2")
                .doesNotContain("oops");
        assertThat(problem(raw("POST", "/closings", "{\"name\":\"A\",\"name\":\"B\"}"), 400))
                .contains("twice");
        assertThat(problem(raw("POST", "/closings", ""), 400)).isEqualTo("$.name is needed.");
        assertThat(problem(raw("POST", "/closings", "null"), 400)).isEqualTo("$ must be an object.");
        assertThat(problem(raw("POST", "/closings", "{\"name\":\"A\",\"valuation\":\"31/12/2023\"}"), 400))
                .startsWith("$.valuation must be a date");
        assertThat(problem(raw("POST", "/closings", "{}", "Accept-Language", "fr-FR,fr;q=0.9"), 400))
                .isEqualTo("$.name est obligatoire.");
        problem(raw("POST", "/closings", "{}", "Accept-Language", ";;q=-"), 400);
        problem(raw("POST", "/closings", "[".repeat(5000)), 400);
        problem(raw("POST", "/closings", " ".repeat(5 << 20)), 413);
        assertThat(problem(raw("POST", "/closings", "{}", "Content-Type", "text/plain"), 415))
                .contains("application/json");

        String preview = "/studies/1/selection/preview";
        assertThat(problem(raw("POST", preview, "{\"referenceRun\":1,\"marge\":5}"), 400))
                .contains("Did you mean \"margin\"");
        assertThat(problem(raw("POST", preview, "{\"referenceRun\":1.5}"), 400)).contains("whole number");
        assertThat(problem(raw("POST", preview, "{\"referenceRun\":1,\"margin\":1e999}"), 400))
                .isEqualTo("$.margin must be a number.");
        assertThat(problem(
                        raw("POST", preview, "{\"referenceRun\":1,\"weights\":[{\"run\":1,\"weight\":\"1\"}]}"), 400))
                .isEqualTo("$.weights[0].weight must be a number.");
        assertThat(problem(raw("POST", preview, "{\"referenceRun\":1,\"choices\":[{\"origin\":\"2021\"}]}"), 422))
                .startsWith("2021: ");
    }

    @Test
    void listsComeInPages() {
        long study = seed.study(seed.closing("2023-12-31"));
        String comments = "/studies/" + study + "/comments";
        List.of("a", "b", "c").forEach(text -> api.post(comments, Map.of("text", text)));

        assertThat(api.get(comments + "?limit=2").findValuesAsText("text")).containsExactly("a", "b");
        assertThat(api.get(comments + "?limit=2&offset=2").findValuesAsText("text"))
                .containsExactly("c");
        assertThat(api.get(comments + "?limit=1&offset=9")).hasToString("{\"items\":[],\"total\":3}");
    }

    @Test
    void aFileIsReadAsAskedAndComesBackUnderItsNameAsText() {
        String study = "/studies/" + seed.study(seed.closing("2023-12-31"));
        byte[] file = "Survenance;0;1\n2022;1,5;2,5\n2023;3,5;\n".getBytes(UTF_8);
        String query = "?role=triangle&read=unit=1000&fileName=" + URLEncoder.encode("../Été \"23\"; a=b.csv", UTF_8);

        assertThat(api.post(study + "/inspection" + query, file)
                        .at("/datasets/triangle/values/0")
                        .toString())
                .isEqualTo("[1500.0,2500.0]");
        assertThat(problem(
                        api.send(
                                "POST",
                                study + "/datasets" + query,
                                "origin,development,value\n2022,1,lots\n".getBytes(UTF_8)),
                        422))
                .contains("a=b.csv", "lots");
        problem(
                api.send("POST", study + "/datasets" + query, file, "Content-Type", "multipart/form-data; boundary=x"),
                415);
        problem(api.send("POST", study + "/datasets?role=triangle&fileName=a%0D%0Ab", file), 422);
        problem(api.send("POST", study + "/datasets?role=triangle", null), 422);
        assertThat(api.get(study + "/datasets").get("total").asInt()).isZero();

        // As curl sends it unless told otherwise.
        JsonNode dataset = Api.json(api.send(
                "POST", study + "/datasets" + query, file, "Content-Type", "application/x-www-form-urlencoded"));
        HttpResponse<byte[]> download = api.send("GET", "/datasets/" + id(dataset) + "/versions/1/file", null);
        assertThat(download.body()).isEqualTo(file);
        assertThat(download.headers().firstValue("Content-Disposition"))
                .hasValue(
                        "attachment; filename=\"_t___23___a_b.csv\"; filename*=UTF-8''%C3%89t%C3%A9%20%2223%22%3B%20a%3Db.csv");
        assertThat(api.post("/datasets/" + id(dataset) + "/versions?version=1", file)
                        .at("/current/file/options/unit")
                        .asText())
                .isEqualTo("1000");
    }
}
