package dev.tardif.io.archive;

import dev.tardif.api.Text;

/**
 * A finished run, as a version holds it.
 *
 * @param label what the user called it, which may be empty
 * @param outcomeHash of the outcome's stored form
 */
public record SealedRun(
        long id,
        String label,
        Text methodName,
        String methodVersion,
        String engineVersion,
        RunRecipe recipe,
        String outcomeHash) {

    /** Returns the label or, where there is none, the method's name. */
    public Text name() {
        return label.isEmpty() ? methodName : Text.plain(label);
    }
}
