package dev.tardif.web.rest;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.io.json.DescriptorJson;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.web.host.Plugins;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.DatasetJson;
import dev.tardif.web.rest.json.EngineJson;
import dev.tardif.web.rest.json.Listing;
import dev.tardif.web.rest.json.StudyJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What can be run, and on what. */
@Path("/")
@Tag(name = "Methods")
@Produces(MediaType.APPLICATION_JSON)
public class MethodResource {
    private final Department department;
    private final Caller caller;
    private final Plugins plugins;

    MethodResource(Department department, Caller caller, Plugins plugins) {
        this.department = department;
        this.caller = caller;
        this.plugins = plugins;
    }

    @GET
    @Path("methods")
    @Operation(summary = "List the methods, with their inputs and parameters")
    public Listing<EngineJson> listMethods(@BeanParam Window window) {
        return Listing.of(window.of(plugins.catalog().methods()), MethodResource::json);
    }

    @GET
    @Path("methods/{method}")
    @Operation(summary = "Get a method, as tardif methods gives it")
    public EngineJson getMethod(@PathParam("method") String method) {
        try {
            return json(plugins.catalog().method(method));
        } catch (Refusal unknown) {
            throw new NotFound("{0}", "{0}", unknown.text());
        }
    }

    @GET
    @Path("input-roles")
    @Operation(summary = "List the roles that a dataset may fill, with their reading options")
    public Listing<DatasetJson.InputRole> listInputRoles(@BeanParam Window window) {
        return Listing.of(window.of(department.datasets().roles()), DatasetJson.InputRole::of);
    }

    @GET
    @Path("studies/{id}/methods")
    @Operation(summary = "List the methods that a study's data allows, and what the others lack")
    public Listing<StudyJson.Fit> listStudyMethods(@PathParam("id") long id, @BeanParam Window window) {
        Inputs data = department.datasets().inputs(caller.user(), id);
        return Listing.of(window.of(plugins.catalog().methods()), method -> {
            Descriptor descriptor = method.descriptor();
            List<String> missing = Derivation.missing(descriptor, data).stream()
                    .map(Role::name)
                    .toList();
            return new StudyJson.Fit(descriptor.id(), descriptor.name(), missing.isEmpty(), missing);
        });
    }

    private static EngineJson json(InstalledMethod method) {
        return new EngineJson(json -> DescriptorJson.write(method, json));
    }
}
