package dev.tardif.io.json;

import static dev.tardif.io.json.StoredExhibit.list;
import static dev.tardif.io.json.StoredExhibit.numbers;
import static dev.tardif.io.json.StoredExhibit.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an outcome's stored form. */
final class StoredOutcome {
    // The simulated flows are one string, far longer than the library allows by default.
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private StoredOutcome() {}

    static Outcome read(InputStream stored) {
        try {
            JsonNode root = MAPPER.readTree(stored);
            int format = root.required("format").asInt();
            if (format > OutcomeJson.FORMAT) {
                throw new Refusal(
                        "This result has format {0}, from a newer Tardif. Upgrade Tardif to open it.",
                        "Ce résultat est au format {0}, d'un Tardif plus récent. Mettez Tardif à jour pour l'ouvrir.",
                        format);
            }
            return outcome(root);
        } catch (JsonProcessingException
                | IllegalArgumentException
                | IllegalStateException
                | DateTimeException damage) {
            throw new Refusal(
                    "A stored result is damaged: {0}",
                    "Un résultat enregistré est endommagé : {0}", String.valueOf(damage.getMessage()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Outcome outcome(JsonNode root) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        root.required("parameters")
                .forEachEntry((name, value) -> parameters.put(name, MAPPER.convertValue(value, Object.class)));
        Map<String, Exhibit> exhibits = new LinkedHashMap<>();
        root.required("exhibits")
                .forEach(each -> exhibits.put(each.required("id").asText(), StoredExhibit.read(each)));
        return new Outcome(
                root.required("method").asText(),
                root.required("methodVersion").asText(),
                text(root.required("methodName")),
                parameters,
                result(root),
                exhibits,
                list(root.required("warnings"), StoredExhibit::text));
    }

    private static Result result(JsonNode root) {
        JsonNode origins = root.required("origins");
        Result.Builder result = onBasis(
                root.required("basis"),
                list(origins, each -> Period.parse(each.required("origin").asText())));
        JsonNode total = root.required("total");
        for (Amount amount : Amount.values()) {
            String key = Names.key(amount);
            if (amount != Amount.ULTIMATE && origins.path(0).has(key)) {
                result.byOrigin(
                        amount,
                        origins.valueStream()
                                .mapToDouble(each -> each.required(key).asDouble())
                                .toArray());
            }
            if (!amount.addsUp() && total.has(key)) {
                result.total(amount, total.required(key).asDouble());
            }
        }
        total.path("quantiles")
                .forEachEntry((level, value) -> result.quantile(Double.parseDouble(level), value.asDouble()));
        root.required("figures").forEachEntry((name, value) -> {
            if (value.isArray()) {
                result.figures(name, numbers(value));
            } else {
                result.figure(name, value.asDouble());
            }
        });
        if (root.has("cashFlows")) {
            result.cashFlows(cashFlows(root));
        }
        if (root.has("simulations")) {
            JsonNode drawn = root.required("simulations");
            result.simulations(Simulations.of(
                    doubles(drawn.required("totals")),
                    drawn.required("years").asInt(),
                    doubles(drawn.required("flows"))));
        }
        return result.build();
    }

    private static Result.Builder onBasis(JsonNode node, List<Period> origins) {
        Basis basis = Basis.PAID
                .withMeasure(Names.parse(Measure.class, node.required("measure").asText()))
                .withOriginAxis(Names.parse(
                        Basis.Axis.class, node.required("originAxis").asText()))
                .withRecourse(
                        Names.parse(Basis.Share.class, node.required("recourse").asText()))
                .withReinsurance(Names.parse(
                        Basis.Share.class, node.required("reinsurance").asText()));
        JsonNode covers = node.required("covers");
        Result.Builder result = Result.builder(
                        basis, LocalDate.parse(node.required("valuation").asText()), origins)
                .covers(
                        Names.parse(Cover.class, covers.required(0).asText()),
                        list(covers, each -> Names.parse(Cover.class, each.asText()))
                                .toArray(new Cover[0]));
        return node.path("floor").asBoolean() ? result.floor() : result;
    }

    private static CashFlows cashFlows(JsonNode root) {
        Period first = Period.parse(root.required("firstCashFlow").asText());
        JsonNode byOrigin = root.required("cashFlowsByOrigin");
        return byOrigin.isEmpty()
                ? CashFlows.of(
                        first,
                        root.required("cashFlows")
                                .valueStream()
                                .mapToDouble(each -> each.required("amount").asDouble())
                                .toArray())
                : CashFlows.byOrigin(
                        first, list(byOrigin, StoredExhibit::numbers).toArray(new double[0][]));
    }

    private static double[] doubles(JsonNode base64) {
        DoubleBuffer buffer =
                ByteBuffer.wrap(Base64.getDecoder().decode(base64.asText())).asDoubleBuffer();
        double[] values = new double[buffer.remaining()];
        buffer.get(values);
        return values;
    }
}
