package dev.tardif.web.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Role;
import dev.tardif.persistence.dataset.StudyDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CandidateTest {
    private static final StudyDataset PAID =
            new StudyDataset(1, 1, "triangle", "paid.csv", Map.of("sheet", "Paid"), null);
    private static final StudyDataset INCURRED =
            new StudyDataset(2, 1, "incurred", "costs.csv", Map.of("unit", "1000"), null);

    @TempDir
    Path folder;

    private Candidate dropped(String name, StudyDataset... datasets) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "origin,1,2\n2022,100,150\n2023,200,\n");
        return Candidate.guessed(name, file, List.of(datasets));
    }

    @Test
    void anotherRoleBringsItsOwnOptionsAndKeepsWhatTheUserSaid() throws IOException {
        Candidate moved =
                dropped("new.csv", PAID, INCURRED).with("decimal", "point").as(Role.INCURRED, List.of(PAID, INCURRED));

        assertThat(moved.options()).isEqualTo(Map.of("unit", "1000", "decimal", "point"));
    }

    @Test
    void aTriangleGoesToTheDatasetOfItsNameOrToTheOnlyOneAwaited() throws IOException {
        for (Candidate candidate : List.of(dropped("costs.csv", PAID, INCURRED), dropped("new.csv", INCURRED))) {
            assertThat(candidate.role()).isEqualTo(Role.INCURRED);
            assertThat(candidate.options()).isEqualTo(Map.of("unit", "1000"));
        }
    }
}
