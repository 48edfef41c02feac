package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens a zip: an .xlsx workbook, or an archive of text files such as INSEE serves, each of which is a sheet. */
final class ZipBook {
    private static final int MOST_TEXTS = 200;

    private ZipBook() {}

    static Book open(byte[] bytes, ReadOptions options) {
        try {
            // The archive is in memory, and so holds nothing that needs closing.
            ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            checkSize(zip, entries);
            if (zip.getEntry("[Content_Types].xml") != null) {
                return XlsxSheet.open(bytes);
            }
            List<Sheet> texts = new ArrayList<>();
            for (ZipArchiveEntry entry : entries) {
                if (entry.getName().matches("(?i)(?!__MACOSX).*\\.(csv|tsv|txt)") && texts.size() < MOST_TEXTS) {
                    texts.addAll(TextSheet.readings(entry.getName(), () -> zip.getInputStream(entry), options));
                }
            }
            if (texts.isEmpty()) {
                throw Book.damaged();
            }
            return new Book(texts, Set.of());
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException malformed) {
            throw Book.damaged();
        }
    }

    /** The sizes that the entries declare refuse most at once; as those may lie, each is then held to its word. */
    private static void checkSize(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
        double declared = 0;
        for (ZipArchiveEntry entry : entries) {
            declared += (double) Math.max(0, entry.getSize());
        }
        if (declared > (double) Limits.UNPACKED_WORKBOOK_BYTES) {
            throw Limits.unpackedWorkbook();
        }
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            CRC32 checksum = new CRC32();
            try (InputStream in = zip.getInputStream(entry)) {
                long left = entry.getSize();
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    left -= read;
                    checksum.update(buffer, 0, read);
                    if (left < 0) {
                        throw new Refusal(
                                "The workbook unpacks to more than it declares, and so cannot be held to the limit of 1 GB.",
                                "Le classeur se décompresse au-delà de la taille qu'il annonce : la limite de 1 Go ne peut pas être garantie.");
                    }
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw Book.damaged();
            }
        }
    }
}
