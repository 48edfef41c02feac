package dev.tardif.web.rest;

import dev.tardif.persistence.Department;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.SignOffJson;
import dev.tardif.web.rest.json.StudyJson;
import dev.tardif.web.rest.json.VersionJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The decisions on a study, and its versions. */
@Path("/")
@Tag(name = "Sign-off")
@Produces(MediaType.APPLICATION_JSON)
public class SignOffResource {
    private final Department department;
    private final Caller caller;

    SignOffResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @GET
    @Path("studies/{id}/sign-off")
    @Operation(summary = "Get the checks, the changes and the decisions that the caller may take")
    public SignOffJson getSignOff(@PathParam("id") long id) {
        return SignOffJson.of(department.signOffs().get(caller.user(), id));
    }

    @POST
    @Path("studies/{id}/submit")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Freeze a draft for review (actuary)")
    public StudyJson submit(@PathParam("id") long id, SignOffJson.Deciding body) {
        return StudyJson.of(department.signOffs().submit(caller.user(), id, body.revision(), body.commentOrNone()));
    }

    @POST
    @Path("studies/{id}/take-back")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Return one's own submission to draft (actuary)")
    public StudyJson takeBack(@PathParam("id") long id, SignOffJson.Deciding body) {
        return StudyJson.of(department.signOffs().takeBack(caller.user(), id, body.revision(), body.commentOrNone()));
    }

    @POST
    @Path("studies/{id}/request-changes")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Return a submission to draft, with a comment (reviewer, approver)")
    public StudyJson requestChanges(@PathParam("id") long id, SignOffJson.Deciding body) {
        return StudyJson.of(
                department.signOffs().requestChanges(caller.user(), id, body.revision(), body.commentOrNone()));
    }

    @POST
    @Path("studies/{id}/review")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Mark someone else's submission as reviewed (reviewer)")
    public StudyJson review(@PathParam("id") long id, SignOffJson.Deciding body) {
        return StudyJson.of(department.signOffs().review(caller.user(), id, body.revision(), body.commentOrNone()));
    }

    @POST
    @Path("studies/{id}/approve")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Approve and seal someone else's reviewed version (approver)")
    public StudyJson approve(@PathParam("id") long id, SignOffJson.Approving body) {
        return StudyJson.of(department
                .signOffs()
                .approve(
                        caller.user(),
                        id,
                        body.revision(),
                        body.password(),
                        Objects.requireNonNullElse(body.comment(), "")));
    }

    @GET
    @Path("studies/{id}/versions")
    @Operation(summary = "List a study's versions, newest first")
    public Listing<VersionJson> listVersions(@PathParam("id") long id, @BeanParam Window window) {
        return Listing.of(department.versions().list(caller.user(), id, window.paging()), VersionJson::of);
    }

    @GET
    @Path("studies/{id}/versions/{version}")
    @Operation(summary = "Get what a version holds")
    public VersionJson.Content getVersion(@PathParam("id") long id, @PathParam("version") int version) {
        return VersionJson.Content.of(department.versions().snapshot(caller.user(), id, version));
    }
}
