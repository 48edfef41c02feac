package dev.tardif.io.read;

import dev.tardif.api.Refusal;

/** The sizes past which a file is refused. */
final class Limits {
    static final long TEXT_BYTES = 2L << 30;
    static final int LINE_BYTES = 1 << 20;
    static final int WORKBOOK_BYTES = 100 << 20;
    static final long UNPACKED_WORKBOOK_BYTES = 1L << 30;
    static final int COLUMNS = 16_384;

    private Limits() {}

    static Refusal text() {
        return new Refusal(
                "The text is over the limit of 2 GB, unpacked.",
                "Le texte dépasse la limite de 2 Go, une fois décompressé.");
    }

    static Refusal line(long line) {
        return new Refusal("Line {0} is over the limit of 1 MB.", "La ligne {0} dépasse la limite de 1 Mo.", line);
    }

    static Refusal workbook() {
        return new Refusal(
                "The workbook is over the limit of 100 MB. Save the table as CSV.",
                "Le classeur dépasse la limite de 100 Mo. Enregistrez le tableau au format CSV.");
    }

    static Refusal unpackedWorkbook() {
        return new Refusal(
                "The workbook is over the limit of 1 GB, unpacked. Save the table as CSV.",
                "Le classeur dépasse la limite de 1 Go, une fois décompressé. Enregistrez le tableau au format CSV.");
    }

    static Refusal columns(int line) {
        return new Refusal(
                "Line {0} is over the limit of 16,384 columns.",
                "La ligne {0} dépasse la limite de 16 384 colonnes.", line);
    }
}
