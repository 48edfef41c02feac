package dev.tardif.web.rest;

import dev.tardif.web.host.Plugins;
import dev.tardif.web.rest.http.Caller;
import dev.tardif.web.rest.http.MethodSchemas;
import dev.tardif.web.rest.json.ProblemJson;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The description of the API. */
@Path("/")
@Tag(name = "Description")
public class OpenApiResource {
    private final OpenApiDocumentService documents;
    private final Plugins plugins;
    private final Caller caller;

    OpenApiResource(OpenApiDocumentService documents, Plugins plugins, Caller caller) {
        this.documents = documents;
        this.plugins = plugins;
        this.caller = caller;
    }

    @GET
    @Path("openapi")
    @Produces(MediaType.APPLICATION_JSON)
    @PermitAll
    @SecurityRequirements
    @Operation(summary = "Get this document")
    @APIResponse(responseCode = "200", description = "OK")
    @APIResponse(
            responseCode = "default",
            description = "What went wrong.",
            content = @Content(schema = @Schema(implementation = ProblemJson.class)))
    public Response getOpenApi() throws IOException {
        byte[] built = documents.getDocument(OpenApiFilter.DEFAULT_DOCUMENT_NAME, Format.JSON);
        return Response.ok(MethodSchemas.addTo(built, plugins.catalog().methods(), caller.locale()))
                .build();
    }
}
