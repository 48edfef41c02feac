package dev.tardif.web.ui.shell;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.HttpStatusCode;
import dev.tardif.persistence.store.NotFound;

/** What an address that leads nowhere shows. */
public final class UnknownPage extends AppPage implements HasErrorParameter<NotFoundException> {
    public UnknownPage(Workbench workbench) {
        super(workbench);
    }

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
        return HttpStatusCode.NOT_FOUND.getCode();
    }

    @Override
    protected void draw() {
        throw new NotFound("There is no such page.", "Cette page n'existe pas.");
    }
}
