package dev.tardif.hawkes.frequency;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.FitLog;

/** The kinds of frequency model. */
public enum FrequencyModel {
    HAWKES("Hawkes processes", "Processus de Hawkes"),
    GLM("Poisson GLM", "GLM de Poisson"),
    HURDLE("Hurdle model", "Modèle à obstacle (hurdle)");

    /**
     * The user's choices.
     *
     * @param minimumLeaf the fewest contracts in a class
     * @param constantBaseline whether μ is the same in every year since the DOC
     */
    public record Options(int minimumLeaf, boolean constantBaseline) {}

    private final Text label;

    FrequencyModel(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    public Frequency fit(Experience experience, Options options, FitLog log) {
        return switch (this) {
            case HAWKES -> HawkesClasses.fit(experience, options, log);
            case GLM -> PoissonGlm.fit(experience, log);
            case HURDLE -> Hurdle.fit(experience, options.minimumLeaf, log);
        };
    }
}
