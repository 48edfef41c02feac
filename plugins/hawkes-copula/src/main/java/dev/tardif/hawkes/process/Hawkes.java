package dev.tardif.hawkes.process;

import static dev.tardif.hawkes.maths.Numbers.YEAR;

import java.util.random.RandomGenerator;

/** λ(t) = μ(t) + Σ α·exp(−β·(t − tᵢ)), over events on earlier days. One that would explode, with α ≥ β, cannot be made. */
public final class Hawkes {
    /** After so many mean waits, an event has fewer than 10⁻¹³ of its children still to come. */
    private static final double FORGOTTEN = 30;

    private final double[] yearlyRates;
    private final double[] cumulative;
    private final double branchingRatio;
    private final double decay;

    /**
     * Makes a process.
     *
     * @param yearlyRates ∫μ over each year; the process ends with the last
     * @param branchingRatio α/β
     * @param decay β, per day
     */
    public Hawkes(double[] yearlyRates, double branchingRatio, double decay) {
        if (!(branchingRatio >= 0 && branchingRatio < 1 && decay > 0)) {
            throw new IllegalArgumentException(
                    "α/β = " + branchingRatio + " and β = " + decay + " are not a stable process");
        }
        this.yearlyRates = yearlyRates.clone();
        this.branchingRatio = branchingRatio;
        this.decay = decay;
        cumulative = new double[yearlyRates.length + 1];
        for (int year = 0; year < yearlyRates.length; year++) {
            cumulative[year + 1] = cumulative[year] + yearlyRates[year];
        }
    }

    public int years() {
        return yearlyRates.length;
    }

    public double yearlyRate(int year) {
        return yearlyRates[year];
    }

    public double branchingRatio() {
        return branchingRatio;
    }

    public double decay() {
        return decay;
    }

    /** Returns ∫μ from 0 to a day. */
    public double baseline(double day) {
        int year = Math.min((int) (day / YEAR), yearlyRates.length - 1);
        return cumulative[year] + yearlyRates[year] * (day / YEAR - year);
    }

    /** Returns ∫λ from 0 to a day: the events that the process expects by then, given those that it saw on the way. */
    public double compensator(double[] times, double day) {
        double sum = baseline(day);
        for (int event = 0; event < times.length && times[event] < day; event++) {
            sum += branchingRatio * (1 - Math.exp(-decay * (day - times[event])));
        }
        return sum;
    }

    /**
     * Draws the events between two days, given those before. It has the law of Ogata's thinning and rejects nothing: the
     * baseline gives some events, and each event, past or new, has a Poisson number of children (Hawkes and Oakes, 1974).
     */
    public void draw(double[] past, double from, double until, RandomGenerator random, Events events) {
        events.clear();
        double end = baseline(until);
        int year = (int) (from / YEAR);
        for (double spent = baseline(from) + random.nextExponential(); spent < end; spent += random.nextExponential()) {
            while (year < yearlyRates.length - 1 && cumulative[year + 1] <= spent) {
                year++;
            }
            events.add(Math.max(from, (year + (spent - cumulative[year]) / yearlyRates[year]) * YEAR));
        }
        if (branchingRatio == 0) {
            return;
        }
        if (past.length > 0) {
            double excitement = 0;
            for (double time : past) {
                double faded = decay * (from - time);
                excitement += faded < FORGOTTEN ? Math.exp(-faded) : 0;
            }
            addChildren(branchingRatio * excitement, from, until, random, events);
        }
        for (int parent = 0; parent < events.size(); parent++) {
            addChildren(branchingRatio, events.time(parent), until, random, events);
        }
    }

    private void addChildren(double mean, double from, double until, RandomGenerator random, Events events) {
        for (double spent = random.nextExponential(); spent < mean; spent += random.nextExponential()) {
            double time = from + random.nextExponential() / decay;
            if (time < until) {
                events.add(time);
            }
        }
    }

    /**
     * Returns the time-rescaled residuals: ∫λ from each event to the next. Subjects are laid end to end, so that a wait cut
     * short by the end of one watch runs on in the next; under the model, the residuals are then independent and Exp(1).
     */
    public double[] residuals(Histories histories) {
        double[] residuals = new double[histories.events()];
        int count = 0;
        double carried = 0;
        for (int subject = 0; subject < histories.subjects(); subject++) {
            double[] times = histories.times()[subject];
            double before = 0;
            double excitement = 0;
            for (int event = 0; event <= times.length; event++) {
                double time = event < times.length ? times[event] : histories.watched()[subject];
                double left = excitement * Math.exp(-decay * (time - before));
                carried += baseline(time) - baseline(before) + branchingRatio * (excitement - left);
                if (event < times.length) {
                    residuals[count++] = carried;
                    carried = 0;
                }
                before = time;
                excitement = left + 1;
            }
        }
        return residuals;
    }
}
