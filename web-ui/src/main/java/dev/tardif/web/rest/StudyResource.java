package dev.tardif.web.rest;

import dev.tardif.persistence.Department;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.CommentJson;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.StudyJson;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Studies and their comments. */
@Path("/")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
public class StudyResource {
    private final Department department;
    private final Caller caller;

    StudyResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @GET
    @Path("closings/{id}/studies")
    @Operation(summary = "List a closing's studies by segment")
    public Listing<StudyJson> listStudies(@PathParam("id") long id, @BeanParam Window window) {
        return Listing.of(department.studies().list(caller.user(), id, window.paging()), StudyJson::of);
    }

    @POST
    @Path("closings/{id}/studies")
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Start a study (actuary)")
    public StudyJson createStudy(@PathParam("id") long id, StudyJson.New body) {
        return StudyJson.of(department.studies().create(caller.user(), id, body.segment()));
    }

    @GET
    @Path("studies/{id}")
    @Operation(summary = "Get a study")
    public StudyJson getStudy(@PathParam("id") long id) {
        return StudyJson.of(department.studies().get(caller.user(), id));
    }

    @DELETE
    @Path("studies/{id}")
    @Operation(summary = "Delete one's own draft, if it was never signed (actuary)")
    public void deleteStudy(@PathParam("id") long id) {
        department.studies().delete(caller.user(), id);
    }

    @PUT
    @Path("studies/{id}/owner")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Hand a study to an actuary (actuary, admin)")
    public StudyJson assignStudy(@PathParam("id") long id, StudyJson.Owner body) {
        return StudyJson.of(department.studies().assign(caller.user(), id, body.userId()));
    }

    @POST
    @Path("studies/{id}/reopen")
    @Operation(summary = "Open a new version of an approved study (actuary)")
    public StudyJson reopenStudy(@PathParam("id") long id) {
        return StudyJson.of(department.studies().reopen(caller.user(), id));
    }

    @GET
    @Path("studies/{id}/comments")
    @Operation(summary = "List the comments, oldest first")
    public Listing<CommentJson> listComments(@PathParam("id") long id, @BeanParam Window window) {
        return Listing.of(department.comments().list(caller.user(), id, window.paging()), CommentJson::of);
    }

    @POST
    @Path("studies/{id}/comments")
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Comment on a study (actuary, reviewer, approver)")
    public CommentJson addComment(@PathParam("id") long id, CommentJson.New body) {
        return CommentJson.of(department.comments().add(caller.user(), id, body.text()));
    }
}
