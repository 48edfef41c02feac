package dev.tardif.web.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.shared.Registration;
import dev.tardif.api.Text;
import dev.tardif.web.ui.parts.Problems;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps a page alive while something slow goes on. */
public final class Background {
    private static final System.Logger LOG = System.getLogger(Background.class.getName());
    private static final int POLL_MILLIS = 400;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "page-work");
        thread.setDaemon(true);
        return thread;
    });

    private Background() {}

    /**
     * Works off the page's thread, where there is no current user, and hands the answer or the problem to the page. Work
     * that is cancelled hands over nothing.
     */
    public static <T> void compute(Supplier<T> work, Consumer<T> onAnswer, Consumer<Text> onProblem) {
        UI ui = UI.getCurrent();
        THREADS.execute(() -> {
            try {
                T answer = work.get();
                tell(ui, () -> onAnswer.accept(answer));
            } catch (CancellationException cancelled) {
                LOG.log(System.Logger.Level.DEBUG, "A page cancelled its work");
            } catch (RuntimeException | OutOfMemoryError problem) {
                Text words = Problems.explain(problem);
                tell(ui, () -> onProblem.accept(words));
            }
        });
    }

    /** Calls a check a few times a second, for as long as it returns true and its owner is shown. One at a time. */
    public static void watch(Component owner, BooleanSupplier goesOn) {
        owner.getElement().getNode().runWhenAttached(ui -> {
            ui.setPollInterval(POLL_MILLIS);
            Registration listening = ui.addPollListener(poll -> {
                ui.setPollInterval(-1);
                if (goesOn.getAsBoolean()) {
                    ui.setPollInterval(POLL_MILLIS);
                } else {
                    poll.unregisterListener();
                }
            });
            owner.addDetachListener(gone -> {
                gone.unregisterListener();
                listening.remove();
                ui.setPollInterval(-1);
            });
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Vaadin hands a failure to the session's error handler.
    private static void tell(UI ui, Runnable news) {
        try {
            ui.access(news::run);
        } catch (UIDetachedException closed) {
            LOG.log(System.Logger.Level.DEBUG, "A page was closed before its work was done");
        }
    }
}
