package dev.tardif.hawkes.frequency;

import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Events;
import dev.tardif.hawkes.process.Histories;
import java.util.random.RandomGenerator;

/** The last twelve months, on the contracts that were in force when they began, hidden from the models that it scores. */
public final class HeldOutYear {
    private static final int DRAWS = 100;

    /**
     * How a model did.
     *
     * @param claims the claims that it expected
     */
    public record Score(double claims, double meanSquaredError) {}

    private final Experience before;
    private final int[] contracts;
    private final double[] ends;
    private final double[] counts;

    public HeldOutYear(Book book, Experience experience) {
        Histories all = experience.histories();
        Histories known = all.until(Numbers.each(
                all.subjects(), contract -> Numbers.clamp(book.age(contract) - 365, 0, experience.coverEnd())));
        before = new Experience(experience.contracts(), known, experience.coverYears());
        contracts =
                Numbers.where(all.subjects(), contract -> known.watched()[contract] > 0 && before.isInForce(contract));
        ends = Numbers.pick(all.watched(), contracts);
        counts = Numbers.each(
                contracts.length, at -> all.times()[contracts[at]].length - known.times()[contracts[at]].length);
    }

    /** Returns the number of contracts scored. With none, the errors are NaN. */
    public int contracts() {
        return contracts.length;
    }

    /** Returns the claims that were reported, and their variance: the score of giving every contract the true mean. */
    public Score observed() {
        double mean = Numbers.sum(counts) / counts.length;
        return new Score(
                Numbers.sum(counts),
                Numbers.sum(Numbers.each(counts.length, at -> Math.pow(counts[at] - mean, 2))) / counts.length);
    }

    /** Fits a model on what came before. Expected counts are simulated, and the error that this adds is taken off. */
    public Score score(FrequencyModel model, FrequencyModel.Options options, RandomGenerator random, FitLog log) {
        if (contracts.length == 0) {
            return new Score(Double.NaN, Double.NaN);
        }
        Frequency fitted = model.fit(before, options, log);
        Events events = new Events();
        double claims = 0;
        double errors = 0;
        for (int at = 0; at < contracts.length; at++) {
            if (at % 1024 == 0) {
                log.checkCancelled();
            }
            double sum = 0;
            double squares = 0;
            for (int draw = 0; draw < DRAWS; draw++) {
                fitted.draw(contracts[at], ends[at], random, events);
                sum += events.size();
                squares += (double) events.size() * events.size();
            }
            double mean = sum / DRAWS;
            claims += mean;
            errors += (counts[at] - mean) * (counts[at] - mean) - (squares / DRAWS - mean * mean) / (DRAWS - 1);
        }
        return new Score(claims, errors / contracts.length);
    }
}
