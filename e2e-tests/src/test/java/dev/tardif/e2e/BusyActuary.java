package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** One user of the load test, who reads everyone's pages, and edits and runs in one study. Changes go by REST. */
final class BusyActuary {
    private static final List<String> TABS =
            List.of("data", "factors", "methods", "compare", "selection", "movement", "sign-off");

    private final Api api;
    private final WireTab tab;
    private final long closing;
    private final List<Long> studies;
    private final String own;
    private final SplittableRandom random;
    private final List<String> comments = new ArrayList<>();
    private final List<Long> runs = new ArrayList<>();
    private int margin;

    BusyActuary(Person person, long closing, List<Long> studies, int rank) throws Exception {
        api = person.api();
        tab = new WireTab(person);
        this.closing = closing;
        this.studies = studies;
        own = "/studies/" + studies.get(rank);
        random = new SplittableRandom(rank);
    }

    /** Acts every four seconds on average, which is several times a real person's pace. */
    void work(BooleanSupplier goesOn, Stopwatch watch) throws Exception {
        while (goesOn.getAsBoolean()) {
            Thread.sleep(random.nextInt(1000, 7000));
            act(watch);
        }
    }

    void act(Stopwatch watch) throws Exception {
        int draw = random.nextInt(100);
        if (draw < 5) {
            read("Home", "", watch);
        } else if (draw < 15) {
            read("Closing", "closings/" + closing, watch);
        } else if (draw < 70) {
            String name = TABS.get(random.nextInt(TABS.size()));
            read("a study's " + name, "studies/" + studies.get(random.nextInt(studies.size())) + "/" + name, watch);
        } else if (draw < 80) {
            String text = Team.unique("Checked");
            watch.time("Comment", () -> api.post(own + "/comments", Map.of("text", text)));
            comments.add(text);
        } else if (draw < 90) {
            watch.time("Save a selection", this::raiseTheMargin);
        } else {
            Map<String, ?> parameters = Map.of("depth", random.nextInt(3, 15));
            String method = random.nextInt(4) == 0 ? "bootstrap" : "mack";
            runs.add(Seed.id(watch.time(
                    "Start a run", () -> api.post(own + "/runs", Map.of("method", method, "parameters", parameters)))));
        }
    }

    private void read(String name, String route, Stopwatch watch) throws Exception {
        String page = watch.time("Page: " + name, () -> tab.open(route));
        assertThat(page).as(route).contains("Closing-").doesNotContain("vaadin-login-form", "\"bad\"");
    }

    private JsonNode raiseTheMargin() {
        JsonNode before = api.get(own + "/selection");
        Map<String, Object> selection = new HashMap<>(Map.of("margin", ++margin));
        selection.put("referenceRun", before.at("/selection/referenceRun"));
        return api.put(own + "/selection", Map.of("revision", before.get("revision"), "selection", selection));
    }

    void assertNothingWasLost() {
        assertThat(api.get(own + "/comments?limit=500").get("items").findValuesAsText("text"))
                .isEqualTo(comments);
        assertThat(api.get(own + "/selection").at("/selection/margin").asInt()).isEqualTo(margin);
        runs.forEach(run -> assertThat(api.finished(run).get("status").asText()).isEqualTo("done"));
    }
}
