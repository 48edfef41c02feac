package dev.tardif.persistence.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.StoredFiles;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatasetsTest extends OnBothDatabases {
    @Test
    void aFileThatCannotBeReadLeavesNothingBehind() {
        long study = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();

        assertThatThrownBy(() -> office.load(study, Office.PAID_2023 + "2023,1,7\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("paid.csv");

        assertThat(department.datasets().list(actuary, study)).isEmpty();
        assertThat(office.database.column("select hash from stored_file")).isEmpty();
    }

    @Test
    void ofTwoSimultaneousCorrectionsTheSecondIsToldOfTheFirst() throws InterruptedException {
        long study = office.study("Motor");
        long id = department.datasets().list(actuary, study).get(0).id();
        Function<String, Runnable> correction = name ->
                () -> department.datasets().correct(actuary, id, 1, name, office.file(Office.PAID_2024), Map.of());

        List<Throwable> refused = Office.together(correction.apply("one.csv"), correction.apply("other.csv"));

        StudyDataset kept = department.datasets().get(actuary, id);
        assertThat(kept.version()).isEqualTo(2);
        assertThat(((Conflict) refused.get(0)).changes())
                .extracting(Text::english)
                .containsExactly("actuary loaded version 2: " + kept.fileName());
        assertThatThrownBy(() -> office.load(study, Office.PAID_2023)).isInstanceOf(Conflict.class);
    }

    @Test
    void anEarlierVersionComesBackByteForByte() {
        long study = office.study("Motor");
        long id = department.datasets().list(actuary, study).get(0).id();
        department.datasets().correct(actuary, id, 1, "C:\\data\\été.csv", office.file(Office.PAID_2024), Map.of());
        ByteArrayOutputStream first = new ByteArrayOutputStream();

        department.datasets().download(office.viewer, id, 1, first);

        assertThat(first.toString(StandardCharsets.UTF_8)).isEqualTo(Office.PAID_2023);
        assertThat(department
                        .datasets()
                        .versions(office.viewer, id, Paging.FIRST)
                        .items())
                .extracting(version -> version.file().fileName())
                .containsExactly("été.csv", "paid.csv");
    }

    @Test
    void aLargeFileIsKeptOnceInCompressedChunksAndCheckedOnTheWayOut() {
        StoredFiles files = new StoredFiles(office.database);
        byte[] bytes = IntStream.range(0, 400_000)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
        String hash = files.put(bytes);
        files.put(bytes);

        byte[] back = office.database.transaction(session -> files.read(session, hash));
        assertThat(Arrays.equals(back, bytes)).isTrue();
        assertThat(office.database.column("select octet_length(deflated) from stored_chunk"))
                .hasSize(3)
                .allMatch(length -> Integer.parseInt(length) < 1 << 19);

        office.database.execute("update stored_file set chunk_count = 2");
        assertThatThrownBy(() -> files.copy(hash, OutputStream.nullOutputStream()))
                .hasMessageContaining("no longer has that hash");
    }

    @Test
    void theSameFileWithTheOptionsThatItSettledIsNoNewVersion() {
        long study = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();
        String csv = "origin;1;2\n2022;100,5;150,25\n2023;200,5;\n";
        StudyDataset first = office.load(study, csv);

        assertThat(first.options()).isNotEqualTo(first.current().file().options());
        assertThat(department
                        .datasets()
                        .correct(actuary, first.id(), 1, "paid.csv", office.file(csv), first.options())
                        .version())
                .isEqualTo(1);
    }

    @Test
    void aRunCarriesWhatTheReaderFoundDoubtful() {
        long study = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();
        office.load(study, "Paid, in thousands\n\norigin,1,2\n2022,100,150\n2023,200,\n");

        assertThat(department.runs().outcome(actuary, office.run(study, 0.5)).warnings())
                .anyMatch(warning -> warning.english().contains("thousands"));
    }
}
