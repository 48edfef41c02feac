package dev.tardif.persistence.dataset;

import dev.tardif.io.archive.StoredJson;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dataset as stored. */
@Entity
@Table(name = "dataset")
public class DatasetRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "study_id")
    private long studyId;

    @Column(name = "input_role")
    private String role;

    @Column(name = "file_name")
    private String fileName;

    @Column(name = "options_json")
    private String optionsJson;

    @Column(name = "current_version")
    private int currentVersion;

    private boolean withdrawn;

    protected DatasetRow() {}

    /** Makes a dataset that waits for its first file. */
    public DatasetRow(long studyId, String role, String fileName, Map<String, String> options) {
        this.studyId = studyId;
        this.role = role;
        this.fileName = fileName;
        optionsJson = StoredJson.write(options);
    }

    long id() {
        return id;
    }

    long studyId() {
        return studyId;
    }

    public String role() {
        return role;
    }

    /** Returns whether a version is the one in use. A run on any other is stale. */
    public boolean uses(int version) {
        return !withdrawn && version == currentVersion;
    }

    int nextVersion(String newFileName, Map<String, String> options) {
        fileName = newFileName;
        optionsJson = StoredJson.write(options);
        return ++currentVersion;
    }

    void withdraw() {
        withdrawn = true;
    }

    StudyDataset view(@Nullable DatasetVersion current) {
        return new StudyDataset(id, studyId, role, fileName, StoredJson.readMap(optionsJson), current);
    }
}
