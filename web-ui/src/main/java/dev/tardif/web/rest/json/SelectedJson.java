package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.selection.Booking;
import dev.tardif.engine.selection.SelectedReserve;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "SelectedReserve",
        description = "What a selection gives. The amounts booked are to the cent, and add up.")
public record SelectedJson(
        BigDecimal bestEstimate,
        BigDecimal margin,
        BigDecimal expenses,
        BigDecimal gross,
        BigDecimal ceded,
        BigDecimal net,

        @Schema(
                description =
                        "The best estimate by origin, with its cash flows and quantiles, in the form of a run's result.")
        EngineJson result,

        @Schema(description = "The best estimate under the reference run's curve or rate, if it had one.")
        Map<String, Double> discounted,

        @Nullable Floor floor,
        List<Text> warnings) {
    public static SelectedJson of(SelectedReserve selected, List<DiscountedFigures.Figure> figures) {
        Booking booking = selected.booking();
        SelectedReserve.Floor floor = selected.floor();
        Map<String, Double> discounted = new LinkedHashMap<>();
        figures.forEach(figure -> discounted.put(figure.name(), figure.value()));
        Outcome outcome = new Outcome(
                "selection",
                "1",
                Text.of("Selection", "Sélection"),
                Map.of(),
                selected.result(),
                Map.of(),
                selected.warnings());
        return new SelectedJson(
                booking.bestEstimate(),
                booking.margin(),
                booking.expenses(),
                booking.gross(),
                booking.ceded(),
                booking.net(),
                EngineJson.of(outcome),
                discounted,
                floor == null
                        ? null
                        : new Floor(
                                floor.minimum(), floor.selected(), floor.selected() == null ? null : floor.breached()),
                selected.warnings());
    }

    @Schema(
            name = "Floor",
            description = "A regulatory minimum, beside the selected PSNEM where the runs can split their total.")
    public record Floor(
            double minimum,
            @Nullable Double selected,
            @Nullable Boolean breached) {}
}
