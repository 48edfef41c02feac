package dev.tardif.web.rest.http;

import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/** The part of a list that a request asks for. */
public class Window {
    @QueryParam("offset")
    @DefaultValue("0")
    @Parameter(description = "How many items to pass over.")
    int offset;

    @QueryParam("limit")
    @DefaultValue("100")
    @Parameter(description = "The most items to give, up to 1000.")
    int limit;

    public Paging paging() {
        return new Paging(offset, limit);
    }

    /** Cuts a list that is whole in memory. */
    public <T> Page<T> of(List<T> all) {
        Paging paging = paging();
        return new Page<>(
                all.stream().skip(paging.offset()).limit(paging.limit()).toList(), all.size());
    }
}
