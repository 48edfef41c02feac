package dev.tardif.io.json;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** An outcome as JSON. */
public final class OutcomeJson {
    /** The version of the stored form. Every later Tardif reads it. */
    static final int FORMAT = 1;

    private OutcomeJson() {}

    /** Writes the public form, and leaves the stream open. */
    public static void write(Outcome outcome, Locale locale, OutputStream out) {
        try (JsonOut json = JsonOut.to(out, locale)) {
            write(outcome, json);
        }
    }

    /** Returns the stored form. The same outcome always gives the same bytes. */
    public static byte[] toStored(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonOut json = JsonOut.stored(bytes)) {
            write(outcome, json);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads the stored form, with no need of the method's plugin.
     *
     * @throws dev.tardif.api.Refusal if it is damaged, or from a newer version
     */
    public static Outcome fromStored(InputStream stored) {
        return StoredOutcome.read(stored);
    }

    /** Writes an outcome as the next value of a larger document. */
    public static void write(Outcome outcome, JsonOut json) {
        Result result = outcome.result();
        json.object(() -> {
            if (json.isStored()) {
                json.field("format", FORMAT);
            }
            json.field("method", outcome.method())
                    .field("methodVersion", outcome.methodVersion())
                    .field("methodName", outcome.methodName())
                    .field("parameters", outcome.parameters());
            json.name("basis").object(() -> basis(result, json));
            origins(result, json.name("origins"));
            json.name("total").object(() -> total(result, json));
            result.cashFlows().ifPresent(flows -> cashFlows(flows, json));
            json.name("figures")
                    .object(() -> result.figureNames()
                            .forEach(name ->
                                    json.field(name, result.figure(name)).field(name, result.figures(name))));
            if (json.isStored()) {
                result.simulations().ifPresent(drawn -> simulations(drawn.kept(), json.name("simulations")));
            }
            ExhibitJson.write(outcome.exhibits(), json.name("exhibits"));
            json.field("warnings", outcome.warnings());
        });
    }

    private static void basis(Result result, JsonOut json) {
        json.field("measure", result.basis().measure())
                .field("originAxis", result.basis().originAxis())
                .field("covers", result.covers())
                .field("recourse", result.basis().recourse())
                .field("reinsurance", result.basis().reinsurance())
                .field("valuation", result.valuation());
        if (result.isFloor()) {
            json.field("floor", true);
        }
    }

    private static void origins(Result result, JsonOut json) {
        Map<Amount, double[]> amounts = new EnumMap<>(Amount.class);
        for (Amount amount : Amount.values()) {
            result.byOrigin(amount).ifPresent(values -> amounts.put(amount, values));
        }
        json.array(
                result.origins().size(),
                origin -> json.object(() -> {
                    json.field("origin", result.origins().get(origin));
                    amounts.forEach(
                            (amount, values) -> json.name(Names.key(amount)).number(values[origin]));
                }));
    }

    private static void total(Result result, JsonOut json) {
        for (Amount amount : Amount.values()) {
            json.field(Names.key(amount), result.total(amount));
        }
        if (!result.quantiles().isEmpty()) {
            json.field("quantiles", result.quantiles());
        }
    }

    private static void cashFlows(CashFlows flows, JsonOut json) {
        json.name("cashFlows")
                .array(
                        flows.periods(),
                        period -> json.object(() ->
                                json.field("period", flows.period(period)).field("amount", flows.amount(period))));
        if (json.isStored()) {
            json.field("firstCashFlow", flows.period(0));
            json.name("cashFlowsByOrigin")
                    .array(
                            flows.origins(),
                            origin -> json.numbers(flows.periods(), period -> flows.amount(origin, period)));
        }
    }

    /** Millions of numbers: as big-endian IEEE 754 doubles in Base64 they take half the room, and no parsing. */
    private static void simulations(Simulations drawn, JsonOut json) {
        ByteBuffer totals = ByteBuffer.allocate(Double.BYTES * drawn.count());
        totals.asDoubleBuffer().put(drawn.totals());
        ByteBuffer flows = ByteBuffer.allocate(Double.BYTES * drawn.count() * drawn.years());
        for (int simulation = 0; simulation < drawn.count(); simulation++) {
            for (int year = 0; year < drawn.years(); year++) {
                flows.putDouble(drawn.flow(simulation, year));
            }
        }
        json.object(() -> json.field("totals", Base64.getEncoder().encodeToString(totals.array()))
                .field("years", drawn.years())
                .field("flows", Base64.getEncoder().encodeToString(flows.array())));
    }
}
