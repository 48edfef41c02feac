package dev.tardif.web.ui.admin;

import com.vaadin.flow.router.Route;
import dev.tardif.web.ui.audit.AuditView;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Workbench;

/** The whole audit log. */
@Route(Addresses.ADMINISTRATION + "/audit")
public final class AuditPage extends AdminPage {
    private final AuditView.Query asked = new AuditView.Query(null);

    public AuditPage(Workbench workbench) {
        super(workbench, Section.AUDIT);
    }

    @Override
    void drawSection() {
        show(new AuditView(workbench, null, asked));
    }
}
