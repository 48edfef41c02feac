package dev.tardif.web.rest.http;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** A file that comes as the body of a request, with its name and reading options in the query. */
public class Arrival {
    @QueryParam("fileName")
    @DefaultValue("data")
    @Parameter(description = "What the file is called.")
    String fileName = "";

    @QueryParam("read")
    @Parameter(description = "A reading option, as OPTION=VALUE. It may be repeated.")
    List<String> read = List.of();

    @HeaderParam(HttpHeaders.CONTENT_TYPE)
    @Parameter(hidden = true)
    @Nullable
    String contentType;

    public String fileName() {
        return fileName;
    }

    public Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>();
        for (String pair : read) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || options.put(parts[0], parts[1]) != null) {
                throw new Rejection(
                        400,
                        "read takes OPTION=VALUE, once for each option, not \"{0}\".",
                        "read attend OPTION=VALEUR, une fois par option, et non « {0} ».",
                        pair);
            }
        }
        return options;
    }

    /** Streams the body to a file, which lasts as long as the work on it. */
    public <T> T spool(InputStream body, Function<Path, T> work) throws IOException {
        if (contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw new Rejection(
                    415,
                    "Send the file's own bytes as the body, not a form.",
                    "Envoyez les octets du fichier comme corps, et non un formulaire.");
        }
        Path file = Files.createTempFile("tardif-", ".upload");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                byte[] buffer = new byte[1 << 16];
                for (int count = next(body, buffer); count >= 0; count = next(body, buffer)) {
                    out.write(buffer, 0, count);
                }
            }
            return work.apply(file);
        } finally {
            Files.delete(file);
        }
    }

    /** A sender who goes away is no fault of the server's, unlike a disk that is full. */
    private static int next(InputStream body, byte[] buffer) {
        try {
            return body.read(buffer);
        } catch (IOException cutOff) {
            throw new Rejection(
                    400,
                    "The file did not arrive whole, or is over the limit of 2 GB. Nothing was kept.",
                    "Le fichier n'est pas arrivé en entier, ou dépasse la limite de 2 Go. Rien n'a été conservé.");
        }
    }
}
