package dev.tardif.hawkes.copula;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.FitLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The families among which the copula of two variables is chosen. */
public enum PairFamily {
    GAUSSIAN("Gaussian", "Gaussienne"),
    STUDENT("Student", "Student"),
    GUMBEL("Gumbel", "Gumbel"),
    FRANK("Frank", "Frank"),
    JOE("Joe", "Joe"),
    SURVIVAL_CLAYTON("Survival Clayton", "Clayton de survie");

    private static final double[] DEGREES = {3, 4, 6, 9, 15, 30};

    /**
     * A family's fit by maximum likelihood.
     *
     * @param distance the root mean squared distance to the empirical copula
     */
    public record Fit(PairFamily family, Copula copula, double standardError, double logLikelihood, double distance) {
        /** Returns the family's name, with the degrees of freedom of a Student copula. */
        public Text label() {
            return family == STUDENT && copula instanceof EllipticalCopula student
                    ? Text.of(
                            "Student, ν = {0}",
                            "Student, ν = {0}", student.margin().degrees())
                    : family.label;
        }
    }

    private final Text label;

    PairFamily(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    /** Returns the copula under which two ranks have nothing to do with each other. */
    public static Copula independence() {
        return EllipticalCopula.of(0, Double.POSITIVE_INFINITY);
    }

    /** Fits each family to the first two variables, and returns the fits from the closest to the farthest. */
    public static List<Fit> fitAll(List<PairFamily> families, Ranks ranks, FitLog log) {
        return families.stream()
                .map(family -> family.fit(ranks, log))
                .sorted(Comparator.comparingDouble(Fit::distance))
                .toList();
    }

    Fit fit(Ranks ranks, FitLog log) {
        List<Copula> forms = forms();
        List<Peak> peaks = new ArrayList<>();
        int best = 0;
        for (Copula form : forms) {
            peaks.add(peak(form, ranks, log));
            best = peaks.get(peaks.size() - 1).logLikelihood() > peaks.get(best).logLikelihood()
                    ? peaks.size() - 1
                    : best;
        }
        Peak peak = peaks.get(best);
        Copula copula = forms.get(best).with(peak.parameter());
        double distance = ranks.distance(row -> copula.level(ranks.rank(0, row), ranks.rank(1, row)));
        return new Fit(this, copula, peak.standardError(), peak.logLikelihood(), distance);
    }

    /** Returns the family's members that differ by something other than the one continuous parameter. */
    private List<Copula> forms() {
        return switch (this) {
            case GAUSSIAN -> List.of(independence());
            case STUDENT ->
                Arrays.stream(DEGREES)
                        .<Copula>mapToObj(degrees -> EllipticalCopula.of(0, degrees))
                        .toList();
            case GUMBEL -> List.of(ArchimedeanCopula.of(Archimedean.GUMBEL, 2));
            case FRANK ->
                List.of(
                        ArchimedeanCopula.of(Archimedean.FRANK, 2),
                        new ArchimedeanCopula(Archimedean.FRANK, 2, false, true));
            case JOE -> List.of(ArchimedeanCopula.of(Archimedean.JOE, 2));
            case SURVIVAL_CLAYTON -> List.of(new ArchimedeanCopula(Archimedean.CLAYTON, 2, true, true));
        };
    }

    static Peak peak(Copula form, Ranks ranks, FitLog log) {
        return Peak.of(
                parameter -> {
                    Copula copula = form.with(parameter);
                    return ranks.logLikelihood(row -> copula.logDensity(ranks.rank(0, row), ranks.rank(1, row)));
                },
                form.with(Double.NEGATIVE_INFINITY).parameter(),
                form.with(Double.POSITIVE_INFINITY).parameter(),
                log);
    }
}
