package dev.tardif.persistence.dataset;

import dev.tardif.api.Text;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.store.Typed;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A version of a dataset as stored. */
@Entity
@Immutable
@Table(name = "dataset_version")
public class DatasetVersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "dataset_id")
    private long datasetId;

    @Column(name = "version_number")
    private int number;

    @Column(name = "file_name")
    private String fileName;

    @Column(name = "file_hash")
    private String fileHash;

    @Column(name = "byte_count")
    private long byteCount;

    @Column(name = "options_json")
    private String optionsJson;

    private @Nullable LocalDate valuation;

    @Column(name = "notes_json")
    private String notesJson;

    @Column(name = "created_by")
    private long createdBy;

    @Column(name = "created_at")
    private Instant createdAt;

    protected DatasetVersionRow() {}

    DatasetVersionRow(long datasetId, int number, Upload upload, Change change) {
        this.datasetId = datasetId;
        this.number = number;
        fileName = upload.fileName();
        fileHash = upload.hash();
        byteCount = upload.size();
        optionsJson = StoredJson.write(upload.options());
        valuation = upload.valuation();
        notesJson = Typed.storable(StoredJson.write(upload.notes()));
        createdBy = change.user().id();
        createdAt = change.now();
    }

    public DataFile file(DatasetRow dataset) {
        return new DataFile(id, dataset.role(), number, fileName, fileHash, byteCount, StoredJson.readMap(optionsJson));
    }

    DatasetVersion view(DatasetRow dataset, UserRow by) {
        List<Text> notes = List.of(StoredJson.read(notesJson, Text[].class));
        return new DatasetVersion(file(dataset), valuation, notes, by.person(), createdAt);
    }
}
