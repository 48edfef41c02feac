package dev.tardif.io.read;

import dev.tardif.api.Parameter;
import dev.tardif.api.data.Column;
import java.util.Locale;

/** The standard columns of contracts, claims and movements. */
enum ClaimField {
    CLAIM_ID(Heading.CLAIM_ID, Column.Type.TEXT),
    CONTRACT_ID(Heading.CONTRACT_ID, Column.Type.TEXT),
    DOC_DATE(Heading.DOC, Column.Type.DATE),
    PREMIUM(Heading.PREMIUM, Column.Type.NUMBER),
    OCCURRENCE_DATE(Heading.ORIGIN, Column.Type.DATE),
    REPORT_DATE(Heading.REPORT, Column.Type.DATE),
    CLOSE_DATE(Heading.CLOSE, Column.Type.DATE),
    DATE(Heading.MOVEMENT_DATE, Column.Type.DATE),
    PAID(Heading.PAID, Column.Type.NUMBER),
    RECOURSE(Heading.RECOURSE, Column.Type.NUMBER),
    CASE_RESERVE(Heading.RESERVE, Column.Type.NUMBER);

    private final Heading heading;
    private final Column.Type type;

    ClaimField(Heading heading, Column.Type type) {
        this.heading = heading;
        this.type = type;
    }

    String standard() {
        return name().toLowerCase(Locale.ROOT);
    }

    Column.Type type() {
        return type;
    }

    /** The field's column under a header, or -1. */
    int find(Header header) {
        Parameter<String> option = switch (this) {
            case OCCURRENCE_DATE -> Option.ORIGIN;
            case DATE -> Option.VALUATION;
            case PAID, PREMIUM -> Option.VALUE;
            default -> null;
        };
        if (option != null && header.options().has(option)) {
            return header.find(option);
        }
        int column = header.find(standard(), heading);
        return column < 0 && this == PAID ? header.find(standard(), Heading.VALUE) : column;
    }
}
