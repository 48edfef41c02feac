package dev.tardif.web.ui.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import dev.tardif.api.Text;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Tells the user of whatever a listener let through, where Vaadin would only log it. */
@ApplicationScoped
class LastResort {
    void install(@Observes ServiceInitEvent event) {
        event.getSource()
                .addSessionInitListener(started -> started.getSession().setErrorHandler(error -> {
                    Text problem = Problems.explain(error.getThrowable());
                    UI ui = UI.getCurrent();
                    if (ui != null && ui.isAttached() && ui.getSession().hasLock()) {
                        Notice.flash(Tone.BAD, problem);
                    }
                }));
    }
}
