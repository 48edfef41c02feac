package dev.tardif.web.ui.parts;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Denial;
import java.util.function.Consumer;

/** Puts what went wrong in plain words. */
public final class Problems {
    private static final System.Logger LOG = System.getLogger(Problems.class.getName());

    private Problems() {}

    /** Runs an action and returns whether it went through. If not, a message over the page says why. */
    public static boolean attempt(Runnable action) {
        return attempt(action, problem -> Notice.flash(Tone.BAD, problem));
    }

    /** Runs an action and returns whether it went through. If not, the reason is handed on. */
    public static boolean attempt(Runnable action, Consumer<Text> onProblem) {
        try {
            action.run();
            return true;
        } catch (RuntimeException problem) {
            onProblem.accept(explain(problem));
            return false;
        }
    }

    /** Returns the words of a refusal. A fault of ours is logged, and the user sees none of its insides. */
    public static Text explain(Throwable problem) {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal.text();
            } else if (cause instanceof Conflict conflict) {
                return conflict.changes().stream()
                        .reduce(conflict.text(), (above, change) -> Text.of("{0}\n• {1}", "{0}\n• {1}", above, change));
            } else if (cause instanceof Denial denial) {
                return denial.text();
            }
        }
        LOG.log(System.Logger.Level.ERROR, "A page failed", problem);
        return Text.of(
                "Something went wrong in Tardif. Try again; if it goes on, your administrator will find the cause in the server's log.",
                "Une erreur s'est produite dans Tardif. Réessayez ; si elle persiste, votre administrateur en trouvera la cause dans le journal du serveur.");
    }
}
