package dev.tardif.persistence.overview;

import dev.tardif.api.Text;
import dev.tardif.persistence.study.Study;

/** A study that waits for the user. */
public record Task(Kind kind, Study study) {
    /** What is to be done. */
    public enum Kind {
        PREPARE("To prepare", "À préparer"),
        REWORK("Sent back", "Renvoyée"),
        REVIEW("To review", "À revoir"),
        APPROVE("To approve", "À approuver");

        private final Text label;

        Kind(String english, String french) {
            label = Text.of(english, french);
        }

        public Text label() {
            return label;
        }
    }
}
