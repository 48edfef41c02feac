package dev.tardif.io.read;

import static dev.tardif.io.read.Read.refuses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Role;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final Workbooks BOOK = Workbooks.of("Paid", List.of(List.of("AY", 1), List.of(2020, 5)));

    @Test
    void aFileThatIsTooLargeIsRefusedByItsSize(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((2L << 30) + 1);
            refuses(() -> read(Source.of(file)), "2 GB");
            sparse.write(BOOK.xlsx());
            sparse.setLength((100 << 20) + 1);
            refuses(() -> read(Source.of(file)), "100 MB");
        }
    }

    @Test
    void aTextWithoutEnd() {
        refuses(
                () -> read(Source.of("endless", () -> new InputStream() {
                    @Override
                    public int read() {
                        return '\n';
                    }

                    @Override
                    public int read(byte[] buffer, int offset, int length) {
                        Arrays.fill(buffer, offset, offset + length, (byte) '1');
                        Arrays.fill(buffer, offset, offset + Math.min(1, length), (byte) '\n');
                        return length;
                    }
                })),
                "2 GB");
    }

    @Test
    void aLineWithoutEnd() {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.writeBytes(Read.gzip("origin,1\n2020,5\n".getBytes(UTF_8)));
        byte[] megabyte = Read.gzip("1".repeat(1 << 20).getBytes(UTF_8));
        for (int copy = 0; copy < 4096; copy++) {
            members.writeBytes(megabyte);
        }
        refuses(() -> Read.of(Role.TRIANGLE, members.toByteArray()), "Line 3", "1 MB");
        refuses(() -> Read.triangle("origin,1\n2020," + "1".repeat(1 << 20) + "\n"), "Line 2", "1 MB");
    }

    @Test
    void aWorkbookThatUnpacksWithoutEndIsRefusedWhateverItDeclares() {
        refuses(() -> Read.of(Role.TRIANGLE, declaring(BOOK.xlsx(), (1 << 30) + 1)), "over the limit of 1 GB");
        refuses(() -> Read.of(Role.TRIANGLE, declaring(BOOK.xlsx(), 10)), "more than it declares", "1 GB");
    }

    @Test
    void aWorkbookDoesNotExpandEntities() {
        Map<String, String> parts = BOOK.parts();
        parts.computeIfPresent(
                "xl/sharedStrings.xml", (name, xml) -> "<!DOCTYPE sst [<!ENTITY e 'AY'>]>" + xml.replace("AY", "&e;"));
        refuses(() -> Read.of(Role.TRIANGLE, Workbooks.zip(parts)), "damaged");
    }

    @Test
    void tooManyColumns() {
        refuses(() -> Read.triangle("origin" + ",1".repeat(16_384)), "16,384");
    }

    @Test
    void trianglesHaveSixHundredPeriodsASide() {
        String corners = "origin,development,value\n1970-01,1,5\n1970-01,%1$s,6\n%2$s,1,7";
        assertThat(Read.as(Role.TRIANGLE, corners.formatted(600, YearMonth.of(2019, 12)))
                        .developments())
                .isEqualTo(600);
        refuses(() -> Read.triangle(corners.formatted(601, YearMonth.of(2020, 1))), "601", "600");
    }

    @Test
    void pyramidsHaveAHundredAndSixty() {
        String oldest = "doc,occurrence,valuation,paid\n1980-Q1,1980-Q1,%s,5";
        assertThat(Read.as(Role.PYRAMID, oldest.formatted("2019-Q4")).periods()).isEqualTo(160);
        refuses(() -> Read.of(Role.PYRAMID, oldest.formatted("2020-Q1")), "161", "160");
    }

    private static void read(Source source) {
        DatasetReader.read(Role.TRIANGLE, source, ReadOptions.none());
    }

    /** Rewrites the unpacked size of the first entry, 24 bytes into the zip's directory. */
    private static byte[] declaring(byte[] zip, int size) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(bytes.getInt(zip.length - 6) + 24, size);
        return zip;
    }
}
