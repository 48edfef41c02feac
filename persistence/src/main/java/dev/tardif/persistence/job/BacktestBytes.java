package dev.tardif.persistence.job;

import dev.tardif.api.Text;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Gap;
import dev.tardif.engine.backtest.PastClosing;
import dev.tardif.io.archive.StoredJson;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A back-test on its way from a worker to the host. */
record BacktestBytes(String method, Text methodName, List<Closing> closings, List<Text> warnings) {
    record Closing(
            LocalDate valuation,
            @Nullable Text refusal,
            @Nullable Double reserve,
            @Nullable Gap payments,
            @Nullable Gap ultimate,
            @Nullable Gap runOff,
            @Nullable Double percentile) {}

    static byte[] write(Backtest backtest) {
        List<Closing> closings = backtest.closings().stream()
                .map(past -> new Closing(
                        past.valuation(),
                        past.refusal().orElse(null),
                        boxed(past.reserve()),
                        past.payments().orElse(null),
                        past.ultimate().orElse(null),
                        past.runOff().orElse(null),
                        boxed(past.percentile())))
                .toList();
        return StoredJson.document(
                new BacktestBytes(backtest.method(), backtest.methodName(), closings, backtest.warnings()));
    }

    static Backtest read(byte[] bytes) {
        BacktestBytes sent = StoredJson.read(bytes, BacktestBytes.class);
        List<PastClosing> closings = sent.closings.stream()
                .map(past -> new PastClosing(
                        past.valuation,
                        Optional.ofNullable(past.refusal),
                        optional(past.reserve),
                        Optional.ofNullable(past.payments),
                        Optional.ofNullable(past.ultimate),
                        Optional.ofNullable(past.runOff),
                        optional(past.percentile)))
                .toList();
        return new Backtest(sent.method, sent.methodName, closings, sent.warnings);
    }

    private static @Nullable Double boxed(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : null;
    }

    private static OptionalDouble optional(@Nullable Double number) {
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
}
