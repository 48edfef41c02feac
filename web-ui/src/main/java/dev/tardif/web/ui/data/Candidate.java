package dev.tardif.web.ui.data;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Reading;
import dev.tardif.io.read.Source;
import dev.tardif.persistence.dataset.StudyDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A temporary file on its way into a study, with the way in which it is to be read. */
record Candidate(String fileName, Path file, Role<?> role, Map<String, String> options) {
    /** What came of reading the file: a reading, or else a refusal. */
    record Attempt(
            @Nullable Reading reading,
            @Nullable Text refusal,
            List<String> sheets,
            List<Questions.Question> questions) {}

    Candidate {
        options = Map.copyOf(options);
    }

    /** Takes a file in the role that it seems to have, to be read as the study's last file of that role was. */
    static Candidate guessed(String fileName, Path file, List<StudyDataset> datasets) {
        Role<?> role;
        try {
            role = DatasetReader.guessRole(Source.of(fileName, file), ReadOptions.none());
        } catch (Refusal metAgainWhenItIsRead) {
            role = Role.TRIANGLE;
        }
        Candidate candidate = new Candidate(fileName, file, role, Map.of());
        return candidate.with(
                candidate.target(datasets).map(StudyDataset::options).orElse(Map.of()));
    }

    /** Returns this file in another role, with those of its options that the role knows. */
    Candidate as(Role<?> other) {
        Map<String, String> kept = new HashMap<>(options);
        kept.keySet()
                .retainAll(ReadOptions.parametersFor(other).stream()
                        .map(option -> option.name())
                        .toList());
        return new Candidate(fileName, file, other, kept);
    }

    Candidate with(Map<String, String> others) {
        return new Candidate(fileName, file, role, others);
    }

    /** Returns the dataset of which this file would be the next version. */
    Optional<StudyDataset> target(List<StudyDataset> datasets) {
        return datasets.stream()
                .filter(dataset -> dataset.role().equals(role.name()))
                .filter(dataset -> !role.takesSeveral()
                        || dataset.current() == null
                        || dataset.fileName().equals(fileName))
                .min(Comparator.comparing(dataset -> !dataset.fileName().equals(fileName)));
    }

    /** Returns this file with one more thing said of it. */
    Candidate with(String option, String setting) {
        Map<String, String> more = new HashMap<>(options);
        more.put(option, setting);
        return with(more);
    }

    Source source() {
        return Source.of(fileName, file);
    }

    /** Reads the file. A refusal is an answer too, with the questions that would settle it. */
    Attempt read() {
        try {
            Reading reading = DatasetReader.read(role, source(), ReadOptions.of(options));
            return new Attempt(
                    reading, null, reading.sheets(), Questions.raised(this, reading.warnings(), reading.sheets()));
        } catch (Refusal refusal) {
            List<String> sheets = sheets();
            return new Attempt(null, refusal.text(), sheets, Questions.raised(this, List.of(refusal.text()), sheets));
        }
    }

    private List<String> sheets() {
        try {
            return DatasetReader.sheets(source());
        } catch (Refusal unreadable) {
            return List.of();
        }
    }

    void discard() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stillOpen) {
            file.toFile().deleteOnExit();
        }
    }
}
