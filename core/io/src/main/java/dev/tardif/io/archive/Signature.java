package dev.tardif.io.archive;

import dev.tardif.api.Text;
import java.time.Instant;

/** Who took a step of the sign-off, and when. */
public record Signature(Step step, String login, String name, Instant at) {
    /** The three steps. */
    public enum Step {
        SUBMITTED("Submitted by", "Soumise par"),
        REVIEWED("Reviewed by", "Revue par"),
        APPROVED("Approved by", "Approuvée par");

        private final Text label;

        Step(String english, String french) {
            label = Text.of(english, french);
        }

        public Text label() {
            return label;
        }
    }
}
