package dev.tardif.persistence.closing;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

/** A correlation as stored. */
@Embeddable
public class CorrelationRow {
    @Column(name = "first_segment_id", nullable = false)
    private long firstSegmentId;

    @Column(name = "second_segment_id", nullable = false)
    private long secondSegmentId;

    @Column(nullable = false)
    private double coefficient;

    protected CorrelationRow() {}

    CorrelationRow(Dependence.Correlation correlation) {
        firstSegmentId = correlation.first();
        secondSegmentId = correlation.second();
        coefficient = correlation.coefficient();
    }

    Dependence.Correlation view() {
        return new Dependence.Correlation(firstSegmentId, secondSegmentId, coefficient);
    }
}
