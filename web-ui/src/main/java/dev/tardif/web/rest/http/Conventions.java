package dev.tardif.web.rest.http;

import dev.tardif.web.rest.json.Listing;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Tells the OpenAPI document, when it is built, what holds for all routes: tokens, problems, constants and required fields. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class Conventions implements OASFilter {
    private static final String SCHEMAS = "#/components/schemas/";

    private final IndexView index;

    public Conventions(IndexView index) {
        this.index = index;
    }

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(
                            name -> name.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList());
        }
        return schema;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        APIResponse success = operation.getResponses().getAPIResponse("200");
        for (AnnotationInstance status : index.getAnnotations(ResponseStatus.class)) {
            if (status.target().asMethod().name().equals(operation.getOperationId())) {
                String code = Integer.toString(status.value().asInt());
                operation.getResponses().removeAPIResponse("200");
                operation
                        .getResponses()
                        .addAPIResponse(
                                code,
                                success.description(Response.Status.fromStatusCode(
                                                status.value().asInt())
                                        .getReasonPhrase()));
            }
        }
        operation.getResponses().removeAPIResponse("400");
        operation.getResponses().addAPIResponse("default", problem());
        return operation;
    }

    private static APIResponse problem() {
        return OASFactory.createAPIResponse()
                .description("What went wrong.")
                .content(OASFactory.createContent()
                        .addMediaType(
                                Problems.MEDIA_TYPE,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref("Problem"))));
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"));
        api.getComponents()
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"))
                .addSecurityScheme(
                        "password",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("basic"));
        Map<String, Schema> schemas = api.getComponents().getSchemas();
        for (AnnotationInstance named :
                index.getAnnotations(org.eclipse.microprofile.openapi.annotations.media.Schema.class)) {
            Schema schema = named.value("name") == null
                    ? null
                    : schemas.get(named.value("name").asString());
            if (schema != null && schema.getProperties() != null) {
                schema.setRequired(required(named.target().asClass().name().toString()));
            }
        }
        nameLists(api);
    }

    /** The scanner names a list after Java's classes. It gets its items' name instead, such as StudyList. */
    private static void nameLists(OpenAPI api) {
        Map<String, String> names = new HashMap<>();
        Map.copyOf(api.getComponents().getSchemas()).forEach((name, schema) -> {
            if (name.startsWith(Listing.class.getSimpleName())) {
                String better = Objects.requireNonNull(schema.getProperties().get("items"))
                                .getItems()
                                .getRef()
                                .replace(SCHEMAS, "")
                        + "List";
                api.getComponents().removeSchema(name);
                api.getComponents().addSchema(better, schema.required(required(Listing.class.getName())));
                names.put(SCHEMAS + name, SCHEMAS + better);
            }
        });
        api.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .flatMap(operation -> operation.getResponses().getAPIResponses().values().stream())
                .filter(response -> response.getContent() != null)
                .flatMap(response -> response.getContent().getMediaTypes().values().stream())
                .map(MediaType::getSchema)
                .filter(schema -> schema != null && names.containsKey(schema.getRef()))
                .forEach(schema -> schema.setRef(names.get(schema.getRef())));
    }

    private static List<String> required(String record) {
        try {
            return Arrays.stream(Class.forName(record).getRecordComponents())
                    .filter(JsonBodies::isRequired)
                    .map(RecordComponent::getName)
                    .toList();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
