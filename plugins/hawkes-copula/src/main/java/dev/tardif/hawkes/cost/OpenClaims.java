package dev.tardif.hawkes.cost;

import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.maths.Chance;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The final cost of each open claim, from closed claims that stayed open as long, in bands of age. */
public final class OpenClaims {
    private static final int[] BAND_STARTS = {0, 15, 45, 90, 180, 365, 730, 1095, 1825, Integer.MAX_VALUE};
    private static final int FEWEST = 30;

    /**
     * The open claims of one band of age, either all with an estimate or all with none.
     *
     * @param runOff what was learnt, unless closed claims like these were too few
     */
    public record Band(
            int fromAge,
            boolean estimated,
            List<Claim> claims,
            @Nullable RunOff runOff) {}

    /** An open claim and the leaves that it falls in. */
    private record Placed(Claim claim, Claim.State state, int band, int nilLeaf, int ratioLeaf) {}

    private final List<Band> bands;
    private final List<Placed> placed;
    private final double[][] nil;
    private final double[][] scales;

    private OpenClaims(List<Band> bands, List<Placed> placed, @Nullable RandomGenerator random) {
        this.bands = bands;
        this.placed = placed;
        nil = new double[bands.size()][];
        scales = new double[bands.size()][];
        // The bands learn from much the same claims, so their leaves share errors rather than average them out.
        double[] errors = Numbers.each(1 << RunOff.DEPTH, leaf -> random == null ? 0 : random.nextGaussian());
        for (int band = 0; band < nil.length; band++) {
            RunOff runOff = bands.get(band).runOff;
            if (runOff != null) {
                nil[band] = runOff.nil().stream()
                        .map(chance -> random == null ? chance : chance.redrawn(random))
                        .mapToDouble(Chance::value)
                        .toArray();
                scales[band] = Numbers.each(runOff.ratios().size(), leaf -> {
                    RunOff.Ratio ratio = runOff.ratios().get(leaf);
                    return ratio.scale()
                            * (random == null ? 1 : Math.exp(ratio.error() * (errors[leaf] - ratio.error() / 2)));
                });
            }
        }
    }

    public static OpenClaims fit(List<Claim> open, ClosedClaims closed, int minimumLeaf, FitLog log) {
        List<Band> bands = new ArrayList<>();
        List<Placed> placed = new ArrayList<>();
        for (boolean estimated : new boolean[] {true, false}) {
            for (int at = 0; at < BAND_STARTS.length - 1; at++) {
                int from = BAND_STARTS[at];
                int to = BAND_STARTS[at + 1];
                List<Claim> claims = open.stream()
                        .filter(claim -> claim.days() >= from
                                && claim.days() < to
                                && (claim.now().estimate() > 0) == estimated)
                        .toList();
                if (!claims.isEmpty()) {
                    RunOff runOff = learn(claims, from, estimated, closed, minimumLeaf, log);
                    for (Claim claim : claims) {
                        Claim.State state = claim.now();
                        placed.add(new Placed(
                                claim,
                                state,
                                bands.size(),
                                runOff == null ? 0 : runOff.nilLeaf(state),
                                runOff == null ? 0 : runOff.ratioLeaf(state)));
                    }
                    bands.add(new Band(from, estimated, claims, runOff));
                }
            }
        }
        placed.sort((one, other) -> Integer.compare(one.claim.contract(), other.claim.contract()));
        return new OpenClaims(List.copyOf(bands), List.copyOf(placed), null);
    }

    /** Learns at the median age of the band's claims, or at the highest age below it that leaves enough closed claims. */
    private static @Nullable RunOff learn(
            List<Claim> claims, int from, boolean estimated, ClosedClaims closed, int minimumLeaf, FitLog log) {
        int[] ages = claims.stream().mapToInt(Claim::days).toArray();
        Arrays.sort(ages);
        for (int age = ages[ages.length / 2]; ; age = age * 3 / 4) {
            log.checkCancelled();
            int tried = age;
            ClosedClaims alike = closed.where(
                    claim -> claim.days() > tried && (claim.at(tried).estimate() > 0) == estimated);
            if (alike.paid().size() >= FEWEST) {
                if (age < from) {
                    log.note(
                            "Few closed claims stayed open {0} days or more, so the open claims of that age ({1}) are run off like claims {2} days old.",
                            "Peu de sinistres clos sont restés ouverts {0} jours ou plus : les sinistres ouverts de cet âge ({1}) sont liquidés comme ceux de {2} jours.",
                            from,
                            claims.size(),
                            age);
                }
                return RunOff.fit(alike, age, minimumLeaf, log);
            }
            if (age == 0) {
                log.note(
                        estimated
                                ? "Too few closed claims had an estimate to learn from, so open claims close at their own estimate."
                                : "Too few closed claims were left without an estimate to learn from, so open claims that have none are costed as new claims.",
                        estimated
                                ? "Trop peu de sinistres clos ont eu une évaluation : les sinistres ouverts sont donc clos à leur propre évaluation."
                                : "Trop peu de sinistres clos sont restés sans évaluation : les sinistres ouverts qui n'en ont pas sont donc valorisés comme de nouveaux sinistres.");
                return null;
            }
        }
    }

    public List<Band> bands() {
        return bands;
    }

    public int size() {
        return placed.size();
    }

    /** Returns an open claim. They are in the order of their contracts. */
    public Claim claim(int index) {
        return placed.get(index).claim;
    }

    /** Returns where an open claim stands. */
    public Claim.State state(int index) {
        return placed.get(index).state;
    }

    /** Draws an open claim's final cost, which is at least what is already paid. The law is that of its contract's new claims. */
    public double draw(int index, Severity severity, Law law, RandomGenerator random) {
        Placed open = placed.get(index);
        Band band = bands.get(open.band);
        RunOff runOff = band.runOff;
        if (runOff == null) {
            return band.estimated ? open.state.estimate() : severity.draw(law, random);
        }
        if (open.state.paid() == 0 && random.nextDouble() < nil[open.band][open.nilLeaf]) {
            return 0;
        }
        double ratio = scales[open.band][open.ratioLeaf]
                * runOff.ratios().get(open.ratioLeaf).law().quantile(random.nextDouble());
        return Math.max(open.state.paid(), ratio * RunOff.base(open.state));
    }

    /** Returns the model with the chances of nil and the mean of each ratio redrawn. */
    public OpenClaims redrawn(RandomGenerator random) {
        return new OpenClaims(bands, placed, random);
    }
}
