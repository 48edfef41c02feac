package dev.tardif.engine.discount;

import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.api.data.Grain;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.numerics.discount.Discounting;
import java.util.Arrays;
import java.util.Optional;

/** How the present value of some cash flows runs off, year by year. */
final class RunOff {
    private final Discounting discounting;
    private final Grain grain;
    private final double[] flows;

    RunOff(CashFlows cashFlows, Discounting discounting) {
        this.discounting = discounting;
        grain = cashFlows.period(0).grain();
        flows = new double[cashFlows.periods()];
        Arrays.setAll(flows, cashFlows::amount);
    }

    double presentValue(double shift) {
        return discounting.shifted(shift).presentValue(flows, grain);
    }

    double duration() {
        return discounting.duration(flows, grain);
    }

    /**
     * Σ over t ≥ 0 of decay^t · BE(t)/BE(0) / (1 + r(t+1))^(t+1), where BE(t) is the value at t of the flows after t:
     * article 37 of Delegated Regulation 2015/35, with capital in proportion to the best estimate.
     */
    double capitalYears(double decay) {
        double opening = presentValue(0);
        if (opening <= 0) {
            throw new Refusal(
                    "The discounted reserve is {0}: capital cannot run off in proportion to it. Remove openingCapital.",
                    "La provision actualisée vaut {0} : le SCR ne peut pas s'écouler en proportion. Retirez openingCapital.",
                    opening);
        }
        double remaining = opening;
        double sum = 0;
        for (int period = 0; period < flows.length; period++) {
            if (period % grain.perYear() == 0) {
                int year = period / grain.perYear();
                // A best estimate that turns negative needs no capital; it does not release any.
                double share = Math.max(0, remaining) / discounting.factor(year) / opening;
                sum += Math.pow(decay, year) * share * discounting.factor(year + 1);
            }
            remaining -= flows[period] * factor(period);
        }
        return sum;
    }

    /** Discounts each simulation's own flows where there are some, and else scales the law of the reserve. */
    Optional<ReserveDistribution> discountedLaw(Result result) {
        Optional<Simulations> simulations = result.simulations().map(Simulations::kept);
        if (simulations.isPresent() && simulations.get().years() > 0) {
            Simulations drawn = simulations.get();
            double[] values = new double[drawn.count()];
            for (int year = 0; year < drawn.years(); year++) {
                double factor = yearFactor(year);
                for (int simulation = 0; simulation < values.length; simulation++) {
                    values[simulation] += factor * drawn.flow(simulation, year);
                }
            }
            return Optional.of(ReserveDistribution.simulated(values));
        }
        double scale = result.reserve() == 0 ? 1 : Math.abs(presentValue(0) / result.reserve());
        if (simulations.isPresent()) {
            double[] scaled = Arrays.stream(simulations.get().totals())
                    .map(total -> total * scale)
                    .toArray();
            return Optional.of(ReserveDistribution.simulated(scaled));
        }
        return ReserveDistribution.of(result)
                .map(law -> ReserveDistribution.fitted(law.mean() * scale, law.standardDeviation() * scale));
    }

    /** The mean factor of a year's periods, weighted by the size of their expected flows. */
    private double yearFactor(int year) {
        double weighted = 0;
        double weights = 0;
        double plain = 0;
        for (int period = year * grain.perYear(); period < (year + 1) * grain.perYear(); period++) {
            double weight = period < flows.length ? Math.abs(flows[period]) : 0;
            weighted += weight * factor(period);
            weights += weight;
            plain += factor(period) / grain.perYear();
        }
        return weights > 0 ? weighted / weights : plain;
    }

    private double factor(int period) {
        return discounting.factor(discounting.time(period, grain));
    }
}
