package dev.tardif.engine.selection;

import dev.tardif.api.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * From one closing's gross reserve to the next. The steps are in cents and sum exactly to the change.
 *
 * @param expected the payments that the opening selection foresaw, or null where it had no cash flows
 * @param actual the payments on the origins that were known at the opening
 */
public record Movement(
        LocalDate from,
        LocalDate to,
        BigDecimal opening,
        List<Step> steps,
        BigDecimal closing,
        List<Origin> origins,
        @Nullable Double expected,
        double actual) {

    /** Why a reserve moves. */
    public enum Cause {
        /** Less all that was paid between the two dates, on new origins too. */
        PAYMENTS("Payments", "Règlements"),
        /** In place of the payments, where the reserve stands on incurred amounts. */
        INCURRED("Change in incurred", "Variation des charges"),
        /** The ultimates of origins that were not there before. */
        NEW_ORIGINS("New origins", "Nouvelles survenances"),
        /** Less the opening reserves of origins that the data no longer holds. */
        ORIGINS_LEFT_OUT("Origins left out", "Survenances sorties"),
        /** The revision of the old ultimates that the old parameters and weights give on the new data. */
        EXPERIENCE("Experience", "Écarts d'expérience"),
        /** The rest of the change in the best estimate. */
        ASSUMPTIONS("Changed assumptions", "Changements d'hypothèses"),
        /** In place of the two above, where the old parameters have not been run on the new data. */
        REVISION("Experience and assumptions", "Expérience et hypothèses"),
        MARGIN("Margin", "Marge"),
        EXPENSES("Claims-handling expenses", "Frais de gestion des sinistres");

        private final Text label;

        Cause(String english, String french) {
            label = Text.of(english, french);
        }

        public Text label() {
            return label;
        }
    }

    /** One bar of the waterfall. */
    public record Step(Cause cause, BigDecimal amount) {}

    /**
     * Actual against expected for one origin.
     *
     * @param openingUltimate null for a new origin
     * @param experienceUltimate by the old parameters and weights on the new data, where they have been run
     */
    public record Origin(
            String origin,
            @Nullable Double expected,
            double actual,
            @Nullable Double openingUltimate,
            @Nullable Double experienceUltimate,
            double closingUltimate) {}

    public Movement {
        steps = List.copyOf(steps);
        origins = List.copyOf(origins);
    }

    /**
     * Explains a change.
     *
     * @param experience the opening selection, with its runs' parameters, on the closing data
     * @throws Refusal if the two reserves are not on the same basis
     */
    public static Movement between(
            SelectedReserve opening, @Nullable SelectedReserve experience, SelectedReserve closing) {
        return new MovementSteps(opening, experience, closing).movement();
    }

    /** Returns the amount of a cause, which is 0 where it has no step. */
    public BigDecimal amount(Cause cause) {
        return steps.stream()
                .filter(step -> step.cause() == cause)
                .map(Step::amount)
                .reduce(Booking.cents(0), BigDecimal::add);
    }

    /** Returns whether experience is told apart from changed assumptions. */
    public boolean splitsExperience() {
        return steps.stream().anyMatch(step -> step.cause() == Cause.EXPERIENCE);
    }
}
