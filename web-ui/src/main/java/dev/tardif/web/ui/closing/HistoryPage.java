package dev.tardif.web.ui.closing;

import com.vaadin.flow.router.Route;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.web.ui.audit.AuditView;
import dev.tardif.web.ui.shell.Workbench;

/** The audit log of a closing, or with {@code ?study=} of one of its studies, for anyone who may read them. */
@Route("closings/:closing/history")
public final class HistoryPage extends ClosingFrame {
    private AuditView.Query asked = new AuditView.Query(null);

    public HistoryPage(Workbench workbench) {
        super(workbench, Tab.HISTORY);
    }

    @Override
    protected void arrive() {
        asked = new AuditView.Query(query("study")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElse(null));
    }

    @Override
    protected void draw() {
        Closing closing = department.closings().get(user(), id("closing"));
        frame(closing);
        show(new AuditView(workbench, closing.id(), asked));
    }
}
