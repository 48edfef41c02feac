package dev.tardif.web.rest;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.web.host.Plugins;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.PluginJson;
import dev.tardif.web.rest.json.RunJson;
import dev.tardif.web.rest.json.SegmentJson;
import dev.tardif.web.rest.json.SettingsJson;
import dev.tardif.web.rest.json.TokenJson;
import dev.tardif.web.rest.json.UserJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Users, segments, settings, plugins and jobs. */
@Path("/")
@Tag(name = "Administration")
@Produces(MediaType.APPLICATION_JSON)
public class AdministrationResource {
    private final Department department;
    private final Caller caller;
    private final Plugins plugins;

    AdministrationResource(Department department, Caller caller, Plugins plugins) {
        this.department = department;
        this.caller = caller;
        this.plugins = plugins;
    }

    @GET
    @Path("users")
    @Operation(summary = "List the users (admin)")
    public Listing<UserJson> listUsers(@BeanParam Window window) {
        return Listing.of(department.users().list(caller.user(), window.paging()), UserJson::of);
    }

    @POST
    @Path("users")
    @ResponseStatus(201)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a user (admin)")
    public UserJson createUser(UserJson.New body) {
        return UserJson.of(department
                .users()
                .create(caller.user(), body.login(), body.name(), Set.copyOf(body.roles()), body.password()));
    }

    @GET
    @Path("users/{id}")
    @Operation(summary = "Get a user (admin)")
    public UserJson getUser(@PathParam("id") long id) {
        return UserJson.of(department.users().get(caller.user(), id));
    }

    @PUT
    @Path("users/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change a user's name and roles (admin)")
    public UserJson changeUser(@PathParam("id") long id, UserJson.Edit body) {
        return UserJson.of(department.users().update(caller.user(), id, body.name(), Set.copyOf(body.roles())));
    }

    @PUT
    @Path("users/{id}/enabled")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Disable a user, or enable them again (admin)")
    public UserJson enableUser(@PathParam("id") long id, UserJson.Enabling body) {
        return UserJson.of(department.users().setEnabled(caller.user(), id, body.enabled()));
    }

    @PUT
    @Path("users/{id}/password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give a user a new password (admin)")
    public void resetPassword(@PathParam("id") long id, UserJson.PasswordReset body) {
        department.users().resetPassword(caller.user(), id, body.password());
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List everyone's tokens, newest first (admin)")
    public Listing<TokenJson> listTokens(@BeanParam Window window) {
        return Listing.of(department.tokens().list(caller.user(), window.paging()), TokenJson::of);
    }

    @GET
    @Path("segments")
    @Operation(summary = "List the segments that are open to the caller or, for an admin, all")
    public Listing<SegmentJson> listSegments(@BeanParam Window window) {
        return Listing.of(department.segments().list(caller.user(), window.paging()), SegmentJson::of);
    }

    @PUT
    @Path("segments/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename a segment (admin)")
    public SegmentJson renameSegment(@PathParam("id") long id, SegmentJson.Edit body) {
        return SegmentJson.of(department.segments().rename(caller.user(), id, body.name()));
    }

    @PUT
    @Path("segments/{id}/members")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Restrict a segment to named people, at every closing (admin)")
    public SegmentJson restrictSegment(@PathParam("id") long id, SegmentJson.Members body) {
        return SegmentJson.of(department.segments().restrict(caller.user(), id, Set.copyOf(body.userIds())));
    }

    @GET
    @Path("settings")
    @Operation(summary = "Get the department's rules")
    public SettingsJson getSettings() {
        return new SettingsJson(department.settings().separateApprover(caller.user()));
    }

    @PUT
    @Path("settings")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change the department's rules (admin)")
    public SettingsJson changeSettings(SettingsJson body) {
        department.settings().setSeparateApprover(caller.user(), body.separateApprover());
        return getSettings();
    }

    @GET
    @Path("plugins")
    @Operation(summary = "List the plugins, those that failed to load included (admin)")
    public Listing<PluginJson> listPlugins(@BeanParam Window window) {
        department.users().require(caller.user(), UserRole.ADMIN);
        return Listing.of(window.of(plugins.catalog().plugins()), PluginJson::of);
    }

    @POST
    @Path("plugins/rescan")
    @Operation(summary = "Read the plugin folders again (admin)")
    public Listing<PluginJson> rescanPlugins(@BeanParam Window window) {
        return Listing.of(window.of(plugins.rescan(caller.user()).plugins()), PluginJson::of);
    }

    @GET
    @Path("jobs")
    @Operation(summary = "List the runs of all studies: those under way, then the newest (admin)")
    public Listing<RunJson.Job> listJobs(@BeanParam Window window) {
        return Listing.of(department.runs().jobs(caller.user(), window.paging()), RunJson.Job::of);
    }
}
