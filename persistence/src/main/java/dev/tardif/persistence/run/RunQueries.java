package dev.tardif.persistence.run;

import dev.tardif.io.archive.DataFile;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.dataset.DatasetRow;
import dev.tardif.persistence.dataset.DatasetVersionRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Session;

/** Reads runs within a transaction, in two queries whatever their number. It checks no rights. */
public final class RunQueries {
    /** The condition that the run called {@code r} in a query is stale. */
    public static final String STALE =
            "exists (select 1 from DatasetVersionRow dv join DatasetRow d on d.id = dv.datasetId"
                    + " where dv.id in elements(r.inputs) and (d.withdrawn or d.currentVersion <> dv.number))";

    static final String SELECT = "select r, u from RunRow r join UserRow u on u.id = r.createdBy ";
    static final String LISTED =
            SELECT + "where r.studyId = :id and r.purpose = 'ESTIMATE' and not r.withdrawn order by r.id";

    private RunQueries() {}

    /** Returns the runs that a study shows, oldest first. */
    public static List<Run> listed(Session session, long studyId) {
        return of(session, LISTED, studyId);
    }

    /** Returns a study's runs of every purpose, the withdrawn ones too, newest first. */
    public static List<Run> all(Session session, long studyId) {
        return of(session, SELECT + "where r.studyId = :id order by r.id desc", studyId);
    }

    static List<Run> inUse(Session session, long studyId) {
        return of(session, SELECT + "where r.studyId = :id and not r.withdrawn order by r.id", studyId);
    }

    static Optional<Run> find(Session session, long id) {
        return of(session, SELECT + "where r.id = :id", id).stream().findFirst();
    }

    private static List<Run> of(Session session, String hql, long id) {
        return views(
                session,
                session.createSelectionQuery(hql, Object[].class)
                        .setParameter("id", id)
                        .getResultList());
    }

    /** Completes rows that start with a run and its user. */
    static List<Run> views(Session session, List<Object[]> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Map<Long, List<DataFile>> files = new HashMap<>();
        Set<Long> stale = new HashSet<>();
        List<Object[]> inputs = session.createSelectionQuery(
                        "select r.id, d, v from RunRow r join r.inputs i join DatasetVersionRow v on v.id = i"
                                + " join DatasetRow d on d.id = v.datasetId where r.id in :ids order by d.id",
                        Object[].class)
                .setParameterList(
                        "ids", rows.stream().map(row -> ((RunRow) row[0]).id()).toList())
                .getResultList();
        for (Object[] input : inputs) {
            DatasetRow dataset = (DatasetRow) input[1];
            DataFile file = ((DatasetVersionRow) input[2]).file(dataset);
            files.computeIfAbsent((Long) input[0], id -> new ArrayList<>()).add(file);
            if (!dataset.uses(file.version())) {
                stale.add((Long) input[0]);
            }
        }
        List<Run> runs = new ArrayList<>();
        for (Object[] row : rows) {
            RunRow run = (RunRow) row[0];
            runs.add(run.view((UserRow) row[1], files.getOrDefault(run.id(), List.of()), stale.contains(run.id())));
        }
        return List.copyOf(runs);
    }
}
