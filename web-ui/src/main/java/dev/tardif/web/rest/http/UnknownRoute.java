package dev.tardif.web.rest.http;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A path that no resource takes falls to the servlets, where Vaadin would answer it with a page. */
@WebServlet("/api/*")
public class UnknownRoute extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(404);
        response.setContentType(Problems.MEDIA_TYPE);
        response.getOutputStream()
                .write(Problems.body(
                        404, Problems.NO_ROUTE, null, Caller.language(request.getHeader("Accept-Language"))));
    }
}
