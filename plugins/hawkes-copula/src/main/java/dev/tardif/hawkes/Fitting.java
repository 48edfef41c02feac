package dev.tardif.hawkes;

import dev.tardif.api.RunContext;
import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.cost.ClosedClaims;
import dev.tardif.hawkes.cost.CostOptions;
import dev.tardif.hawkes.cost.Delays;
import dev.tardif.hawkes.cost.OpenClaims;
import dev.tardif.hawkes.cost.Settlement;
import dev.tardif.hawkes.cost.Severity;
import dev.tardif.hawkes.frequency.Experience;
import dev.tardif.hawkes.frequency.Frequency;
import dev.tardif.hawkes.frequency.HawkesClasses;
import dev.tardif.hawkes.frequency.ReportYears;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.projection.FittedModel;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits the parts of the model side by side, and passes on their warnings in a fixed order. */
final class Fitting {
    private static final class Part<T> {
        private final Function<FitLog, T> fit;
        private final FitLog log;
        private @Nullable T fitted;

        Part(RunContext context, Function<FitLog, T> fit) {
            this.fit = fit;
            log = new FitLog(context::checkCancelled);
        }

        void run() {
            fitted = fit.apply(log);
        }

        T get(RunContext context) {
            log.notes().forEach(context::warn);
            return Objects.requireNonNull(fitted);
        }
    }

    private Fitting() {}

    static FittedModel fit(
            Book book,
            Experience experience,
            ClosedClaims closed,
            Settings settings,
            RunContext context,
            DoubleConsumer progress) {
        CostOptions options = settings.cost();
        ClosedClaims paid = closed.paid();
        Part<Frequency> frequency = new Part<>(context, log -> {
            Frequency fitted = settings.frequencyModel().fit(experience, settings.frequency(), log);
            if (fitted instanceof HawkesClasses hawkes) {
                ReportYears.of(book, experience, hawkes, log).check(log);
            }
            return fitted;
        });
        Part<Severity> severity = new Part<>(context, log -> Severity.fit(closed, options, log));
        Part<Settlement> settlement = new Part<>(context, log -> Settlement.fit(paid, options, log));
        Part<OpenClaims> open =
                new Part<>(context, log -> OpenClaims.fit(book.openClaims(), closed, options.minimumLeaf(), log));
        List<Part<?>> slowestFirst = List.of(settlement, open, frequency, severity);
        int[] done = {0};
        context.parallel(slowestFirst.size(), 0, (part, random) -> {
            slowestFirst.get(part).run();
            synchronized (done) {
                done[0]++;
                progress.accept((double) done[0] / slowestFirst.size());
            }
        });
        return new FittedModel(
                experience,
                frequency.get(context),
                severity.get(context),
                settlement.get(context),
                open.get(context),
                new Delays(book, paid));
    }
}
