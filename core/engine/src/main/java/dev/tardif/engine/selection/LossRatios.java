package dev.tardif.engine.selection;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Request;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ultimates over the premiums, or the exposure, that a study's data holds for the same origins. */
public final class LossRatios {
    /** Those of data with no premium. */
    public static final LossRatios NONE = new LossRatios(null, false);

    /** No book costs so many times its premiums: the exposure then counts policies or claims. */
    private static final double HIGHEST_LOSS_RATIO = 20;

    private static final Set<Role<?>> SOURCES = Set.of(Role.EXPOSURE, Role.PREMIUMS, Role.CONTRACTS);

    private final @Nullable Series premiums;
    private final boolean perUnit;

    private LossRatios(@Nullable Series premiums, boolean perUnit) {
        this.premiums = premiums;
        this.perUnit = perUnit;
    }

    /** Finds the premiums that go with a result, in the request that gave it. Those on another axis are of no use. */
    public static LossRatios on(Request request, Result result) {
        Basis.Axis axis = result.basis().originAxis();
        Optional<Series> found =
                axis == Basis.Axis.DOC ? Observed.inputs(request, Role.PREMIUMS).find(Role.PREMIUMS) : Optional.empty();
        if (found.isEmpty() && request.inputs().roles().stream().anyMatch(SOURCES::contains)) {
            Inputs derived = Observed.inputs(request, Role.TRIANGLE, Role.EXPOSURE);
            boolean sameAxis = derived.find(Role.TRIANGLE)
                    .map(triangle -> triangle.basis().originAxis() == axis)
                    .orElse(true);
            found = derived.find(Role.EXPOSURE).filter(exposure -> sameAxis);
        }
        return found.map(series -> over(series, result)).orElse(NONE);
    }

    private static LossRatios over(Series series, Result result) {
        double[] ratios = Arrays.stream(new LossRatios(series, false).byOrigin(result))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return new LossRatios(series, ratios.length > 0 && ratios[ratios.length / 2] > HIGHEST_LOSS_RATIO);
    }

    public Text label() {
        return perUnit ? Text.of("Cost per exposure", "Coût par exposition") : Text.of("Loss ratio", "S/P");
    }

    public Unit unit() {
        return perUnit ? Unit.NUMBER : Unit.PERCENT;
    }

    public boolean isEmpty() {
        return premiums == null;
    }

    /** Returns each origin's ratio, or NaN where it has no ultimate or no positive premium. */
    public double[] byOrigin(Result result) {
        double[] ultimates = result.byOrigin(Amount.ULTIMATE).orElse(null);
        double[] ratios = new double[result.origins().size()];
        Arrays.setAll(
                ratios,
                origin -> ultimates == null
                        ? Double.NaN
                        : ultimates[origin] / premium(result.origins().get(origin)));
        return ratios;
    }

    /** Returns the ratio of the totals, or NaN unless every origin has a premium. */
    public double total(Result result) {
        return result.total(Amount.ULTIMATE).orElse(Double.NaN)
                / result.origins().stream().mapToDouble(this::premium).sum();
    }

    private double premium(Period origin) {
        double premium = premiums == null ? Double.NaN : premiums.value(origin);
        return premium > 0 ? premium : Double.NaN;
    }
}
