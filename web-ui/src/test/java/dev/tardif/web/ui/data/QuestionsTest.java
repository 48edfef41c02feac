package dev.tardif.web.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Role;
import dev.tardif.web.ui.data.Questions.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The questions are found in the reader's own words, so these fail if those words stop naming their option. */
class QuestionsTest {
    @TempDir
    Path folder;

    private void assertSettledByAny(String csv, String option, String... answers) throws IOException {
        Candidate file =
                new Candidate("paid.csv", Files.writeString(folder.resolve("file"), csv), Role.TRIANGLE, Map.of());
        Question question = file.read().questions().stream()
                .filter(asked -> asked.option().name().equals(option))
                .findFirst()
                .orElseThrow();
        assertThat(question.answers().keySet()).containsExactly(answers);
        for (String answer : answers) {
            assertThat(file.with(option, answer).read().refusal()).isNull();
        }
    }

    @Test
    void asksForTheDecimalMark() throws IOException {
        assertSettledByAny("origin;1;2\n2022;1,204;2,630\n2023;1,390;\n", "decimal", "point", "comma");
    }

    @Test
    void asksWhetherFallingAmountsAreIncrements() throws IOException {
        assertSettledByAny(
                "origin,1,2,3,4\n2020,900,400,90,20\n2021,950,300,80,\n2022,990,200,,\n2023,800,,,\n",
                "cumulative",
                "true",
                "false");
    }

    @Test
    void offersEachSegmentOfAFileOrTheirSum() throws IOException {
        String csv = "line,origin,development,value\nmotor,2023,1,10\nhome,2023,1,20\n";
        assertSettledByAny(csv, "where", "line:motor", "line:home");
        assertSettledByAny(csv, "duplicates", "sum");
    }

    @Test
    void offersAUnitWhenATitleSpeaksOfThousands() throws IOException {
        assertSettledByAny("Paid in thousands\norigin,1,2\n2022,10,20\n2023,15,\n", "unit", "1", "1000", "1000000");
    }
}
