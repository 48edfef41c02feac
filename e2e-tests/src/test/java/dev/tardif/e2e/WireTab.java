package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;

/**
 * A browser tab without the browser. It sends what Vaadin's client would, so the server builds every page in full, and
 * thirty of them leave the processors to the server.
 */
final class WireTab {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int BODY = 1;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final String address;
    private String csrfToken;
    private int tab;
    private JsonNode last;

    WireTab(Person person) throws IOException, InterruptedException {
        address = person.api().address();
        start();
        open("login");
        fire(
                node("vaadin-login-form"),
                "login",
                Map.of("event.detail.username", person.login(), "event.detail.password", person.password()));
        start();
    }

    private void start() throws IOException, InterruptedException {
        JsonNode application = JSON.readTree(send(request("init&location="))).get("appConfig");
        tab = application.get("v-uiId").asInt();
        last = application.get("uidl");
        csrfToken = last.get("Vaadin-Security-Key").asText();
    }

    /** Goes to a page, and returns all that the server sent for it. */
    String open(String route) throws IOException, InterruptedException {
        return fire(
                BODY,
                "ui-navigate",
                Map.of("route", route, "query", "", "appShellTitle", "", "historyState", Map.of(), "trigger", "link"));
    }

    private int node(String tag) {
        return last.get("changes")
                .valueStream()
                .filter(change -> change.path("value").asText().equals(tag))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + tag + " in " + last))
                .get("node")
                .asInt();
    }

    private String fire(int node, String event, Map<String, Object> data) throws IOException, InterruptedException {
        Map<String, Object> message = Map.of(
                "csrfToken", csrfToken,
                "syncId", last.get("syncId"),
                "clientId", last.get("clientId"),
                "rpc", List.of(Map.of("type", "event", "node", node, "event", event, "data", data)));
        String answer = send(request("uidl&v-uiId=" + tab)
                .header("Content-Type", "application/json; charset=UTF-8")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(message))));
        last = JSON.readTree(answer.substring(answer.indexOf('['))).get(0);
        assertThat(last.has("syncId") && !last.at("/meta").has("appError"))
                .as(answer)
                .isTrue();
        return answer;
    }

    private HttpRequest.Builder request(String kind) {
        return HttpRequest.newBuilder(URI.create(address + "/?v-r=" + kind))
                .timeout(Server.PATIENCE)
                .header("Accept-Language", "en-GB");
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), BodyHandlers.ofString()).body();
    }
}
