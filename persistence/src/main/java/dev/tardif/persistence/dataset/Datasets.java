package dev.tardif.persistence.dataset;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Reading;
import dev.tardif.io.read.Source;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.store.Typed;
import dev.tardif.persistence.study.OpenStudy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads, corrects and reads a study's data. A file that cannot be read is refused, and nothing of it is kept. */
public final class Datasets {
    private static final String CURRENT = "select d, v, u from DatasetRow d"
            + " left join DatasetVersionRow v on v.datasetId = d.id and v.number = d.currentVersion"
            + " left join UserRow u on u.id = v.createdBy where d.studyId = :id and not d.withdrawn order by d.id";
    private static final String VERSIONS =
            "select d, v, u from DatasetRow d join DatasetVersionRow v on v.datasetId = d.id"
                    + " join UserRow u on u.id = v.createdBy where d.id = :id ";

    private final Ledger ledger;
    private final StoredFiles files;
    private final Readings readings;

    public Datasets(Ledger ledger, StoredFiles files, Readings readings) {
        this.ledger = ledger;
        this.files = files;
        this.readings = readings;
    }

    /** Returns the roles that a dataset may fill. */
    public List<Role<?>> roles() {
        return readings.roles();
    }

    /** Lists the datasets in use, of which a study has a handful. */
    public List<StudyDataset> list(User actor, long studyId) {
        return ledger.read(actor, access -> of(access, OpenStudy.find(access, studyId)));
    }

    /** Lists the same, within a transaction. */
    public static List<StudyDataset> of(Access access, OpenStudy study) {
        return access.query(CURRENT, Object[].class).setParameter("id", study.id()).getResultList().stream()
                .map(row -> ((DatasetRow) row[0]).view(row[1] == null ? null : version(row)))
                .toList();
    }

    /** Returns the files of the datasets that have one. */
    public static List<DataFile> filesOf(List<StudyDataset> datasets) {
        return datasets.stream()
                .map(StudyDataset::current)
                .filter(Objects::nonNull)
                .map(DatasetVersion::file)
                .toList();
    }

    private static DatasetVersion version(Object[] row) {
        return ((DatasetVersionRow) row[1]).view((DatasetRow) row[0], (UserRow) row[2]);
    }

    public StudyDataset get(User actor, long id) {
        return ledger.read(actor, access -> current(access, id));
    }

    /** Lists a dataset's versions, newest first, even after it has been withdrawn. */
    public Page<DatasetVersion> versions(User actor, long id, Paging paging) {
        return ledger.read(actor, access -> {
            find(access, id);
            return paging.of(
                    access.query(VERSIONS + "order by v.number desc", Object[].class)
                            .setParameter("id", id),
                    Datasets::version);
        });
    }

    public DatasetVersion version(User actor, long id, int version) {
        return ledger.read(actor, access -> {
            find(access, id);
            return access.query(VERSIONS + "and v.number = :number", Object[].class)
                    .setParameter("id", id)
                    .setParameter("number", version)
                    .uniqueResultOptional()
                    .map(Datasets::version)
                    .orElseThrow(() -> new NotFound(
                            "The dataset has no version {0}.", "Le jeu de données n'a pas de version {0}.", version));
        });
    }

    /** Returns a version as parsed, with what was inferred. */
    public Reading reading(User actor, long id, int version) {
        DataFile file = version(actor, id, version).file();
        return ledger.unattended(session -> readings.of(session, file));
    }

    /** Writes a version's file out, byte for byte as it was loaded. */
    public void download(User actor, long id, int version, OutputStream out) {
        files.copy(version(actor, id, version).file().sha256(), out);
    }

    /** Returns all of a study's data as parsed. It comes from memory after the first time. */
    public Inputs inputs(User actor, long studyId) {
        return ledger.read(
                actor,
                access -> readings.inputs(access.session(), filesOf(of(access, OpenStudy.find(access, studyId)))));
    }

    /**
     * Reads a file as {@link #add} would, and keeps nothing.
     *
     * @param role null to have it guessed
     */
    public Reading inspect(
            User actor, long studyId, @Nullable String role, String fileName, Path file, Map<String, String> options) {
        ledger.read(actor, access -> OpenStudy.find(access, studyId).checkEditable());
        String name = baseName(fileName);
        Map<String, String> kept = Typed.settings(options);
        return readings.read(
                role != null
                        ? role
                        : DatasetReader.guessRole(Source.of(name, file), ReadOptions.of(kept))
                                .name(),
                name,
                file,
                kept);
    }

    /**
     * Loads a file for a role. It goes to the dataset that waits for one, if any, and with no options given it is then
     * read as the last closing's file was.
     *
     * @throws Conflict if the role takes one dataset and already has a file, which is for {@link #correct}
     */
    public StudyDataset add(
            User actor, long studyId, String role, String fileName, Path file, Map<String, String> options) {
        Role<?> filled = readings.role(role);
        String name = baseName(fileName);
        Optional<StudyDataset> waiting = ledger.read(
                actor,
                access -> placeFor(access, OpenStudy.find(access, studyId).checkEditable(), filled, name));
        Upload upload = upload(
                role,
                name,
                file,
                options.isEmpty() ? waiting.map(StudyDataset::options).orElse(options) : options);
        return kept(upload, ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, studyId).edit(change);
            DatasetRow row = placeFor(change, study, filled, name)
                    .map(dataset -> find(change, dataset.id()))
                    .orElseGet(() -> new DatasetRow(studyId, role, name, upload.options()));
            change.session().persist(row);
            return save(change, study, row, upload);
        }));
    }

    private static Optional<StudyDataset> placeFor(Access access, OpenStudy study, Role<?> role, String fileName) {
        List<StudyDataset> ofRole = of(access, study).stream()
                .filter(dataset -> dataset.role().equals(role.name()))
                .toList();
        for (StudyDataset dataset : ofRole) {
            if (dataset.current() != null
                    && (!role.takesSeveral() || dataset.fileName().equals(fileName))) {
                throw new Conflict(
                        "{0} already holds {1}, loaded by {2}. Load your file as a new version of it.",
                        "{0} contient déjà {1}, chargé par {2}. Chargez votre fichier comme sa nouvelle version.",
                        role.label(),
                        dataset.fileName(),
                        dataset.current().by().name());
            }
        }
        return ofRole.stream()
                .filter(dataset -> dataset.current() == null)
                .min(Comparator.comparing(dataset -> !dataset.fileName().equals(fileName)));
    }

    /**
     * Loads a new version, which makes the runs on the old one stale.
     *
     * @param version the one that the user saw
     */
    public StudyDataset correct(
            User actor, long id, int version, String fileName, Path file, Map<String, String> options) {
        return replace(actor, id, version, upload(editable(actor, id).role(), baseName(fileName), file, options));
    }

    /** Reads the current file with other options, as a new version. */
    public StudyDataset reread(User actor, long id, int version, Map<String, String> options) {
        editable(actor, id);
        DataFile file = version(actor, id, version).file();
        Map<String, String> kept = Typed.settings(options);
        Reading reading = ledger.unattended(session -> readings.read(session, file, kept));
        return replace(actor, id, version, new Upload(file.fileName(), file.sha256(), file.size(), kept, reading));
    }

    /** Takes a dataset out of use. Its versions stay, for the runs that were made on them. */
    public void withdraw(User actor, long id, int version) {
        ledger.apply(actor, change -> {
            StudyDataset dataset = unchanged(change, id, version);
            OpenStudy study = OpenStudy.find(change, dataset.studyId()).edit(change);
            find(change, id).withdraw();
            study.record(
                    change, Action.DATASET_WITHDRAWN, Text.plain(dataset.fileName() + " (" + dataset.role() + ")"));
        });
    }

    private StudyDataset editable(User actor, long id) {
        return ledger.read(actor, access -> {
            StudyDataset dataset = current(access, id);
            OpenStudy.find(access, dataset.studyId()).checkEditable();
            return dataset;
        });
    }

    private Upload upload(String role, String fileName, Path file, Map<String, String> options) {
        Map<String, String> kept = Typed.settings(options);
        Reading reading = readings.read(role, fileName, file, kept);
        try {
            return new Upload(fileName, files.put(file), Files.size(file), kept, reading);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Some browsers send the whole path. */
    private static String baseName(String fileName) {
        String base = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        return Typed.name(base, Text.of("The file's name", "Le nom du fichier"));
    }

    private StudyDataset replace(User actor, long id, int version, Upload upload) {
        return kept(upload, ledger.change(actor, change -> {
            StudyDataset dataset = unchanged(change, id, version);
            if (upload.repeats(dataset)) {
                return dataset;
            }
            return save(change, OpenStudy.find(change, dataset.studyId()).edit(change), find(change, id), upload);
        }));
    }

    private StudyDataset kept(Upload upload, StudyDataset saved) {
        readings.keep(Objects.requireNonNull(saved.current()).file(), upload.reading());
        return saved;
    }

    private static StudyDataset save(Change change, OpenStudy study, DatasetRow row, Upload upload) {
        int number =
                row.nextVersion(upload.fileName(), upload.reading().settled().toMap());
        DatasetVersionRow version = new DatasetVersionRow(row.id(), number, upload, change);
        change.session().persist(version);
        study.record(
                change,
                Action.DATASET_SAVED,
                Text.of(
                        "{0} ({1}, version {2}), options {3}, SHA-256 {4}",
                        "{0} ({1}, version {2}), options {3}, SHA-256 {4}",
                        upload.fileName(),
                        row.role(),
                        number,
                        upload.options().toString(),
                        upload.hash()));
        return row.view(
                version.view(row, UserRow.find(change.session(), change.user().id())));
    }

    private static StudyDataset unchanged(Change change, long id, int version) {
        StudyDataset dataset = current(change, id);
        change.require(UserRole.ACTUARY);
        DatasetVersion current = dataset.current();
        if (dataset.version() != version) {
            throw new Conflict(
                    Text.of(
                            "The dataset has changed since you opened it.",
                            "Le jeu de données a changé depuis que vous l'avez ouvert."),
                    current == null
                            ? List.of()
                            : List.of(Text.of(
                                    "{0} loaded version {1}: {2}",
                                    "{0} a chargé la version {1} : {2}",
                                    current.by().name(),
                                    dataset.version(),
                                    dataset.fileName())));
        }
        return dataset;
    }

    private static StudyDataset current(Access access, long id) {
        return of(access, OpenStudy.find(access, find(access, id).studyId())).stream()
                .filter(dataset -> dataset.id() == id)
                .findFirst()
                .orElseThrow(() ->
                        new NotFound("The dataset {0} has been withdrawn.", "Le jeu de données {0} a été retiré.", id));
    }

    private static DatasetRow find(Access access, long id) {
        DatasetRow row = access.session().find(DatasetRow.class, id);
        if (row == null || OpenStudy.lookUp(access, row.studyId()).isEmpty()) {
            throw new NotFound("There is no dataset {0}.", "Le jeu de données {0} n'existe pas.", id);
        }
        return row;
    }
}
