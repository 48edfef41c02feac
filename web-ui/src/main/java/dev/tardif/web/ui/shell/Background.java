package dev.tardif.web.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.PollEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import dev.tardif.api.Text;
import dev.tardif.web.ui.parts.Problems;
import java.util.ArrayList;
import java.util.List;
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

    /** Calls a check a few times a second, for as long as it returns true and its owner is shown. */
    public static void watch(Component owner, BooleanSupplier goesOn) {
        owner.getElement().getNode().runWhenAttached(ui -> {
            Watches watches = ComponentUtil.getData(ui, Watches.class);
            if (watches == null) {
                watches = new Watches();
                ComponentUtil.setData(ui, Watches.class, watches);
                ui.addPollListener(watches);
            }
            watches.checks.add(() -> owner.isAttached() && goesOn.getAsBoolean());
            ui.setPollInterval(POLL_MILLIS);
        });
    }

    /** The checks of one browser tab, which polls only while there are any. A check that fails is dropped. */
    private static final class Watches implements ComponentEventListener<PollEvent> {
        private static final long serialVersionUID = 1L;
        private final transient List<BooleanSupplier> checks = new ArrayList<>();

        @Override
        public void onComponentEvent(PollEvent poll) {
            for (BooleanSupplier check : List.copyOf(checks)) {
                checks.remove(check);
                if (check.getAsBoolean()) {
                    checks.add(check);
                }
            }
            poll.getSource().setPollInterval(checks.isEmpty() ? -1 : POLL_MILLIS);
        }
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
