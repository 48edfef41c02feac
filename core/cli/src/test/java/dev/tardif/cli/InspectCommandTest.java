package dev.tardif.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private static final String TRIANGLE =
            "Règlements\nSurvenance;0;1\n2020;1 000,5;1 500\n2021;1 100;\nTotal;2 100,5;1 500\n";

    private final Path folder;

    InspectCommandTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void showsWhatWasInferredAndLeftOut() throws IOException {
        assertThat(inspect(0, TRIANGLE))
                .contains(
                        "read as triangle",
                        "origins 2020 to 2021",
                        "Semicolon",
                        "Counted from 0",
                        "Line 5, a total",
                        "1,500");
        assertThat(inspect(0, TRIANGLE, "--lang", "fr")).contains("Point-virgule", "Ligne 5, un total");
    }

    @Test
    void givesScriptsTheCellsAndTheOptionsToKeep() throws IOException {
        JsonNode json = new ObjectMapper().readTree(inspect(0, TRIANGLE, "--read", "unit=1000", "--format", "json"));
        assertThat(json.at("/datasets/triangle/values/0/0").doubleValue()).isEqualTo(1_000_500);
        assertThat(json.at("/datasets/triangle/values/1/1").isNull()).isTrue();
        assertThat(json.at("/options")).hasToString("{\"decimal\":\"comma\",\"unit\":\"1000\"}");
    }

    @Test
    void takesARoleInPlaceOfTheGuess() throws IOException {
        String series = "origin,value\n2020,5\n";
        assertThat(inspect(0, series, "--role", "reserves")).contains("read as reserves");
        assertThat(inspect(0, series, "--read", "index.name=ICC")).contains("read as index");
        assertThat(inspect(2, series, "--role", "reserve")).contains("reserves");
        assertThat(inspect(0, series, "--options")).contains("yearEnd").doesNotContain("cumulative");
    }

    @Test
    void checksAFlatClaimFile() throws IOException {
        String flat = "claim_id,occurrence_date,date,paid\nA,2020-03-01,2020-04-01,-10\nB,2020-03-01,2021-04-01,25.5\n";
        JsonNode json = new ObjectMapper().readTree(inspect(0, flat, "--format", "json"));
        assertThat(json.at("/checks/0/check").asText()).isEqualTo("negative-paid");
        assertThat(json.at("/datasets/claims/rows").intValue()).isEqualTo(2);
        assertThat(json.at("/datasets/movements/columns/2/total").doubleValue()).isEqualTo(15.5);
        assertThat(inspect(0, flat)).contains("turn negative", "2021-04-01");
    }

    @Test
    void refusesWithTheFileThePlaceAndTheCause() throws IOException {
        assertThat(inspect(2, TRIANGLE.replace("1 100", "à revoir")))
                .contains("file.csv", "line 4", "à revoir")
                .doesNotContain("\tat ");
    }

    /** Returns standard output if the command is to succeed, and standard error if not. */
    private String inspect(int status, String text, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "inspect", Files.writeString(folder.resolve("file.csv"), text).toString()));
        arguments.addAll(List.of(options));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), arguments.toArray(String[]::new));
        assertThat(exit).as(err.toString(UTF_8)).isEqualTo(status);
        return (status == 0 ? out : err).toString(UTF_8);
    }
}
