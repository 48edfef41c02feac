package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.engine.selection.Movement;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.persistence.rollforward.MovementState;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Movement",
        description = "From the last signed gross reserve to this one. The steps sum exactly to the change.")
public record MovementJson(
        LocalDate from,
        LocalDate to,
        BigDecimal opening,
        List<Step> steps,
        BigDecimal closing,

        @Schema(description = "The payments that the opening selection foresaw.") @Nullable
        Double expected,

        @Schema(description = "The payments on the origins that were known at the opening.")
        double actual,

        List<Origin> origins) {
    static @Nullable MovementJson of(@Nullable Movement movement) {
        if (movement == null) {
            return null;
        }
        return new MovementJson(
                movement.from(),
                movement.to(),
                movement.opening(),
                movement.steps().stream()
                        .map(step -> new Step(step.cause(), step.cause().label(), step.amount()))
                        .toList(),
                movement.closing(),
                movement.expected(),
                movement.actual(),
                movement.origins().stream()
                        .map(each -> new Origin(
                                each.origin(),
                                each.expected(),
                                each.actual(),
                                each.openingUltimate(),
                                each.experienceUltimate(),
                                each.closingUltimate()))
                        .toList());
    }

    @Schema(name = "MovementStep")
    public record Step(Movement.Cause cause, Text label, BigDecimal amount) {}

    @Schema(name = "MovementOrigin")
    public record Origin(
            String origin,
            @Nullable Double expected,
            double actual,
            @Nullable Double openingUltimate,

            @Schema(description = "By the old parameters and weights on the new data.") @Nullable
            Double experienceUltimate,

            double closingUltimate) {}

    @Schema(name = "LastSigned")
    public record LastSigned(String closing, int version, String seal, BigDecimal gross) {
        static @Nullable LastSigned of(StudyContent.@Nullable Previous previous) {
            return previous == null
                    ? null
                    : new LastSigned(previous.closing(), previous.version(), previous.seal(), previous.gross());
        }
    }

    @Schema(name = "MovementState")
    public record State(
            @Nullable LastSigned lastSigned,
            @Nullable MovementJson movement,

            @Schema(description = "Where the runs of the last signed parameters on the new data stand.")
            MovementState.Experience experience,

            @Schema(description = "Why there is no movement, or why experience is not told apart.") @Nullable
            Text note) {
        public static State of(MovementState state) {
            return new State(
                    LastSigned.of(state.previous()),
                    MovementJson.of(state.movement()),
                    state.experience(),
                    state.note());
        }
    }
}
