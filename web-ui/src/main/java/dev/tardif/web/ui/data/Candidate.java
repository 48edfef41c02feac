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
import java.util.function.Predicate;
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
        Candidate candidate = new Candidate(fileName, file, expected(role, fileName, datasets), Map.of());
        return candidate.with(candidate.remembered(datasets));
    }

    /** Triangles look alike whatever they hold, so the study's own datasets say more than the file does. */
    private static Role<?> expected(Role<?> seeming, String fileName, List<StudyDataset> datasets) {
        Predicate<StudyDataset> named = dataset -> dataset.fileName().equals(fileName);
        Predicate<StudyDataset> awaited = dataset -> dataset.current() == null;
        boolean vague = seeming.equals(Role.TRIANGLE);
        for (Predicate<StudyDataset> clue : List.of(named, awaited.and(dataset -> vague))) {
            List<Role<?>> roles = Role.standard().stream()
                    .filter(role -> role.type() == seeming.type())
                    .filter(role -> datasets.stream()
                            .filter(clue)
                            .anyMatch(dataset -> dataset.role().equals(role.name())))
                    .toList();
            if (roles.size() == 1) {
                return roles.get(0);
            }
        }
        return seeming;
    }

    private Map<String, String> remembered(List<StudyDataset> datasets) {
        return target(datasets).map(StudyDataset::options).orElse(Map.of());
    }

    /** Returns this file in another role, to be read as that role's last file was, and as the user has said since. */
    Candidate as(Role<?> other, List<StudyDataset> datasets) {
        Map<String, String> told = new HashMap<>(options);
        told.entrySet().removeAll(remembered(datasets).entrySet());
        told.keySet()
                .retainAll(ReadOptions.parametersFor(other).stream()
                        .map(option -> option.name())
                        .toList());
        Candidate moved = new Candidate(fileName, file, other, told);
        moved.remembered(datasets).forEach(told::putIfAbsent);
        return moved.with(told);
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
