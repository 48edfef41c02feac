package dev.tardif.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** Brings studies to the state that a test starts from, by REST, as the team's actuary, reviewer and approver. */
record Seed(Team team) {
    /** Factors of 1.5 and 1.1, so chain-ladder reserves of 0, 30 and 195. */
    static final String PAID_2023 =
            "origin,development,value\n2021,1,100\n2021,2,150\n2021,3,165\n2022,1,200\n2022,2,300\n2023,1,300\n";

    /** The same book a year later. */
    static final String PAID_2024 = PAID_2023 + "2021,4,165\n2022,3,330\n2023,2,510\n2024,1,400\n";

    private Api api() {
        return team.actuary().api();
    }

    /** Opens a closing at a date such as 2023-12-31, under a name of its own. */
    long closing(String valuation) {
        return id(api().post("/closings", Map.of("name", Team.unique("Closing"), "valuation", valuation)));
    }

    /** Starts a study of a new segment. */
    long study(long closing) {
        return study(closing, Team.unique("Segment"));
    }

    long study(long closing, String segment) {
        return id(api().post("/closings/" + closing + "/studies", Map.of("segment", segment)));
    }

    /** Loads a file, and returns its dataset. */
    long load(long study, String role, String csv) {
        return id(api().post(
                        "/studies/" + study + "/datasets?role=" + role + "&fileName=" + role + ".csv",
                        csv.getBytes(UTF_8)));
    }

    /** Starts a run, and does not wait for it. */
    long start(long study, String method, Map<String, ?> parameters) {
        return id(api().post("/studies/" + study + "/runs", Map.of("method", method, "parameters", parameters)));
    }

    /** Returns a run that is done. */
    long run(long study, String method, Map<String, ?> parameters) {
        JsonNode run = api().finished(start(study, method, parameters));
        assertThat(run.get("status").asText()).as(run.toString()).isEqualTo("done");
        return id(run);
    }

    /** Selects one run for every origin. */
    JsonNode select(long study, long run) {
        return select(study, Map.of("referenceRun", run));
    }

    JsonNode select(long study, Map<String, ?> selection) {
        String path = "/studies/" + study + "/selection";
        return api().put(path, Map.of("revision", api().get(path).get("revision"), "selection", selection));
    }

    /** Returns a draft on {@link #PAID_2023}, whose selected reserve is the chain ladder's 225. */
    long selected(long closing) {
        long study = study(closing);
        load(study, "triangle", PAID_2023);
        select(study, run(study, "chain-ladder", Map.of()));
        return study;
    }

    long revision(long study) {
        return api().get("/studies/" + study).get("revision").asLong();
    }

    long submit(long study) {
        return id(api().post("/studies/" + study + "/submit", Map.of("revision", revision(study))));
    }

    long review(long study) {
        return id(team.reviewer().api().post("/studies/" + study + "/review", Map.of("revision", revision(study))));
    }

    long approve(long study) {
        Person approver = team.approver();
        return id(approver.api()
                .post(
                        "/studies/" + study + "/approve",
                        Map.of("revision", revision(study), "password", approver.password())));
    }

    /** Takes a draft all the way to its seal. */
    long sign(long study) {
        return approve(review(submit(study)));
    }

    static long id(JsonNode resource) {
        return resource.get("id").asLong();
    }
}
