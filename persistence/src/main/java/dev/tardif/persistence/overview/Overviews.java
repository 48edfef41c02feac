package dev.tardif.persistence.overview;

import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.run.RunQueries;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.OpenStudy;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.persistence.study.StudyVersionRow;
import dev.tardif.persistence.user.Settings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers in a fixed number of queries, whatever the number of studies. */
public final class Overviews {
    private static final String NOT_MINE = ":viewer not in elements(v.editors)";

    private final Ledger ledger;

    public Overviews(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Lists the user's own drafts, and the studies that they may review or approve. */
    public Page<Task> waitingFor(User actor, Paging paging) {
        return ledger.read(actor, access -> {
            StringJoiner conditions = new StringJoiner(") or (", "(", ")").add("1 = 0");
            if (access.user().has(UserRole.ACTUARY)) {
                conditions.add("v.status = 'DRAFT' and s.ownerId = :viewer");
            }
            if (access.user().has(UserRole.REVIEWER)) {
                conditions.add("v.status = 'IN_REVIEW' and " + NOT_MINE);
            }
            if (access.user().has(UserRole.APPROVER)) {
                conditions.add("v.status = 'REVIEWED' and " + NOT_MINE
                        + (Settings.separateApproverIn(access) ? " and v.reviewedBy <> :viewer" : ""));
            }
            return OpenStudy.where(access, conditions.toString(), Map.of(), paging)
                    .map(study -> new Task(kind(study.version()), study.view()));
        });
    }

    private static Task.Kind kind(StudyVersionRow version) {
        return switch (version.status()) {
            case IN_REVIEW -> Task.Kind.REVIEW;
            case REVIEWED -> Task.Kind.APPROVE;
            case DRAFT, APPROVED -> version.returnedHash() == null ? Task.Kind.PREPARE : Task.Kind.REWORK;
        };
    }

    /** Lists the closings, latest first. */
    public Page<ClosingProgress> closings(User actor, Paging paging) {
        return ledger.read(actor, access -> {
            Page<Closing> closings = paging.of(
                    access.query("from ClosingRow order by valuation desc, id desc", ClosingRow.class),
                    ClosingRow::view);
            Map<Long, Map<StudyStatus, Integer>> counts = new HashMap<>();
            Map<Long, Double> gross = new HashMap<>();
            List<Object[]> rows = access.visible(
                            "select s.closingId, v.status, count(*), coalesce(sum(v.grossReserve), 0) from StudyRow s"
                                    + " join StudyVersionRow v on v.studyId = s.id and v.number = s.currentVersion"
                                    + " join SegmentRow g on g.id = s.segmentId where s.closingId in :ids and "
                                    + Access.VISIBLE + " group by s.closingId, v.status",
                            Object[].class)
                    .setParameterList("ids", closings.map(Closing::id).items())
                    .getResultList();
            for (Object[] row : rows) {
                counts.computeIfAbsent((Long) row[0], id -> new EnumMap<>(StudyStatus.class))
                        .put(StudyStatus.valueOf((String) row[1]), count(row, 2));
                gross.merge((Long) row[0], ((Number) row[3]).doubleValue(), Double::sum);
            }
            return closings.map(closing -> new ClosingProgress(
                    closing, counts.getOrDefault(closing.id(), Map.of()), gross.getOrDefault(closing.id(), 0.0)));
        });
    }

    public ClosingOverview closing(User actor, long id) {
        return ledger.read(actor, access -> {
            Closing closing = ClosingRow.find(access, id).view();
            List<OpenStudy> studies = OpenStudy.ofClosing(access, id);
            Map<Long, Object[]> runs = byStudy(
                    access,
                    id,
                    "select s.id, count(*), count(*) filter (where r.status in ('QUEUED', 'RUNNING')),"
                            + " count(*) filter (where r.status = 'FAILED'),"
                            + " count(*) filter (where r.status = 'WAITING' or " + RunQueries.STALE + ")"
                            + " from RunRow r join StudyRow s on s.id = r.studyId"
                            + " where s.closingId = :id and r.purpose = 'ESTIMATE' and not r.withdrawn group by s.id");
            Map<Long, Object[]> missing = byStudy(
                    access,
                    id,
                    "select s.id, count(d.id) from StudyRow s left join DatasetRow d on d.studyId = s.id"
                            + " and d.currentVersion = 0 and not d.withdrawn where s.closingId = :id group by s.id");
            List<ClosingOverview.Line> lines = new ArrayList<>();
            for (OpenStudy study : studies) {
                Object[] counts = runs.get(study.id());
                lines.add(new ClosingOverview.Line(
                        study.view(),
                        count(counts, 1),
                        count(counts, 2),
                        count(counts, 3),
                        count(counts, 4),
                        count(missing.get(study.id()), 1)));
            }
            return new ClosingOverview(closing, lines, missing.size() > studies.size());
        });
    }

    private static Map<Long, Object[]> byStudy(Access access, long closingId, String hql) {
        return access.query(hql, Object[].class).setParameter("id", closingId).getResultList().stream()
                .collect(Collectors.toMap(row -> (Long) row[0], row -> row));
    }

    private static int count(Object @Nullable [] row, int column) {
        return row == null ? 0 : ((Number) row[column]).intValue();
    }
}
