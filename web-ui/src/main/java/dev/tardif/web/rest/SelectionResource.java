package dev.tardif.web.rest;

import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.json.MovementJson;
import dev.tardif.web.rest.json.RunJson;
import dev.tardif.web.rest.json.SelectedJson;
import dev.tardif.web.rest.json.SelectionJson;
import jakarta.ws.rs.Consumes;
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

/** The selection, and the movement that it makes. */
@Path("/")
@Tag(name = "Selection")
@Produces(MediaType.APPLICATION_JSON)
public class SelectionResource {
    private final Department department;
    private final Caller caller;

    SelectionResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @GET
    @Path("studies/{id}/selection")
    @Operation(summary = "Get the selection and what it gives")
    public SelectionJson.State getSelection(@PathParam("id") long id) {
        return json(id, department.selections().get(caller.user(), id));
    }

    @PUT
    @Path("studies/{id}/selection")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Save the selection (actuary)")
    public SelectionJson.State saveSelection(@PathParam("id") long id, SelectionJson.Edit body) {
        return json(
                id,
                department
                        .selections()
                        .save(
                                caller.user(),
                                id,
                                body.revision(),
                                body.selection().toSelection()));
    }

    @POST
    @Path("studies/{id}/selection/preview")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Work a selection out without saving it")
    public SelectedJson previewSelection(@PathParam("id") long id, SelectionJson body) {
        Selection selection = body.toSelection();
        return SelectedJson.of(
                department.selections().preview(caller.user(), id, selection),
                department.selections().discounted(caller.user(), id, selection));
    }

    @GET
    @Path("studies/{id}/movement")
    @Operation(summary = "Get the movement from the last signed reserve")
    public MovementJson.State getMovement(@PathParam("id") long id) {
        return MovementJson.State.of(department.movements().get(caller.user(), id));
    }

    @POST
    @Path("studies/{id}/movement/explain")
    @ResponseStatus(202)
    @Operation(summary = "Start the runs that tell experience apart from changed assumptions (actuary)")
    public RunJson.Batch explainMovement(@PathParam("id") long id) {
        return new RunJson.Batch(
                department.movements().explain(caller.user(), id).stream()
                        .map(RunJson::of)
                        .toList(),
                List.of());
    }

    private SelectionJson.State json(long study, SelectionState state) {
        return SelectionJson.State.of(
                state, selection -> department.selections().discounted(caller.user(), study, selection));
    }
}
