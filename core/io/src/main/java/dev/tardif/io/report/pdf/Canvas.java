package dev.tardif.io.report.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.util.Matrix;

/** One page, to draw on. Text is placed by the top of its line. */
final class Canvas {
    static final double WIDTH = PDRectangle.A4.getWidth();
    static final double HEIGHT = PDRectangle.A4.getHeight();

    private final PDPage page = new PDPage(PDRectangle.A4);
    private final PDPageContentStream stream;
    private final PDExtendedGraphicsState translucent = new PDExtendedGraphicsState();

    private interface Drawing {
        void draw() throws IOException;
    }

    Canvas(PDDocument document) {
        document.addPage(page);
        translucent.setNonStrokingAlphaConstant(0.2f);
        try {
            stream = new PDPageContentStream(document, page);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void text(Pen pen, String words, double x, double top) {
        turned(pen, words, x, top + 0.97 * pen.size(), 0);
    }

    void right(Pen pen, String words, double x, double top) {
        text(pen, words, x - pen.width(words), top);
    }

    void centred(Pen pen, String words, double x, double top) {
        text(pen, words, x - pen.width(words) / 2, top);
    }

    /** Writes lines one under another, and returns where they end. */
    double lines(Pen pen, List<String> lines, double x, double top) {
        for (int line = 0; line < lines.size(); line++) {
            text(pen, lines.get(line), x, top + line * pen.leading());
        }
        return top + lines.size() * pen.leading();
    }

    /** Writes from a point of the baseline, at an angle anticlockwise. */
    void turned(Pen pen, String words, double x, double baseline, double degrees) {
        if (words.isEmpty()) {
            return;
        }
        draw(() -> {
            fillWith(pen.colour());
            stream.beginText();
            stream.setFont(pen.face().font(), (float) pen.size());
            stream.setTextMatrix(Matrix.getRotateInstance(Math.toRadians(degrees), (float) x, up(baseline)));
            stream.showText(pen.face().printable(words));
            stream.endText();
        });
    }

    void box(int colour, double x, double top, double width, double height) {
        draw(() -> {
            fillWith(colour);
            stream.addRect((float) x, up(top + height), (float) width, (float) height);
            stream.fill();
        });
    }

    /** Joins points, given as x and y in turn. */
    void line(int colour, double thickness, double... points) {
        stroke(colour, thickness, new float[0], points);
    }

    void dashed(int colour, double thickness, double... points) {
        stroke(colour, thickness, new float[] {3.5f, 2.5f}, points);
    }

    private void stroke(int colour, double thickness, float[] dashes, double[] points) {
        draw(() -> {
            stream.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
            stream.setLineWidth((float) thickness);
            stream.setLineJoinStyle(1);
            stream.setLineDashPattern(dashes, 0);
            path(points);
            stream.stroke();
        });
    }

    void shape(int colour, double... points) {
        draw(() -> {
            fillWith(colour);
            path(points);
            stream.fill();
        });
    }

    /** Fills a shape through which the rest shows. */
    void wash(int colour, double... points) {
        draw(() -> {
            stream.saveGraphicsState();
            stream.setGraphicsStateParameters(translucent);
            shape(colour, points);
            stream.restoreGraphicsState();
        });
    }

    /** Draws a dot, whose shape tells series apart without their colours. */
    void mark(int series, int colour, double x, double y, double radius) {
        int corners = new int[] {16, 4, 3, 4, 3}[series % 5];
        double start = Math.PI * new double[] {0, 0.25, -0.5, 0, 0.5}[series % 5];
        double reach = corners > 4 ? radius : 1.3 * radius;
        double[] points = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            points[2 * corner] = x + reach * Math.cos(start + 2 * Math.PI * corner / corners);
            points[2 * corner + 1] = y + reach * Math.sin(start + 2 * Math.PI * corner / corners);
        }
        shape(colour, points);
    }

    PDPageXYZDestination place(double top) {
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(page);
        place.setTop((int) up(top));
        return place;
    }

    void link(PDPageXYZDestination target, double x, double top, double width, double height) {
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        PDAnnotationLink link = new PDAnnotationLink();
        link.setBorderStyle(none);
        link.setDestination(target);
        link.setRectangle(new PDRectangle((float) x, up(top + height), (float) width, (float) height));
        draw(() -> page.getAnnotations().add(link));
    }

    void close() {
        draw(stream::close);
    }

    private void path(double[] points) throws IOException {
        stream.moveTo((float) points[0], up(points[1]));
        for (int at = 2; at < points.length; at += 2) {
            stream.lineTo((float) points[at], up(points[at + 1]));
        }
    }

    private void fillWith(int colour) throws IOException {
        stream.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    }

    private static float part(int colour, int shift) {
        return ((colour >> shift) & 255) / 255f;
    }

    private static float up(double top) {
        return (float) (HEIGHT - top);
    }

    private static void draw(Drawing drawing) {
        try {
            drawing.draw();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
