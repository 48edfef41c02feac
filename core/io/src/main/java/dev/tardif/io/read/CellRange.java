package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a sheet that the user chose. Cells keep their lines and columns. */
final class CellRange implements Sheet {
    private static final Pattern FORM = Pattern.compile("([A-Z]{0,3})(\\d{0,9})(?::([A-Z]{0,3})(\\d{0,9}))?");

    private final Sheet whole;
    private final int left;
    private final int top;
    private final int right;
    private final int bottom;

    CellRange(Sheet whole, String range) {
        Matcher corners = FORM.matcher(range.replace("$", "").toUpperCase(Locale.ROOT));
        if (!corners.matches()) {
            throw refusal(range);
        }
        this.whole = whole;
        left = column(corners.group(1), 0);
        top = line(corners.group(2), 1);
        right = column(corners.group(3), Integer.MAX_VALUE);
        bottom = line(corners.group(4), Integer.MAX_VALUE);
        if (left > right || top > bottom) {
            throw refusal(range);
        }
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        Row part = new Row();
        whole.scan(row -> {
            if (row.line() < top || row.line() > bottom) {
                return row.line() < top;
            }
            part.start(row.line());
            for (int column = 0; column < row.size() && column <= right; column++) {
                part.add(row.letters(), row.from(column), column < left ? 0 : row.to(column) - row.from(column));
            }
            return part.isBlank() || visitor.test(part);
        });
    }

    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public char separator() {
        return whole.separator();
    }

    @Override
    public void describe(Notes notes) {
        whole.describe(notes);
    }

    private static int column(@Nullable String letters, int otherwise) {
        return letters == null || letters.isEmpty()
                ? otherwise
                : letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
    }

    private static int line(@Nullable String digits, int otherwise) {
        return digits == null || digits.isEmpty() ? otherwise : Integer.parseInt(digits);
    }

    private static Refusal refusal(String range) {
        return new Refusal(
                "The range \"{0}\" is not written from top left to bottom right, like B3:G12.",
                "La plage « {0} » n'est pas écrite du coin supérieur gauche au coin inférieur droit, comme B3:G12.",
                range);
    }
}
