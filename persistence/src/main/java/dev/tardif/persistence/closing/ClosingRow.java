package dev.tardif.persistence.closing;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.store.NotFound;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A closing as stored. */
@Entity
@Table(name = "closing")
public class ClosingRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private LocalDate valuation;

    @Column(name = "degrees_of_freedom")
    private @Nullable Integer degreesOfFreedom;

    private long revision;

    @ElementCollection
    @CollectionTable(name = "closing_correlation", joinColumns = @JoinColumn(name = "closing_id"))
    private List<CorrelationRow> correlations = new ArrayList<>();

    protected ClosingRow() {}

    ClosingRow(String name, LocalDate valuation) {
        this.name = name;
        this.valuation = valuation;
    }

    public static ClosingRow find(Access access, long id) {
        ClosingRow row = access.session().find(ClosingRow.class, id);
        if (row == null) {
            throw new NotFound("There is no closing {0}.", "L'arrêté {0} n'existe pas.", id);
        }
        return row;
    }

    public Closing view() {
        return new Closing(id, name, valuation, revision);
    }

    /** Returns all of it, restricted segments included. */
    public Dependence dependence() {
        return new Dependence(correlations.stream().map(CorrelationRow::view).toList(), degreesOfFreedom);
    }

    public void join(Dependence dependence) {
        degreesOfFreedom = dependence.degreesOfFreedom();
        correlations.clear();
        dependence.correlations().forEach(correlation -> correlations.add(new CorrelationRow(correlation)));
    }

    void rename(String newName) {
        name = newName;
    }

    Subject subject() {
        return Subject.closing(id, name);
    }

    void record(Change change, Action action, Text detail) {
        revision = change.record(action, subject(), detail).number();
    }
}
