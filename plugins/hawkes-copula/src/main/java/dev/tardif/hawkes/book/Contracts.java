package dev.tardif.hawkes.book;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Records;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.tree.Feature;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The contracts whose site had opened by the valuation, by DOC and then by id, with their covariates. */
public final class Contracts {
    private static final Set<String> NOT_COVARIATES = Set.of("contract_id", "doc_date", "premium");
    private static final int MOST_LEVELS = 50;

    private final Records rows;
    private final Column ids;
    private final int[] docs;
    private final int[] origins;
    private final List<Period> years;
    private final List<Feature> covariates = new ArrayList<>();
    private final double[][] traits;

    Contracts(Records given, int valuation, FitLog log) {
        Column givenIds = given.column("contract_id");
        Column givenDocs = given.column("doc_date");
        for (int row = 0; row < given.rows(); row++) {
            if (givenDocs.day(row) == Column.NO_DATE) {
                throw new Refusal(
                        "{0}: the contract {1} has no DOC date.",
                        "{0} : le contrat {1} n'a pas de date de DOC.", given.name(), givenIds.text(row));
            }
        }
        rows = given.select(Book.sorted(
                Numbers.where(given.rows(), row -> givenDocs.day(row) <= valuation),
                Comparator.<Integer>comparingInt(givenDocs::day).thenComparing(givenIds::text),
                log));
        if (rows.rows() == 0) {
            throw new Refusal(
                    "{0} holds no contract with a DOC by {1}.",
                    "{0} ne contient aucun contrat de DOC antérieure au {1}.",
                    given.name(),
                    LocalDate.ofEpochDay(valuation));
        }
        ids = rows.column("contract_id");
        docs = IntStream.range(0, rows.rows()).map(rows.column("doc_date")::day).toArray();
        int firstYear = LocalDate.ofEpochDay(docs[0]).getYear();
        origins = Arrays.stream(docs)
                .map(day -> LocalDate.ofEpochDay(day).getYear() - firstYear)
                .toArray();
        years = IntStream.rangeClosed(firstYear, firstYear + origins[docs.length - 1])
                .mapToObj(Period::year)
                .toList();
        for (Column column : rows.columns()) {
            if (!NOT_COVARIATES.contains(column.name())) {
                log.checkCancelled();
                covariates.add(covariate(column, log));
            }
        }
        traits = new double[docs.length][];
        Arrays.setAll(
                traits,
                contract ->
                        Numbers.each(covariates.size(), at -> covariates.get(at).values()[contract]));
    }

    private Feature covariate(Column column, FitLog log) {
        return switch (column.type()) {
            case NUMBER -> Feature.numeric(Text.plain(column.name()), Numbers.each(size(), column::number));
            case DATE ->
                Feature.numeric(
                        Text.of("{0} (days after the DOC)", "{0} (jours après la DOC)", column.name()),
                        Numbers.each(
                                size(),
                                row -> column.day(row) == Column.NO_DATE ? Double.NaN : column.day(row) - docs[row]));
            case TEXT -> categories(column, log);
        };
    }

    /** Numbers the levels from the commonest; a missing text is a level like any other. */
    private Feature categories(Column column, FitLog log) {
        List<String> names = new ArrayList<>(column.levels());
        names.add(0, "");
        int[] counts = new int[names.size()];
        for (int row = 0; row < size(); row++) {
            counts[column.code(row) + 1]++;
        }
        int[] commonest = Book.sorted(
                Numbers.where(counts.length, level -> counts[level] > 0),
                Comparator.<Integer>comparingInt(level -> -counts[level]).thenComparing(names::get),
                log);
        List<Text> levels = new ArrayList<>();
        int[] renumbered = new int[counts.length];
        for (int at = 0; at < commonest.length; at++) {
            renumbered[commonest[at]] = Math.min(at, MOST_LEVELS);
            if (at < MOST_LEVELS) {
                levels.add(
                        commonest[at] == 0
                                ? Text.of("(missing)", "(non renseigné)")
                                : Text.plain(names.get(commonest[at])));
            }
        }
        if (commonest.length > MOST_LEVELS) {
            levels.add(Text.of("(others)", "(autres)"));
            log.note(
                    "The covariate \"{0}\" has {1} values. All but the {2} commonest are taken as one.",
                    "La covariable « {0} » a {1} modalités. Hormis les {2} plus fréquentes, elles sont regroupées.",
                    column.name(),
                    commonest.length,
                    MOST_LEVELS);
        }
        return new Feature(
                Text.plain(column.name()), levels, Numbers.each(size(), row -> renumbered[column.code(row) + 1]));
    }

    Column ids() {
        return ids;
    }

    public int size() {
        return docs.length;
    }

    public String id(int contract) {
        return ids.text(contract);
    }

    /** Returns the DOC as an epoch day. */
    public int doc(int contract) {
        return docs[contract];
    }

    /** Returns the DOC years, from the first to the last. */
    public List<Period> years() {
        return years;
    }

    /** Returns the index of a contract's DOC among the {@link #years}. */
    public int origin(int contract) {
        return origins[contract];
    }

    /** Returns each contract's premium, or NaN where it is not given. */
    public double[] premiums() {
        return rows.findColumn("premium")
                .map(column -> Numbers.each(size(), column::number))
                .orElseGet(() -> Numbers.each(size(), row -> Double.NaN));
    }

    /** Returns the sums, by DOC year, of a number for each contract. */
    public double[] byOrigin(double[] amounts) {
        double[] sums = new double[years.size()];
        for (int contract = 0; contract < size(); contract++) {
            sums[origins[contract]] += amounts[contract];
        }
        return sums;
    }

    public List<Feature> covariates() {
        return List.copyOf(covariates);
    }

    /** Returns a contract's value of each covariate. The array is shared, and must not be changed. */
    public double[] traits(int contract) {
        return traits[contract];
    }
}
