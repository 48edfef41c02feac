package dev.tardif.engine;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Result;
import java.util.OptionalDouble;

/** Stops a result whose parts contradict one another from being shown. */
final class ResultCheck {
    private static final double TOLERANCE = 1e-6;

    private ResultCheck() {}

    static void check(Result result) {
        // A reserve is a difference of large amounts, so its rounding error scales with those.
        double scale = 1e-3 * Math.abs(result.total(Amount.LATEST).orElse(0)) + 1e-3;
        if (result.cashFlows().isPresent()) {
            CashFlows flows = result.cashFlows().get();
            double sum = 0;
            for (int period = 0; period < flows.periods(); period++) {
                sum += flows.amount(period);
                scale += Math.abs(flows.amount(period));
            }
            requireReserve("The cash flows", sum, result, scale);
        }
        OptionalDouble ibnr = result.total(Amount.IBNR);
        OptionalDouble psnem = result.total(Amount.PSNEM);
        if (ibnr.isPresent() && psnem.isPresent()) {
            scale += Math.abs(ibnr.getAsDouble()) + Math.abs(psnem.getAsDouble());
            requireReserve("IBNR and PSNEM", ibnr.getAsDouble() + psnem.getAsDouble(), result, scale);
        }
        for (Amount amount : Amount.values()) {
            if (!amount.addsUp() && result.total(amount).orElse(0) < 0) {
                throw new IllegalStateException("The total's " + amount + " is negative");
            }
        }
    }

    private static void requireReserve(String parts, double sum, Result result, double scale) {
        if (Math.abs(sum - result.reserve()) > TOLERANCE * scale) {
            throw new IllegalStateException(parts + " sum to " + sum + ", but the reserve is " + result.reserve());
        }
    }
}
