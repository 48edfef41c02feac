package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import dev.tardif.api.Text;
import dev.tardif.io.report.Report;
import dev.tardif.web.ui.look.Preferences;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes links that save a file. */
public final class Downloads {
    private Downloads() {}

    /** Writes a file's bytes. It runs when the link is followed, where there is no current user. */
    @FunctionalInterface
    public interface Writer {
        void write(OutputStream out) throws IOException;
    }

    /** Returns links to a report in each format, in the reader's language. It is made when one is followed. */
    public static Anchor[] reports(String name, Supplier<Report> report) {
        Locale locale = Preferences.current().locale();
        String stem = name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
        Function<Report.Format, Anchor> link = format -> link(
                format == Report.Format.PDF
                        ? Text.of("PDF report", "Rapport PDF")
                        : Text.of("Excel workbook", "Classeur Excel"),
                stem + "." + format.extension(),
                out -> out.write(report.get().bytes(format, locale)));
        return Stream.of(Report.Format.values()).map(link).toArray(Anchor[]::new);
    }

    public static Anchor link(Text words, String fileName, Writer writer) {
        // RFC 8187: the name may hold quotes, accents or line ends, none of which may reach the header as they are.
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        DownloadHandler handler = download -> {
            download.setContentType("application/octet-stream");
            download.getResponse().setHeader("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
            writer.write(download.getOutputStream());
        };
        Anchor link = new Anchor(handler, say(words));
        link.setRouterIgnore(true);
        return link;
    }
}
