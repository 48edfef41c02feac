package dev.tardif.persistence.closing;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.SegmentRow;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.closing.Dependence.Correlation;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Opens and edits closings. Every user sees every closing, though not all of its segments. */
public final class Closings {
    private final Ledger ledger;

    public Closings(Ledger ledger) {
        this.ledger = ledger;
    }

    public Closing create(User actor, String name, LocalDate valuation) {
        return ledger.change(actor, change -> insert(change, name, valuation).view());
    }

    /** Opens a closing within a larger change. */
    public static ClosingRow insert(Change change, String name, @Nullable LocalDate valuation) {
        change.require(UserRole.ACTUARY);
        if (valuation == null || valuation.getYear() < 1900 || valuation.getYear() > 2999) {
            throw new Refusal(
                    "A closing needs a valuation date between 1900 and 2999.",
                    "Un arrêté demande une date d'inventaire entre 1900 et 2999.");
        }
        ClosingRow row = new ClosingRow(freeName(change, name), valuation);
        change.session().persist(row);
        row.record(change, Action.CLOSING_CREATED, Text.of("As at {0}.", "Au {0}.", valuation));
        return row;
    }

    /** Returns the closing of this name, if there is one. */
    public static Optional<ClosingRow> named(Access access, String name) {
        return access.query("from ClosingRow where name = :name", ClosingRow.class)
                .setParameter("name", checked(name))
                .uniqueResultOptional();
    }

    private static String checked(String name) {
        return Typed.name(name, Text.of("The closing's name", "Le nom de l'arrêté"));
    }

    private static String freeName(Change change, String name) {
        if (named(change, name).isPresent()) {
            throw new Conflict("A closing is already called {0}.", "Un arrêté s'appelle déjà {0}.", checked(name));
        }
        return checked(name);
    }

    public Closing get(User actor, long id) {
        return ledger.read(actor, access -> ClosingRow.find(access, id).view());
    }

    /** Lists the closings, latest first. */
    public Page<Closing> list(User actor, Paging paging) {
        return ledger.read(
                actor,
                access -> paging.of(
                        access.query("from ClosingRow order by valuation desc, id desc", ClosingRow.class),
                        ClosingRow::view));
    }

    public Closing rename(User actor, long id, long revision, String name) {
        return ledger.change(actor, change -> {
            ClosingRow row = forEdit(change, id, revision);
            String before = row.view().name();
            if (!before.equals(checked(name))) {
                row.rename(freeName(change, name));
                row.record(
                        change,
                        Action.CLOSING_CHANGED,
                        Text.plain(before + " → " + row.view().name()));
            }
            return row.view();
        });
    }

    /** Deletes a closing that has no study. */
    public void delete(User actor, long id) {
        ledger.apply(actor, change -> {
            change.require(UserRole.ACTUARY);
            ClosingRow row = ClosingRow.find(change, id);
            if (change.query("select count(*) from StudyRow where closingId = :id", Long.class)
                            .setParameter("id", id)
                            .getSingleResult()
                    > 0) {
                throw new Conflict(
                        "A closing that has studies cannot be deleted.",
                        "Un arrêté qui a des études ne peut être supprimé.");
            }
            change.record(
                    Action.CLOSING_DELETED,
                    row.subject(),
                    Text.of("As at {0}.", "Au {0}.", row.view().valuation()));
            change.session().remove(row);
        });
    }

    /** Returns the copula, and the correlations between the segments that are open to the user. */
    public Dependence dependence(User actor, long id) {
        return ledger.read(actor, access -> {
            Dependence whole = ClosingRow.find(access, id).dependence();
            Map<Long, SegmentRow> open = openSegments(access);
            return new Dependence(
                    whole.correlations().stream()
                            .filter(pair -> within(open, pair))
                            .toList(),
                    whole.degreesOfFreedom());
        });
    }

    /**
     * Replaces the copula and the correlations that the user can see. The others stay.
     *
     * @throws Refusal if the matrix is not positive semi-definite
     */
    public Closing setDependence(User actor, long id, long revision, Dependence dependence) {
        return ledger.change(actor, change -> {
            ClosingRow row = forEdit(change, id, revision);
            Map<Long, SegmentRow> open = openSegments(change);
            check(dependence, open);
            Dependence before = row.dependence();
            List<Correlation> merged = new ArrayList<>(before.correlations());
            merged.removeIf(pair -> within(open, pair));
            dependence.correlations().stream()
                    .filter(pair -> pair.coefficient() != 0)
                    .forEach(merged::add);
            row.join(new Dependence(merged, dependence.degreesOfFreedom()));
            recordCoefficients(change, row, before, open);
            row.record(change, Action.CLOSING_CHANGED, describe(dependence));
            return row.view();
        });
    }

    private static void check(Dependence dependence, Map<Long, SegmentRow> open) {
        Set<List<Long>> pairs = new HashSet<>();
        Set<Long> segments = new TreeSet<>();
        for (Correlation pair : dependence.correlations()) {
            for (long segment : List.of(pair.first(), pair.second())) {
                if (!open.containsKey(segment)) {
                    throw new NotFound("There is no segment {0}.", "Le segment {0} n'existe pas.", segment);
                }
                segments.add(segment);
            }
            if (!pairs.add(List.of(pair.first(), pair.second()))) {
                throw new Refusal(
                        "The correlation of segments {0} and {1} is given twice.",
                        "La corrélation des segments {0} et {1} est donnée deux fois.", pair.first(), pair.second());
            }
        }
        if (!segments.isEmpty()) {
            List<String> names = segments.stream()
                    .map(segment -> Objects.requireNonNull(open.get(segment)).name())
                    .toList();
            CorrelationMatrix.of(names, dependence.matrix(List.copyOf(segments)));
        }
    }

    private static Text describe(Dependence dependence) {
        return dependence.degreesOfFreedom() == null
                ? Text.of(
                        "Correlations saved, with the Gaussian copula.",
                        "Corrélations enregistrées, avec la copule gaussienne.")
                : Text.of(
                        "Correlations saved, with the Student copula of {0} degrees of freedom.",
                        "Corrélations enregistrées, avec la copule de Student à {0} degrés de liberté.",
                        dependence.degreesOfFreedom());
    }

    /**
     * Everyone reads a closing's entries, and a segment may be restricted later. So the coefficients that changed are
     * logged under the first segment of each pair, and name the second only by its id.
     */
    private static void recordCoefficients(
            Change change, ClosingRow row, Dependence before, Map<Long, SegmentRow> open) {
        List<Long> ids = open.keySet().stream().sorted().toList();
        double[][] old = before.matrix(ids);
        double[][] now = row.dependence().matrix(ids);
        for (int first = 0; first < ids.size(); first++) {
            List<Text> changes = new ArrayList<>();
            for (int second = first + 1; second < ids.size(); second++) {
                if (old[first][second] != now[first][second]) {
                    changes.add(Text.of(
                            "with segment {0}: {1} → {2}",
                            "avec le segment {0} : {1} → {2}",
                            ids.get(second),
                            old[first][second],
                            now[first][second]));
                }
            }
            if (!changes.isEmpty()) {
                SegmentRow segment = Objects.requireNonNull(open.get(ids.get(first)));
                change.record(
                        Action.CLOSING_CHANGED,
                        new Subject(
                                row.view().id(), segment.id(), null, row.view().name() + " / " + segment.name()),
                        Text.of("Correlation of {0} {1}", "Corrélation de {0} {1}", segment.name(), changes));
            }
        }
    }

    private static boolean within(Map<Long, SegmentRow> segments, Correlation pair) {
        return segments.containsKey(pair.first()) && segments.containsKey(pair.second());
    }

    private static Map<Long, SegmentRow> openSegments(Access access) {
        return access.visible("from SegmentRow g where " + Access.VISIBLE, SegmentRow.class).getResultList().stream()
                .collect(Collectors.toMap(SegmentRow::id, row -> row));
    }

    private static ClosingRow forEdit(Change change, long id, long revision) {
        change.require(UserRole.ACTUARY);
        ClosingRow row = ClosingRow.find(change, id);
        if (row.view().revision() != revision) {
            throw change.conflict(
                    Text.of(
                            "The closing has changed since you opened it.",
                            "L'arrêté a changé depuis que vous l'avez ouvert."),
                    row.subject(),
                    revision,
                    EnumSet.of(Action.CLOSING_CHANGED));
        }
        return row;
    }
}
