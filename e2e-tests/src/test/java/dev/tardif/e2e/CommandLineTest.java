package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * By hand, motor's factors are 450/300 and 165/150, so its reserves are 0, 300 × 0.1 and 400 × 0.65, and next year it
 * pays 30 + 200.
 */
class CommandLineTest {
    private static final String MOTOR = "2022,1,100\n2022,2,150\n2022,3,165\n2023,1,200\n2023,2,300\n2024,1,400\n";
    private static final String HOME = "2022,1,10\n2022,2,20\n2022,3,20\n2023,1,30\n2023,2,60\n2024,1,50\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(folder.resolve("motor.csv"), "origin,development,value\n" + MOTOR);
        Files.writeString(folder.resolve("typo.csv"), "origin,development,value\n" + MOTOR.replace("300", "3O0"));
        Files.writeString(
                folder.resolve("book.csv"),
                "line,origin,development,value\n" + MOTOR.replaceAll("(?m)^2", "motor,2")
                        + HOME.replaceAll("(?m)^2", "=dégâts,2"));
        Files.writeString(
                folder.resolve("broken.csv"), Files.readString(folder.resolve("book.csv")) + "fire,2024,1,x\n");
    }

    private static Shell tardif(String arguments) {
        return Shell.tardif(folder, arguments);
    }

    private static void assertNumber(JsonNode json, String pointer, double expected) {
        assertThat(json.at(pointer).asDouble(Double.NaN)).as(pointer).isCloseTo(expected, within(1e-9));
    }

    @Test
    void printsATableInEitherLanguageWhateverTheLocale() {
        assertThat(tardif("run chain-ladder --input triangle=motor.csv").answer())
                .containsPattern("2024 +400.00 +660.00 +260.00")
                .containsPattern("Total +865.00 +1,155.00 +290.00");
        assertThat(tardif("run chain-ladder --input triangle=motor.csv --lang fr")
                        .answer())
                .contains("Survenance", "Charge ultime", "1\u00a0155,00");
    }

    @Test
    void discountsAnyMethodsFlows() {
        JsonNode json = tardif(
                        "run chain-ladder --input paid=motor.csv --set discountRate=0.25 --set timing=end --format json")
                .json();
        assertNumber(json, "/figures/discountedReserve", 230 / 1.25 + 60 / 1.5625);
    }

    @Test
    void addressesOneOfSeveralMethods() {
        JsonNode json = tardif(
                        "compare mack chain-ladder --input triangle=motor.csv --set chain-ladder.tail=1.1 --format json")
                .json();
        assertNumber(json, "/results/0/total/ultimate", 1155);
        assertNumber(json, "/results/1/total/ultimate", 1155 * 1.1);
    }

    @Test
    void aSegmentThatFailsDoesNotStopTheOthers() throws IOException {
        Shell run = tardif("run chain-ladder --input triangle=broken.csv --by line --output out.csv");
        assertThat(run.answer()).isEmpty();
        assertThat(run.err()).contains("1 of 3 segments", "fire", "line 14");
        assertThat(Files.readString(folder.resolve("out.csv"))).contains("motor,", "'=dégâts,");
    }

    @Test
    void scoresAnEarlierClosing() {
        // At 2023 the one factor is 1.5: 100 was expected, and 15 + 100 was paid.
        JsonNode json = tardif("backtest chain-ladder --input triangle=motor.csv --closings 1 --format json")
                .json();
        assertNumber(json, "/backtests/0/bias", -15 / 115.0);
    }

    @Test
    void totalsSegmentsButNeverSomeOfThem() {
        String total = "aggregate chain-ladder --by line --correlation 0.5 --format json --input triangle=";
        assertNumber(tardif(total + "book.csv").json(), "/total/reserve", 290 + 50);
        Shell broken = tardif(total + "broken.csv");
        assertThat(broken.status()).isEqualTo(2);
        assertThat(broken.err()).contains("without the segment fire");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run mack --input triangle=typo.csv                       | typo.csv.*line 6.*3O0
            run mack --input triangle=absent.csv                     | absent.csv
            run makc --input triangle=motor.csv                      | "mack"
            rnu mack                                                 | "run"
            run mack --input triangel=motor.csv                      | "triangle"
            run mack --input triangle=motor.csv --set dept=3         | "depth"
            run mack --input triangle=motor.csv --valuation 31/12/23 | 2024-12-31
            run mack --input triangle=motor.csv --output out.doc     | must end in
            run cape-cod --input triangle=motor.csv                  | exposure
            """)
    void refusesBadInputWithStatusTwoAndNoTrace(String arguments, String message) {
        Shell run = tardif(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().replace('\n', ' ')).containsPattern(message).doesNotContain("Exception", "\tat ");
    }
}
