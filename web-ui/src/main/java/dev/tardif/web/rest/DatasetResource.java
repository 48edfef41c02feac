package dev.tardif.web.rest;

import dev.tardif.io.archive.DataFile;
import dev.tardif.io.json.ReadingJson;
import dev.tardif.io.read.Reading;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.web.rest.http.Arrival;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.Download;
import dev.tardif.web.rest.http.Rejection;
import dev.tardif.web.rest.http.Window;
import dev.tardif.web.rest.json.DatasetJson;
import dev.tardif.web.rest.json.EngineJson;
import dev.tardif.web.rest.json.Listing;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** A study's data. The rights are checked before a file is taken in, as well as after. */
@Path("/")
@Tag(name = "Datasets")
@Produces(MediaType.APPLICATION_JSON)
public class DatasetResource {
    private final Department department;
    private final Caller caller;

    DatasetResource(Department department, Caller caller) {
        this.department = department;
        this.caller = caller;
    }

    @GET
    @Path("studies/{id}/datasets")
    @Operation(summary = "List a study's datasets")
    public Listing<DatasetJson> listDatasets(@PathParam("id") long id, @BeanParam Window window) {
        return Listing.of(window.of(department.datasets().list(caller.user(), id)), DatasetJson::of);
    }

    @POST
    @Path("studies/{id}/datasets")
    @ResponseStatus(201)
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Load a file for a role, or for the dataset that waits for one (actuary)")
    public DatasetJson addDataset(
            @PathParam("id") long id,
            @QueryParam("role") @Parameter(required = true) @Nullable String role,
            @BeanParam Arrival arrival,
            InputStream body)
            throws IOException {
        department.studies().checkEditable(caller.user(), id);
        String filled = needed(role, "role");
        return DatasetJson.of(arrival.spool(
                body,
                file -> department
                        .datasets()
                        .add(caller.user(), id, filled, arrival.fileName(), file, arrival.options())));
    }

    @POST
    @Path("studies/{id}/inspection")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "See how a file would be understood, as tardif inspect does, and keep nothing (actuary)")
    public EngineJson inspectFile(
            @PathParam("id") long id,
            @QueryParam("role") @Parameter(description = "By default, it is guessed.") @Nullable String role,
            @BeanParam Arrival arrival,
            InputStream body)
            throws IOException {
        department.studies().checkEditable(caller.user(), id);
        Reading reading = arrival.spool(
                body,
                file -> department
                        .datasets()
                        .inspect(caller.user(), id, role, arrival.fileName(), file, arrival.options()));
        return new EngineJson(json -> ReadingJson.write(arrival.fileName(), reading, json));
    }

    @GET
    @Path("datasets/{id}/versions/{version}/inspection")
    @Operation(summary = "See how a loaded file was understood, and what it holds")
    public EngineJson inspectDataset(@PathParam("id") long id, @PathParam("version") int version) {
        String name =
                department.datasets().version(caller.user(), id, version).file().fileName();
        Reading reading = department.datasets().reading(caller.user(), id, version);
        return new EngineJson(json -> ReadingJson.write(name, reading, json));
    }

    @GET
    @Path("datasets/{id}")
    @Operation(summary = "Get a dataset")
    public DatasetJson getDataset(@PathParam("id") long id) {
        return DatasetJson.of(department.datasets().get(caller.user(), id));
    }

    @DELETE
    @Path("datasets/{id}")
    @Operation(summary = "Take a dataset out of use (actuary)")
    public void withdrawDataset(
            @PathParam("id") long id,
            @QueryParam("version")
                    @Parameter(required = true, description = "The version that the caller saw.")
                    @Nullable
                    Integer version) {
        department.datasets().withdraw(caller.user(), id, needed(version, "version"));
    }

    @PUT
    @Path("datasets/{id}/options")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Read the current file with other options, as a new version (actuary)")
    public DatasetJson rereadDataset(@PathParam("id") long id, DatasetJson.Rereading body) {
        return DatasetJson.of(department
                .datasets()
                .reread(caller.user(), id, body.version(), body.options().values()));
    }

    @GET
    @Path("datasets/{id}/versions")
    @Operation(summary = "List a dataset's versions, newest first")
    public Listing<DatasetJson.Loaded> listDatasetVersions(@PathParam("id") long id, @BeanParam Window window) {
        return Listing.of(department.datasets().versions(caller.user(), id, window.paging()), DatasetJson.Loaded::of);
    }

    @POST
    @Path("datasets/{id}/versions")
    @ResponseStatus(201)
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Load a corrected file, read as the last one was unless options are given (actuary)")
    public DatasetJson correctDataset(
            @PathParam("id") long id,
            @QueryParam("version")
                    @Parameter(required = true, description = "The version that the caller saw.")
                    @Nullable
                    Integer version,
            @BeanParam Arrival arrival,
            InputStream body)
            throws IOException {
        StudyDataset dataset = department.datasets().get(caller.user(), id);
        department.studies().checkEditable(caller.user(), dataset.studyId());
        int seen = needed(version, "version");
        Map<String, String> options = arrival.options().isEmpty() ? dataset.options() : arrival.options();
        return DatasetJson.of(arrival.spool(
                body,
                file -> department.datasets().correct(caller.user(), id, seen, arrival.fileName(), file, options)));
    }

    @GET
    @Path("datasets/{id}/versions/{version}/file")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Download a file, byte for byte as it was loaded")
    public Response downloadDataset(@PathParam("id") long id, @PathParam("version") int version) {
        User user = caller.user();
        DataFile file = department.datasets().version(user, id, version).file();
        return Download.of(
                file.fileName(),
                MediaType.APPLICATION_OCTET_STREAM,
                out -> department.datasets().download(user, id, version, out));
    }

    private static <T> T needed(@Nullable T value, String name) {
        if (value == null) {
            throw new Rejection(
                    400, "The query parameter {0} is needed.", "Le paramètre de requête {0} est obligatoire.", name);
        }
        return value;
    }
}
