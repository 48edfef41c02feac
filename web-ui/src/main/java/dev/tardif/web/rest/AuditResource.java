package dev.tardif.web.rest;

import dev.tardif.io.archive.AuditMark;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.AuditFilter;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Download;
import dev.tardif.web.rest.http.Rejection;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.AuditJson;
import dev.tardif.web.rest.json.Listing;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The log, as far as it is open to the caller. */
@Path("/")
@Tag(name = "Audit")
@Produces(MediaType.APPLICATION_JSON)
public class AuditResource {
    private static final String LINES = "application/x-ndjson";

    private final Department department;
    private final Caller caller;

    AuditResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @GET
    @Path("audit")
    @Operation(summary = "List entries, newest first")
    public Listing<AuditJson> listAudit(@BeanParam Filter filter, @BeanParam Window window) {
        return Listing.of(department.audit().list(caller.user(), filter.toFilter(), window.paging()), AuditJson::of);
    }

    @GET
    @Path("audit/export")
    @Produces(LINES)
    @Operation(summary = "Download entries as JSON lines, oldest first, with all that their hashes cover")
    public Response exportAudit(@BeanParam Filter filter) {
        User user = caller.user();
        AuditFilter wanted = filter.toFilter();
        return Download.of("audit.jsonl", LINES, out -> department.audit().export(user, wanted, out));
    }

    @GET
    @Path("audit/verification")
    @Operation(summary = "Verify the whole chain of hashes")
    public AuditJson.Verdict verifyAudit(
            @QueryParam("mark")
                    @Parameter(
                            description = "An entry that a signed report prints, as NUMBER:HASH. It may be repeated.")
                    List<String> marks) {
        return AuditJson.Verdict.of(department
                .audit()
                .verify(caller.user(), marks.stream().map(AuditResource::mark).toList()));
    }

    private static AuditMark mark(String written) {
        if (!written.matches("\\d{1,18}:\\p{XDigit}{64}")) {
            throw new Rejection(
                    400,
                    "A mark is an entry's number, a colon and its hash of 64 characters.",
                    "Un repère est le numéro d'une entrée, deux-points et son empreinte de 64 caractères.");
        }
        String[] parts = written.split(":");
        return new AuditMark(Long.parseLong(parts[0]), parts[1].toLowerCase(Locale.ROOT));
    }

    /** Which entries are wanted. */
    public static class Filter {
        @QueryParam("closingId")
        @Nullable
        Long closingId;

        @QueryParam("studyId")
        @Nullable
        Long studyId;

        @QueryParam("actor")
        @Parameter(description = "A login.")
        @Nullable
        String actor;

        @QueryParam("action")
        @Nullable
        Action action;

        @QueryParam("from")
        @Parameter(description = "A time, or the start of a date in UTC. It is included.")
        @Nullable
        Instant from;

        @QueryParam("until")
        @Parameter(description = "A time, or the start of a date in UTC. It is left out.")
        @Nullable
        Instant until;

        AuditFilter toFilter() {
            return new AuditFilter(closingId, studyId, actor, action, from, until);
        }
    }
}
