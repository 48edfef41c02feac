package dev.tardif.engine.derive;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Triangle;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Sums claim files, already cut at their valuation, into triangles and pyramids. Sums are in cents, and a date out of
 * order goes to the earliest cell that can hold it, so the latest amounts always add up to the files' totals.
 */
final class Tabulation {
    private final ClaimFiles files;
    private final DataView view;
    private final int[] occurred;

    /** Takes what a claim adds to a measure in a month. */
    private interface Sink {
        void add(int claim, int month, double amount);
    }

    Tabulation(ClaimFiles files, DataView view) {
        if (files.claims().rows() == 0) {
            throw new Refusal(
                    "No claim of this segment was known at {0}.",
                    "Aucun sinistre de ce segment n'était connu au {0}.", files.valuation());
        }
        this.files = files;
        this.view = view;
        occurred = Months.of(files.claims().column("occurrence_date"));
    }

    /** A triangle whose diagonals are counted back from the valuation, so that the last is as long as the others. */
    Triangle triangle(Measure measure, Basis.Axis axis) {
        int[] attached = axis == Basis.Axis.DOC ? docs() : axis == Basis.Axis.REPORT ? known() : occurred;
        Period first = view.origin(Months.start(Arrays.stream(attached).min().orElseThrow()));
        Grain grain = view.developmentGrain().orElse(first.grain());
        if (grain.months() > first.grain().months()) {
            throw new Refusal(
                    "data.developmentGrain cannot be longer than data.grain.",
                    "data.developmentGrain ne peut pas être plus long que data.grain.");
        }
        int start = Months.of(first.start());
        int length = first.grain().months();
        int step = grain.months();
        int elapsed = Months.of(files.valuation()) - start;
        int origins = (axis == Basis.Axis.DOC ? lastDoc(attached) - start : elapsed) / length + 1;
        int developments = elapsed / step + 1;
        int firstAge = elapsed % step + 1;
        Triangle.Builder triangle = Triangle.builder(first, origins, grain, developments);
        double[] sums = new double[origins * developments];
        feed(measure, (claim, month, amount) -> {
            int origin = (attached[claim] - start) / length;
            int age = month - start - origin * length + 1;
            sums[origin * developments + Math.max(0, Math.floorDiv(age - firstAge + step - 1, step))] += amount;
        });
        for (int origin = 0; origin < origins; origin++) {
            double sum = 0;
            for (int development = 0; development <= (elapsed - origin * length) / step; development++) {
                sum += sums[origin * developments + development];
                triangle.set(origin, development, sum / scale(measure));
            }
        }
        return triangle.basis(basis(measure).withOriginAxis(axis))
                .firstAge(firstAge)
                .valuation(files.valuation())
                .build();
    }

    /** A pyramid of every measure that the files have, with one in view. */
    Pyramid pyramid(Measure inView) {
        int[] docOf = docs();
        Period first = view.origin(Months.start(Arrays.stream(docOf).min().orElseThrow()));
        int start = Months.of(first.start());
        int length = first.grain().months();
        int periods = first.indexOf(files.valuation()) + 1;
        int docs = (lastDoc(docOf) - start) / length + 1;
        Pyramid.Builder pyramid = Pyramid.builder(first, docs, periods);
        int[] firstCell = new int[docOf.length];
        int[] occurrence = new int[docOf.length];
        for (int claim = 0; claim < docOf.length; claim++) {
            int doc = (docOf[claim] - start) / length;
            occurrence[claim] = (occurred[claim] - start) / length;
            firstCell[claim] = (doc * periods + occurrence[claim] - doc) * periods;
        }
        for (Measure measure : Measure.values()) {
            if (measure != inView && !holds(measure)) {
                continue;
            }
            double[] sums = new double[docs * periods * periods];
            feed(
                    measure,
                    (claim, month, amount) -> sums[
                            firstCell[claim] + Math.max(0, (month - start) / length - occurrence[claim])] += amount);
            for (int doc = 0; doc < docs; doc++) {
                for (int delay = 0; doc + delay < periods; delay++) {
                    double sum = 0;
                    for (int development = 0; doc + delay + development < periods; development++) {
                        sum += sums[(doc * periods + delay) * periods + development];
                        pyramid.set(measure, doc, delay, development, sum / scale(measure));
                    }
                }
            }
        }
        return pyramid.basis(basis(inView)).valuation(files.valuation()).build();
    }

    private boolean holds(Measure measure) {
        Records movements = files.movements();
        return switch (measure) {
            case COUNT -> true;
            case PAID -> movements.findColumn("paid").isPresent();
            case INCURRED -> movements.findColumn("case_reserve").isPresent();
            case RECOURSE ->
                movements.findColumn("recourse").isPresent()
                        && movements.basis().recourse() != Basis.Share.NET;
        };
    }

    private void feed(Measure measure, Sink sink) {
        if (measure == Measure.COUNT) {
            int[] known = known();
            for (int claim = 0; claim < known.length; claim++) {
                sink.add(claim, known[claim], 1);
            }
            return;
        }
        double[] amounts = files.cents(measure == Measure.RECOURSE ? "recourse" : "paid");
        if (measure == Measure.INCURRED) {
            double[] changes = files.reserveChanges();
            Arrays.setAll(amounts, row -> amounts[row] + changes[row]);
        }
        int[] months = Months.of(files.movements().column("date"));
        for (int row = 0; row < amounts.length; row++) {
            sink.add(files.claimOf(row), Math.max(months[row], occurred[files.claimOf(row)]), amounts[row]);
        }
    }

    private static double scale(Measure measure) {
        return measure == Measure.COUNT ? 1 : 100;
    }

    private Basis basis(Measure measure) {
        return files.movements().basis().withMeasure(measure);
    }

    private int[] known() {
        int[] days = ClaimCut.knownDays(files);
        return Months.of(days.length, claim -> days[claim]);
    }

    private int[] docs() {
        IntUnaryOperator days = files.docs();
        if (days == null) {
            throw new Refusal(
                    "The claims have no DOC: give the contracts, which they name by contract_id, or a column doc_date.",
                    "Les sinistres n'ont pas de DOC : fournissez les contrats, qu'ils désignent par contract_id, ou une colonne doc_date.");
        }
        int[] docs = Months.of(occurred.length, days);
        Arrays.setAll(docs, claim -> Math.min(docs[claim], occurred[claim]));
        return docs;
    }

    /** A young DOC keeps its place though it has no claim yet. */
    private int lastDoc(int[] docOfClaims) {
        int written = Arrays.stream(Months.of(files.contracts().column("doc_date")))
                .max()
                .orElse(0);
        return Math.max(
                Arrays.stream(docOfClaims).max().orElseThrow(), Math.min(written, Months.of(files.valuation())));
    }
}
