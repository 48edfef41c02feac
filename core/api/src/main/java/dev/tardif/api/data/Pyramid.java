package dev.tardif.api.data;

import dev.tardif.api.Refusal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * Cumulative amounts by DOC, occurrence delay and development, all of one grain and counted from 0. A cell is past if
 * {@code doc + delay + development < periods()}. A past cell without claims is 0; one before the first valuation of
 * the data is missing. A pyramid may hold several measures, of which its basis names the one in view.
 */
public final class Pyramid implements Dataset {
    private static final int LIMIT = 160;

    private final Basis basis;
    private final Period firstDoc;
    private final int docs;
    private final int periods;
    private final LocalDate valuation;
    private final Map<Measure, double[]> measures;
    private final double[] values;

    private Pyramid(
            Basis basis, Period firstDoc, int docs, int periods, LocalDate valuation, Map<Measure, double[]> measures) {
        double[] inView = measures.get(basis.measure());
        if (inView == null) {
            throw new Refusal(
                    "The pyramid has no column \"{0}\".",
                    "La pyramide n'a pas de colonne « {0} ».",
                    basis.measure().name().toLowerCase(Locale.ROOT));
        }
        this.basis = basis.withOriginAxis(Basis.Axis.DOC);
        this.firstDoc = firstDoc;
        this.docs = docs;
        this.periods = periods;
        this.valuation = valuation;
        this.measures = measures;
        values = inView;
    }

    /**
     * Starts a pyramid with no measure.
     *
     * @param periods the number of periods from the first DOC to the valuation, both included
     * @throws Refusal if there are more than 160
     */
    public static Builder builder(Period firstDoc, int docs, int periods) {
        return new Builder(firstDoc, docs, periods);
    }

    /** Returns what the amounts in view are. */
    public Basis basis() {
        return basis;
    }

    /** Returns the date of the latest amounts. It may fall before the end of the last period. */
    public LocalDate valuation() {
        return valuation;
    }

    /** Returns the number of DOC periods, which is below {@link #periods} for a book in run-off. */
    public int docs() {
        return docs;
    }

    /** Returns the number of periods from the first DOC to the valuation, both included. */
    public int periods() {
        return periods;
    }

    /** Returns the period so many after the first DOC: a DOC, an occurrence period or a calendar period. */
    public Period period(int index) {
        return firstDoc.plus(index);
    }

    /** Returns whether the pyramid holds a measure. */
    public boolean has(Measure measure) {
        return measures.containsKey(measure);
    }

    /**
     * Returns this pyramid with another of its measures in view.
     *
     * @throws Refusal if it does not hold that measure
     */
    public Pyramid view(Measure measure) {
        return new Pyramid(basis.withMeasure(measure), firstDoc, docs, periods, valuation, measures);
    }

    /** Returns a cell's cumulative amount, or NaN if it is missing or future. */
    public double value(int doc, int delay, int development) {
        return doc + delay + development < periods ? values[index(periods, doc, delay, development)] : Double.NaN;
    }

    /** Returns a cell's amount less the one a development before, or NaN if either is not known. */
    public double increment(int doc, int delay, int development) {
        double value = value(doc, delay, development);
        return development == 0 ? value : value - value(doc, delay, development - 1);
    }

    /** Returns the amount at the valuation of the claims of one DOC and delay, or NaN if they are still to occur. */
    public double latest(int doc, int delay) {
        return doc + delay < periods ? value(doc, delay, periods - 1 - doc - delay) : Double.NaN;
    }

    /** Returns the occurrence × development triangle: the sum over DOCs. */
    public Triangle occurrenceTriangle() {
        Triangle.Builder triangle = Triangle.builder(firstDoc, periods, firstDoc.grain(), periods);
        for (int occurrence = 0; occurrence < periods; occurrence++) {
            for (int development = 0; occurrence + development < periods; development++) {
                double sum = 0;
                for (int doc = 0; doc <= Math.min(occurrence, docs - 1); doc++) {
                    sum += value(doc, occurrence - doc, development);
                }
                triangle.set(occurrence, development, sum);
            }
        }
        return triangle.basis(basis.withOriginAxis(Basis.Axis.OCCURRENCE))
                .valuation(valuation)
                .build();
    }

    /** Returns the DOC × development triangle: what each DOC stood at, at each valuation, whatever the delay. */
    public Triangle docTriangle() {
        Triangle.Builder triangle = Triangle.builder(firstDoc, docs, firstDoc.grain(), periods);
        for (int doc = 0; doc < docs; doc++) {
            for (int age = 0; doc + age < periods; age++) {
                double sum = 0;
                for (int delay = 0; delay <= age; delay++) {
                    sum += value(doc, delay, age - delay);
                }
                triangle.set(doc, age, sum);
            }
        }
        return triangle.basis(basis).valuation(valuation).build();
    }

    /**
     * Returns the pyramid as it stood at the end of the last period that had ended by a date.
     *
     * @throws Refusal if nothing was known at that date
     */
    public Pyramid asAt(LocalDate date) {
        if (!date.isBefore(valuation)) {
            return this;
        }
        int kept = firstDoc.indexOf(date.plusDays(1));
        if (kept < 1 || Double.isNaN(value(0, 0, kept - 1))) {
            throw new Refusal(
                    "The pyramid holds nothing known at {0}.", "La pyramide ne contient rien de connu au {0}.", date);
        }
        Builder cut = builder(firstDoc, Math.min(docs, kept), kept).basis(basis);
        measures.forEach((measure, all) -> {
            double[] cells = cut.cells(measure);
            for (int doc = 0; doc < cut.docs; doc++) {
                for (int delay = 0; doc + delay < kept; delay++) {
                    System.arraycopy(
                            all, index(periods, doc, delay, 0), cells, index(kept, doc, delay, 0), kept - doc - delay);
                }
            }
        });
        return cut.build();
    }

    private static int index(int periods, int doc, int delay, int development) {
        if ((doc | delay | development) < 0) {
            throw new IndexOutOfBoundsException("DOC " + doc + ", delay " + delay + ", development " + development);
        }
        return (doc * periods + delay) * periods + development;
    }

    /** Collects a pyramid's cells. Once a measure has a cell, its other past cells are 0 until they are set. */
    public static final class Builder {
        private final Period firstDoc;
        private final int docs;
        private final int periods;
        private final Map<Measure, double[]> measures = new EnumMap<>(Measure.class);
        private Basis basis = Basis.PAID;
        private LocalDate valuation;

        private Builder(Period firstDoc, int docs, int periods) {
            if (periods > LIMIT) {
                throw new Refusal(
                        "A pyramid of {0} periods is over the limit of {1} a side.",
                        "Une pyramide de {0} périodes dépasse la limite de {1} par côté.", periods, LIMIT);
            }
            if (docs < 1 || docs > periods) {
                throw new IllegalArgumentException(docs + " DOCs do not fit in " + periods + " periods");
            }
            this.firstDoc = firstDoc;
            this.docs = docs;
            this.periods = periods;
            valuation = firstDoc.plus(periods - 1).end();
        }

        /** Says what the amounts are, and which measure is in view. */
        public Builder basis(Basis newBasis) {
            basis = newBasis;
            return this;
        }

        /** Gives a valuation inside the last period, in place of that period's end. */
        public Builder valuation(LocalDate date) {
            if (firstDoc.indexOf(date) != periods - 1) {
                throw new IllegalArgumentException(date + " is not in " + firstDoc.plus(periods - 1));
            }
            valuation = date;
            return this;
        }

        /** Sets a past cell's cumulative amount. NaN makes it missing. */
        public Builder set(Measure measure, int doc, int delay, int development, double value) {
            if (doc >= docs || doc + delay + development >= periods || Double.isInfinite(value)) {
                throw new IllegalArgumentException(
                        "DOC " + doc + ", delay " + delay + ", development " + development + " cannot hold " + value);
            }
            cells(measure)[index(periods, doc, delay, development)] = value;
            return this;
        }

        private double[] cells(Measure measure) {
            return measures.computeIfAbsent(measure, unused -> new double[docs * periods * periods]);
        }

        /**
         * Returns the pyramid.
         *
         * @throws Refusal if the measure in view has no cell
         */
        public Pyramid build() {
            Map<Measure, double[]> frozen = new EnumMap<>(Measure.class);
            measures.forEach((measure, cells) -> frozen.put(measure, Arrays.copyOf(cells, cells.length)));
            return new Pyramid(basis, firstDoc, docs, periods, valuation, frozen);
        }
    }
}
