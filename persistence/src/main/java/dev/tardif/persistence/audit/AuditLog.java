package dev.tardif.persistence.audit;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** Reads and verifies the log. A user sees only the entries on what is open to them. */
public final class AuditLog {
    static final String OPEN_SEGMENT = "e.segmentId in (select g.id from SegmentRow g where " + Access.VISIBLE + ")";

    private static final int FAULTS_SHOWN = 20;
    private static final AuditMark START = new AuditMark(0, "0".repeat(64));

    private final Ledger ledger;

    public AuditLog(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * What a verification found.
     *
     * @param faults the first few, by the entries' numbers alone
     */
    public record Verdict(AuditMark head, List<Text> faults) {
        public boolean intact() {
            return faults.isEmpty();
        }
    }

    /** Lists entries, newest first. */
    public Page<AuditEntry> list(User actor, AuditFilter filter, Paging paging) {
        return ledger.read(actor, access -> paging.of(query(access, filter, 0, "desc"), AuditRow::view));
    }

    /** Writes entries as JSON, one a line, oldest first, with all that their hashes cover. */
    public void export(User actor, AuditFilter filter, OutputStream out) {
        long after = 0;
        while (true) {
            long from = after;
            List<AuditRow> rows = ledger.read(
                    actor,
                    access -> query(access, filter, from, "asc")
                            .setMaxResults(Paging.LIMIT)
                            .getResultList());
            if (rows.isEmpty()) {
                return;
            }
            for (AuditRow row : rows) {
                try {
                    out.write((StoredJson.write(row.view()) + "\n").getBytes(StandardCharsets.UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                after = row.mark().number();
            }
        }
    }

    private static SelectionQuery<AuditRow> query(Access access, AuditFilter filter, long after, String order) {
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put("e.number >", after);
        conditions.put("e.closingId =", filter.closingId());
        conditions.put("e.studyId =", filter.studyId());
        conditions.put("e.actor =", filter.actor() == null ? null : Typed.storable(filter.actor()));
        conditions.put(
                "e.action =", filter.action() == null ? null : filter.action().name());
        conditions.put("e.recordedAt >=", filter.from());
        conditions.put("e.recordedAt <", filter.until());
        conditions.values().removeIf(Objects::isNull);
        StringBuilder hql = new StringBuilder("from AuditRow e where (" + OPEN_SEGMENT + " or (e.segmentId is null")
                .append(access.user().has(UserRole.ADMIN) ? "))" : " and e.closingId is not null))");
        Map<String, @Nullable Object> values = new HashMap<>();
        conditions.forEach((condition, value) -> {
            String name = "value" + values.size();
            hql.append(" and ").append(condition).append(" :").append(name);
            values.put(name, value);
        });
        return access.visible(hql + " order by e.number " + order, AuditRow.class)
                .setProperties(values);
    }

    /** Verifies the whole chain, against its recorded head and against the entry that each signed version names. */
    public Verdict verify(User actor) {
        return verify(actor, List.of());
    }

    /**
     * Verifies the whole chain, also against marks that were kept outside the database, such as the one printed on a
     * signed report. Only those reveal someone who has rewritten the log and every trace of it in the database.
     */
    public Verdict verify(User actor, List<AuditMark> kept) {
        List<AuditMark> marks = new ArrayList<>(kept);
        // One statement, so that an entry that is being added is in both or in neither.
        Object[] ends = ledger.read(actor, access -> {
            marks.addAll(access.query(
                            "select v.auditNumber, v.auditHash from StudyVersionRow v where v.auditHash is not null",
                            AuditMark.class)
                    .getResultList());
            return access.query(
                            "select h, (select coalesce(max(e.number), 0) from AuditRow e) from AuditHeadRow h",
                            Object[].class)
                    .getSingleResult();
        });
        AuditMark head = ((AuditHeadRow) ends[0]).mark();
        List<Text> faults = new ArrayList<>();
        if ((Long) ends[1] > head.number()) {
            faults.add(Text.of(
                    "There are entries past the recorded last one, {0}.",
                    "Des entrées suivent la dernière enregistrée, {0}.", head.number()));
        }
        Set<AuditMark> unmet = new LinkedHashSet<>(marks);
        unmet.add(head);
        unmet.remove(START);
        walk(head.number(), unmet, faults);
        unmet.forEach(mark -> faults.add(Text.of(
                "Entry {0} is missing, or no longer has the hash {1}.",
                "L'entrée {0} manque, ou n'a plus l'empreinte {1}.", mark.number(), mark.hash())));
        return new Verdict(head, faults.stream().limit(FAULTS_SHOWN).toList());
    }

    private void walk(long last, Set<AuditMark> unmet, List<Text> faults) {
        AuditMark previous = START;
        while (true) {
            long after = previous.number();
            List<AuditRow> rows = ledger.unattended(session -> session.createSelectionQuery(
                            "from AuditRow e where e.number > :after and e.number <= :last order by e.number",
                            AuditRow.class)
                    .setParameter("after", after)
                    .setParameter("last", last)
                    .setMaxResults(Paging.LIMIT)
                    .getResultList());
            if (rows.isEmpty()) {
                return;
            }
            for (AuditRow row : rows) {
                fault(previous, row)
                        .filter(fault -> faults.size() < FAULTS_SHOWN)
                        .ifPresent(faults::add);
                previous = row.mark();
                unmet.remove(previous);
            }
        }
    }

    private static Optional<Text> fault(AuditMark previous, AuditRow row) {
        AuditEntry entry = row.view();
        if (entry.number() != previous.number() + 1) {
            return Optional.of(Text.of(
                    "The entries between {0} and {1} have been removed.",
                    "Les entrées entre {0} et {1} ont été supprimées.", previous.number(), entry.number()));
        }
        if (!entry.hash().equals(row.hashOfContent())) {
            return Optional.of(Text.of("Entry {0} has been changed.", "L'entrée {0} a été modifiée.", entry.number()));
        }
        if (!entry.previousHash().equals(previous.hash())) {
            return Optional.of(Text.of(
                    "Entry {0} does not follow from the one before.",
                    "L'entrée {0} ne découle pas de la précédente.", entry.number()));
        }
        return Optional.empty();
    }
}
