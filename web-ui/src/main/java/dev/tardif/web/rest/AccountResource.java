package dev.tardif.web.rest;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.user.Tokens;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.PersonJson;
import dev.tardif.web.rest.json.StudyJson;
import dev.tardif.web.rest.json.TokenJson;
import dev.tardif.web.rest.json.UserJson;
import jakarta.annotation.security.PermitAll;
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
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** The caller's own account and tokens. */
@Path("/")
@Tag(name = "Account")
@Produces(MediaType.APPLICATION_JSON)
public class AccountResource {
    private final Department department;
    private final Caller caller;

    AccountResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @POST
    @Path("setup")
    @ResponseStatus(201)
    @PermitAll
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create the first user, with the secret of the set-up link as the token")
    public UserJson setUp(UserJson.First body) {
        return UserJson.of(department.users().setUp(caller.bearer(), body.login(), body.name(), body.password()));
    }

    @POST
    @Path("tokens")
    @ResponseStatus(201)
    @PermitAll
    @SecurityRequirement(name = "password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a token. It takes a login and password, so that a stolen token cannot renew itself")
    public TokenJson createToken(TokenJson.New body) {
        Tokens.Issued issued =
                department.tokens().create(caller.byPassword(), body.name(), Duration.ofDays(body.days()));
        return TokenJson.of(issued.token(), issued.secret());
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke one's own token or, for an admin, anyone's")
    public void revokeToken(@PathParam("id") long id) {
        department.tokens().revoke(caller.user(), id);
    }

    @GET
    @Path("me")
    @Operation(summary = "Get the token's owner")
    public UserJson getMe() {
        return UserJson.of(department.users().me(caller.user()));
    }

    @GET
    @Path("me/tokens")
    @Operation(summary = "List one's own tokens, newest first")
    public Listing<TokenJson> listMyTokens(@BeanParam Window window) {
        return Listing.of(department.tokens().mine(caller.user(), window.paging()), TokenJson::of);
    }

    @GET
    @Path("me/tasks")
    @Operation(summary = "List the studies that wait for the caller")
    public Listing<StudyJson.Waiting> listMyTasks(@BeanParam Window window) {
        return Listing.of(department.overviews().waitingFor(caller.user(), window.paging()), StudyJson.Waiting::of);
    }

    @PUT
    @Path("me/password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change one's own password")
    public void changePassword(UserJson.PasswordChange body) {
        department.users().changePassword(caller.user(), body.currentPassword(), body.password());
    }

    @GET
    @Path("people")
    @Operation(summary = "List the enabled users by name")
    public Listing<PersonJson> listPeople(@BeanParam Window window) {
        return Listing.of(department.users().colleagues(caller.user(), window.paging()), PersonJson::of);
    }
}
