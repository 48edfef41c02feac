package dev.tardif.hawkes.projection;

import dev.tardif.api.RunContext;
import dev.tardif.hawkes.frequency.Experience;
import dev.tardif.hawkes.maths.Numbers;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;

/** Draws scenarios. Blocks are fixed by the number of scenarios alone, and added up in order, so threads change nothing. */
public final class Simulator {
    private static final int MOST_BLOCKS = 40;

    /** The claims of so many contracts stay in the processor's nearest cache. */
    private static final int BATCH = 256;

    private final FittedModel model;
    private final Assumptions assumptions;
    private final RunContext context;
    private final DoubleConsumer progress;
    private final Placement placement;
    private final int[] live;
    private final int years;
    private final double[] prices;
    private final double[][] byOrigin;
    private final double[][] byYear;
    private final double[] recovered;
    private int done;

    private Simulator(FittedModel model, Assumptions assumptions, RunContext context, DoubleConsumer progress) {
        this.model = model;
        this.assumptions = assumptions;
        this.context = context;
        this.progress = progress;
        placement = new Placement(model);
        Experience experience = model.experience();
        boolean[] hasOpenClaim = new boolean[experience.contracts().size()];
        for (int claim = 0; claim < model.openClaims().size(); claim++) {
            hasOpenClaim[model.openClaims().claim(claim).contract()] = true;
        }
        live = Numbers.where(hasOpenClaim.length, contract -> hasOpenClaim[contract] || experience.isInForce(contract));
        int days = (int) (experience.coverEnd() + model.delays().longestDays()) + 2;
        years = (int) (days / Numbers.YEAR) + 1;
        prices = Numbers.each(days, day -> Math.pow(1 + assumptions.inflation(), (day + 0.5) / Numbers.YEAR));
        byOrigin = new double[assumptions.scenarios()][];
        byYear = new double[assumptions.scenarios()][];
        recovered = new double[assumptions.scenarios()];
    }

    /** Runs every scenario, telling the share done after each. Contracts' own costs are kept only if exhibits are wanted. */
    public static Projection run(
            FittedModel model, Assumptions assumptions, RunContext context, DoubleConsumer progress) {
        return new Simulator(model, assumptions, context, progress).run();
    }

    private Projection run() {
        Sums[] blocks = new Sums[Math.min(MOST_BLOCKS, assumptions.scenarios())];
        context.parallel(blocks.length, assumptions.seed(), (block, random) -> {
            Sums sums = new Sums(
                    model.experience().contracts().years().size(), years, context.wantsExhibits() ? live.length : 0);
            double[] byContract = new double[model.experience().contracts().size()];
            for (int scenario = block; scenario < assumptions.scenarios(); scenario += blocks.length) {
                draw(scenario, sums, byContract, random);
                countOne();
            }
            blocks[block] = sums;
        });
        for (int block = 1; block < blocks.length; block++) {
            blocks[0].add(blocks[block]);
        }
        return new Projection(blocks[0], live, byOrigin, byYear, recovered);
    }

    private void draw(int number, Sums sums, double[] byContract, RandomGenerator random) {
        Scenario scenario = new Scenario(
                assumptions.parameterRisk() ? model.redrawn(random) : model,
                placement,
                assumptions,
                prices,
                sums,
                random);
        for (int from = 0; from < live.length; from += BATCH) {
            context.checkCancelled();
            scenario.project(live, from, Math.min(live.length, from + BATCH), byContract);
        }
        for (int at = 0; at < sums.costs.length; at++) {
            double paid = byContract[live[at]];
            sums.costs[at] += paid;
            sums.squaredCosts[at] += paid * paid;
            byContract[live[at]] = 0;
        }
        byOrigin[number] = scenario.byOrigin;
        byYear[number] = scenario.byYear;
        recovered[number] = scenario.recovered;
    }

    private synchronized void countOne() {
        done++;
        progress.accept((double) done / assumptions.scenarios());
    }
}
