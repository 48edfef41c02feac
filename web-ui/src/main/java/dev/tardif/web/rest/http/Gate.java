package dev.tardif.web.rest.http;

import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.web.rest.json.RunJson;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Stands before and after every route. */
class Gate {
    private final Caller caller;

    Gate(Caller caller) {
        this.caller = caller;
    }

    /** Runs before the body is read. A misspelt filter is refused, since ignoring it would answer another question. */
    @ServerRequestFilter
    void admit(ResourceInfo resource, UriInfo address) {
        Method route = resource.getResourceMethod();
        if (!route.isAnnotationPresent(PermitAll.class)) {
            caller.user();
        }
        Set<String> known = queryParameters(route);
        for (String name : address.getQueryParameters().keySet()) {
            if (!name.isEmpty() && !known.contains(name)) {
                throw new Rejection(
                        400,
                        Names.unknown(Text.of("query parameter", "paramètre de requête"), name, known)
                                .text());
            }
        }
    }

    private static Set<String> queryParameters(Method route) {
        return Arrays.stream(route.getParameters())
                .<AnnotatedElement>flatMap(parameter -> parameter.isAnnotationPresent(BeanParam.class)
                        ? Arrays.stream(parameter.getType().getDeclaredFields())
                        : Stream.of(parameter))
                .map(element -> element.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @ServerResponseFilter
    void complete(ContainerResponseContext response) {
        if (response.getStatus() == 202 && response.getEntity() instanceof RunJson run) {
            response.getHeaders().putSingle(HttpHeaders.LOCATION, "/api/v1/runs/" + run.id());
        }
    }
}
