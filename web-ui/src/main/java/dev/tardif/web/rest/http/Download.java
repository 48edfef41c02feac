package dev.tardif.web.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.function.Consumer;

/** Answers with a file. The rights must have been checked before, since the status leaves ahead of the bytes. */
public final class Download {
    public static final String CSV = "text/csv;charset=UTF-8";

    private Download() {}

    public static Response of(String fileName, String mediaType, Consumer<OutputStream> writer) {
        return Response.ok((StreamingOutput) writer::accept, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(fileName))
                .build();
    }

    /** Answers with a file that is made first, so that a refusal can still be told. */
    public static Response of(String fileName, String mediaType, byte[] bytes) {
        return Response.ok(bytes, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(fileName))
                .build();
    }

    /** RFC 6266: the name itself is percent-encoded, and a plain likeness serves the clients that cannot read that. */
    static String disposition(String fileName) {
        String encoded = URLEncoder.encode(fileName, UTF_8).replace("+", "%20").replace("*", "%2A");
        return "attachment; filename=\"" + fileName.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                + encoded;
    }
}
