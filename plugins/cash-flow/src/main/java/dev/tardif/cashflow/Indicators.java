package dev.tardif.cashflow;

/** How one combination fared over past closings, by the development at which each estimate was made. */
final class Indicators {
    final Replay replay;
    final Means flowGaps;
    final Means gaps;
    final Means projectionEffects;
    final Means updateEffects;
    final Means boniMali;
    final Means relativeBoniMali;
    final Means ratios;
    final double convergence;

    Indicators(Replay replay, Evidence evidence) {
        this.replay = replay;
        Closings closings = evidence.closings();
        int developments = closings.paid(0).developments();
        flowGaps = new Means(developments);
        gaps = new Means(developments);
        projectionEffects = new Means(developments);
        updateEffects = new Means(developments);
        boniMali = new Means(developments);
        relativeBoniMali = new Means(developments);
        ratios = new Means(developments);
        convergence = evidence.convergence(replay);
        for (int closing = evidence.latest() + 1; closing <= closings.count(); closing++) {
            for (int origin = 0; origin < closings.paid(closing).origins(); origin++) {
                int age = closings.age(closing, origin);
                double ultimate = replay.ultimate(closing, origin);
                if (age < 0 || Double.isNaN(ultimate) || !evidence.counts(origin)) {
                    continue;
                }
                BoniMali change = replay.change(closing, origin);
                if (isForecast(closings, closing, age)) {
                    flowGaps.add(age, change.gap());
                }
                if (evidence.countsForUltimate(origin)) {
                    gaps.add(age, change.gap());
                    projectionEffects.add(age, change.projectionEffect());
                    updateEffects.add(age, change.updateEffect());
                    boniMali.add(age, change.total());
                    relativeBoniMali.add(age, change.total() / ultimate);
                    ratios.add(age, ultimate / evidence.finalCost(origin));
                }
            }
        }
    }

    /**
     * The oldest origin steps past the end of its triangle, where every combination expects nothing. Scoring that gap
     * would reward the combinations that overstate the other origins.
     */
    static boolean isForecast(Closings closings, int closing, int age) {
        return age + 1 < closings.paid(closing).developments();
    }
}
