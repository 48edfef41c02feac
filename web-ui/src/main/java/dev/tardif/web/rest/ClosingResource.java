package dev.tardif.web.rest;

import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.io.json.AnalysisJson;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.selection.CorrelationEstimate;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.ClosingJson;
import dev.tardif.web.rest.json.DependenceJson;
import dev.tardif.web.rest.json.EngineJson;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.RunJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Closings, their totals, and the roll forward. */
@Path("/")
@Tag(name = "Closings")
@Produces(MediaType.APPLICATION_JSON)
public class ClosingResource {
    private final Department department;
    private final Caller caller;

    ClosingResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @GET
    @Path("closings")
    @Operation(summary = "List the closings, latest first")
    public Listing<ClosingJson> listClosings(@BeanParam Window window) {
        return Listing.of(department.closings().list(caller.user(), window.paging()), ClosingJson::of);
    }

    @POST
    @Path("closings")
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Open a closing (actuary)")
    public ClosingJson createClosing(ClosingJson.New body) {
        return ClosingJson.of(department.closings().create(caller.user(), body.name(), body.valuation()));
    }

    @GET
    @Path("closings/{id}")
    @Operation(summary = "Get a closing")
    public ClosingJson getClosing(@PathParam("id") long id) {
        return ClosingJson.of(department.closings().get(caller.user(), id));
    }

    @PUT
    @Path("closings/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename a closing (actuary)")
    public ClosingJson renameClosing(@PathParam("id") long id, ClosingJson.Edit body) {
        return ClosingJson.of(department.closings().rename(caller.user(), id, body.revision(), body.name()));
    }

    @DELETE
    @Path("closings/{id}")
    @Operation(summary = "Delete a closing that has no study (actuary)")
    public void deleteClosing(@PathParam("id") long id) {
        department.closings().delete(caller.user(), id);
    }

    @GET
    @Path("closings/{id}/overview")
    @Operation(summary = "Get where each study stands, and the sum of their reserves")
    public ClosingJson.Overview getClosingOverview(@PathParam("id") long id) {
        return ClosingJson.Overview.of(department.overviews().closing(caller.user(), id));
    }

    @GET
    @Path("closings/{id}/dependence")
    @Operation(summary = "Get the copula and the correlations between segments")
    public DependenceJson getDependence(@PathParam("id") long id) {
        // The revision is read first: an edit in between then makes it too old, never too new.
        long revision = department.closings().get(caller.user(), id).revision();
        return DependenceJson.of(revision, department.closings().dependence(caller.user(), id));
    }

    @PUT
    @Path("closings/{id}/dependence")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace the copula and the correlations (actuary)")
    public DependenceJson changeDependence(@PathParam("id") long id, DependenceJson body) {
        department.closings().setDependence(caller.user(), id, body.revision(), body.toDependence());
        return getDependence(id);
    }

    @GET
    @Path("closings/{id}/dependence/estimate")
    @Operation(summary = "Estimate correlations from the residuals of the studies' triangles, and save nothing")
    public DependenceJson.Estimate estimateDependence(@PathParam("id") long id) {
        List<Study> studies = department.overviews().closing(caller.user(), id).lines().stream()
                .map(ClosingOverview.Line::study)
                .toList();
        return DependenceJson.Estimate.of(CorrelationEstimate.of(caller.user(), studies, department.runs()));
    }

    @GET
    @Path("closings/{id}/total")
    @Operation(summary = "Get the distribution of the total best estimate, as tardif aggregate gives it")
    public EngineJson getTotal(@PathParam("id") long id) {
        Aggregation total = department.totals().of(caller.user(), id).orElseThrow(ClosingResource::noReserve);
        return new EngineJson(json -> AnalysisJson.write(total, json));
    }

    @POST
    @Path("closings/{id}/run-all")
    @ResponseStatus(202)
    @Operation(summary = "Start, in every draft, the runs that wait, are stale or have failed (actuary)")
    public RunJson.Batch runClosing(@PathParam("id") long id) {
        return RunJson.Batch.of(department.runs().runClosing(caller.user(), id));
    }

    @POST
    @Path("closings/{id}/roll-forward")
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Open the next closing with this one's reading options, runs and selections (actuary)")
    public ClosingJson rollForward(@PathParam("id") long id, ClosingJson.New body) {
        return ClosingJson.of(department.rollForward().from(caller.user(), id, body.name(), body.valuation()));
    }

    static Conflict noReserve() {
        return new Conflict("No study has a reserve yet.", "Aucune étude n'a encore de provision.");
    }
}
