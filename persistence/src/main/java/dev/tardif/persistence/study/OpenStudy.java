package dev.tardif.persistence.study;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.SegmentRow;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** A study within a transaction of a user to whom its segment is open. */
public final class OpenStudy {
    private static final String LAST_SIGNED =
            " from StudyVersionRow pv join StudyRow ps on ps.id = pv.studyId join ClosingRow pc on pc.id = ps.closingId"
                    + " where pv.status = 'APPROVED' and ps.segmentId = %s and pc.valuation < %s"
                    + " order by pc.valuation desc, pv.auditNumber desc limit 1";
    private static final String SELECT = "select s, v, c, g, u, (select pv.grossReserve"
            + LAST_SIGNED.formatted("g.id", "c.valuation") + ")"
            + " from StudyRow s join StudyVersionRow v on v.studyId = s.id and v.number = s.currentVersion"
            + " join ClosingRow c on c.id = s.closingId join SegmentRow g on g.id = s.segmentId"
            + " join UserRow u on u.id = s.ownerId where " + Access.VISIBLE + " and ";

    private final Access access;
    private final StudyRow study;
    private final Closing closing;
    private final SegmentRow segment;
    private final @Nullable Double lastSigned;
    private StudyVersionRow version;
    private UserRow owner;

    private OpenStudy(Access access, Object[] row) {
        this.access = access;
        study = (StudyRow) row[0];
        version = (StudyVersionRow) row[1];
        closing = ((ClosingRow) row[2]).view();
        segment = (SegmentRow) row[3];
        owner = (UserRow) row[4];
        lastSigned = (Double) row[5];
    }

    /** Returns a study, or else throws {@link NotFound}. */
    public static OpenStudy find(Access access, long id) {
        return lookUp(access, id)
                .orElseThrow(() -> new NotFound("There is no study {0}.", "L'étude {0} n'existe pas.", id));
    }

    public static Optional<OpenStudy> lookUp(Access access, long id) {
        return where(access, "s.id = :id", Map.of("id", id), Paging.FIRST).items().stream()
                .findFirst();
    }

    /**
     * Lists studies in one query, latest closing first and then by segment.
     *
     * @param condition on the study {@code s}, its version {@code v}, its closing {@code c} and its segment {@code g}
     */
    public static Page<OpenStudy> where(Access access, String condition, Map<String, ?> values, Paging paging) {
        SelectionQuery<Object[]> query = access.visible(
                SELECT + "(" + condition + ") order by c.valuation desc, c.id desc, lower(g.name), s.id",
                Object[].class);
        values.forEach(query::setParameter);
        return paging.of(query, row -> new OpenStudy(access, row));
    }

    /** Returns every study of a closing that is open to the user. */
    public static List<OpenStudy> ofClosing(Access access, long closingId) {
        List<OpenStudy> all = new ArrayList<>();
        Page<OpenStudy> page;
        do {
            page = where(access, "c.id = :id", Map.of("id", closingId), new Paging(all.size(), Paging.LIMIT));
            all.addAll(page.items());
        } while (page.items().size() == Paging.LIMIT);
        return all;
    }

    /** Starts a study as a draft. */
    public static OpenStudy insert(Change change, long closingId, long segmentId, long ownerId, Text detail) {
        StudyRow row = new StudyRow(closingId, segmentId, ownerId);
        change.session().persist(row);
        change.session().persist(new StudyVersionRow(row.id(), 1));
        OpenStudy study = find(change, row.id());
        study.record(change, Action.STUDY_CREATED, detail);
        return study;
    }

    public long id() {
        return study.id();
    }

    public Closing closing() {
        return closing;
    }

    public SegmentRow segment() {
        return segment;
    }

    public StudyVersionRow version() {
        return version;
    }

    /** Returns any version of this study, or else throws {@link NotFound}. */
    public StudyVersionRow version(int number) {
        return access.query("from StudyVersionRow where studyId = :id and number = :number", StudyVersionRow.class)
                .setParameter("id", id())
                .setParameter("number", number)
                .uniqueResultOptional()
                .orElseThrow(
                        () -> new NotFound("The study has no version {0}.", "L'étude n'a pas de version {0}.", number));
    }

    /** Returns the version last signed for this segment at the latest earlier closing that has one. */
    public Optional<StudyVersionRow> lastSigned() {
        return access.query("select pv" + LAST_SIGNED.formatted(":segment", ":valuation"), StudyVersionRow.class)
                .setParameter("segment", segment.id())
                .setParameter("valuation", closing.valuation())
                .uniqueResultOptional();
    }

    public Study view() {
        return new Study(
                id(),
                closing,
                segment.id(),
                segment.name(),
                segment.restricted(),
                owner.person(),
                version.number(),
                version.status(),
                study.revision(),
                version.reserve(),
                version.footing(),
                lastSigned,
                access.user().has(UserRole.ACTUARY) && !version.status().frozen());
    }

    public Subject subject() {
        return new Subject(closing.id(), segment.id(), id(), closing.name() + " / " + segment.name());
    }

    /** Refuses a user who may not change the study now. */
    public OpenStudy checkEditable() {
        access.require(UserRole.ACTUARY);
        if (version.status().frozen()) {
            throw new Conflict(
                    "The study is frozen while it awaits a decision. Take it back, or ask a reviewer to request changes.",
                    "L'étude est figée en attendant une décision. Reprenez-la, ou demandez à un réviseur de la renvoyer.");
        }
        return this;
    }

    /** Must come before any change to data, runs or selection. It bars the user from reviewing and approving. */
    public OpenStudy edit(Change change) {
        reopen(change);
        version.addEditor(change.user().id());
        return this;
    }

    /** Work that nobody has approved stays its authors' own when it is copied, so they cannot sign the copy. */
    public void inheritEditors(OpenStudy source) {
        if (source.version.status() != StudyStatus.APPROVED) {
            source.version.editors().forEach(version::addEditor);
        }
    }

    void reopen(Change change) {
        checkEditable();
        if (version.status() == StudyStatus.APPROVED) {
            version = version.next();
            change.session().persist(version);
            study.nextVersion();
            record(change, Action.VERSION_OPENED, Text.of("Version {0}.", "Version {0}.", version.number()));
        }
    }

    void assign(UserRow user) {
        owner = user;
        study.assign(user.view().id());
    }

    void remove() {
        access.session().flush();
        access.session()
                .createMutationQuery("delete from StudyRow where id = :id")
                .setParameter("id", id())
                .executeUpdate();
    }

    /** Logs a change that someone about to decide on the study must have seen. */
    public AuditMark record(Change change, Action action, Text detail) {
        AuditMark entry = change.record(action, subject(), detail);
        study.revise(entry.number());
        return entry;
    }

    /** Refuses a decision that was taken on an earlier state of the study. */
    public void checkRevision(Change change, long revision) {
        if (revision != study.revision()) {
            throw change.conflict(
                    Text.of(
                            "The study has changed since you opened it.",
                            "L'étude a changé depuis que vous l'avez ouverte."),
                    subject(),
                    revision,
                    EnumSet.complementOf(EnumSet.of(Action.RUN_ENDED)));
        }
    }
}
