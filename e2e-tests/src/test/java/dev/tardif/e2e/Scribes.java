package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Several people who write comments as fast as a server takes them, until it is gone. */
final class Scribes {
    private final Queue<String> acknowledged = new ConcurrentLinkedQueue<>();
    private final List<CompletableFuture<Void>> writers = new ArrayList<>();
    private final String comments;

    /** Returns once they are well under way. */
    Scribes(Api api, long study) {
        comments = "/studies/" + study + "/comments";
        for (int i = 0; i < 4; i++) {
            writers.add(CompletableFuture.runAsync(() -> write(api), work -> new Thread(work).start()));
        }
        await().atMost(Server.PATIENCE).until(() -> acknowledged.size() >= 40);
    }

    private void write(Api api) {
        try {
            while (true) {
                String text = Team.unique("comment");
                api.post(comments, Map.of("text", text));
                acknowledged.add(text);
            }
        } catch (UncheckedIOException serverGone) {
            assertThat(acknowledged).isNotEmpty();
        }
    }

    void assertNothingLost(Api api) {
        writers.forEach(CompletableFuture::join);
        assertThat(api.get(comments + "?limit=1000").get("items").findValuesAsText("text"))
                .containsAll(acknowledged)
                .doesNotHaveDuplicates();
        assertThat(api.get("/audit/verification").get("intact").asBoolean()).isTrue();
    }
}
