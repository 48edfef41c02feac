package dev.tardif.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * A script's view of a server. Paths follow {@code /api/v1}. A body is sent as JSON, unless it is a {@code byte[]}. All
 * methods but {@link #send} fail the test if the server refuses.
 */
record Api(String address, String authorization) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Api withToken(String address, String token) {
        return new Api(address, "Bearer " + token);
    }

    static Api withPassword(String address, String login, String password) {
        return new Api(
                address, "Basic " + Base64.getEncoder().encodeToString((login + ":" + password).getBytes(UTF_8)));
    }

    /** Returns a client with a new token of this user's. */
    static Api logIn(String address, String login, String password) {
        JsonNode token = withPassword(address, login, password).post("/tokens", Map.of("name", "tests", "days", 1));
        return withToken(address, token.get("secret").asText());
    }

    /** Returns the same user's client for another host, or for this one after a restart. */
    Api at(Server server) {
        return new Api(server.address(), authorization);
    }

    JsonNode get(String path) {
        return accepted("GET", path, null);
    }

    JsonNode post(String path) {
        return accepted("POST", path, null);
    }

    JsonNode post(String path, Object body) {
        return accepted("POST", path, body);
    }

    JsonNode put(String path, Object body) {
        return accepted("PUT", path, body);
    }

    JsonNode delete(String path) {
        return accepted("DELETE", path, null);
    }

    /** Waits for a run to end, in whatever way, and returns it. */
    JsonNode finished(long run) {
        return await().atMost(Server.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(
                        () -> get("/runs/" + run),
                        found -> !List.of("queued", "running")
                                .contains(found.get("status").asText()));
    }

    private JsonNode accepted(String method, String path, Object body) {
        HttpResponse<byte[]> response = send(method, path, body);
        assertThat(response.statusCode())
                .as(() -> method + " " + path + " gave " + text(response))
                .isBetween(200, 299);
        return json(response);
    }

    HttpResponse<byte[]> send(String method, String path, Object body, String... headers) {
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                    .timeout(Server.PATIENCE)
                    .header("Authorization", authorization);
            if (body == null) {
                request.method(method, BodyPublishers.noBody());
            } else if (body instanceof byte[] bytes) {
                request.header("Content-Type", "application/octet-stream")
                        .method(method, BodyPublishers.ofByteArray(bytes));
            } else {
                request.header("Content-Type", "application/json")
                        .method(method, BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
            }
            for (int i = 0; i < headers.length; i += 2) {
                request.setHeader(headers[i], headers[i + 1]);
            }
            return send(request);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    static JsonNode json(HttpResponse<byte[]> response) {
        try {
            return JSON.readTree(response.body());
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + text(response), e);
        }
    }

    static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), UTF_8);
    }
}
