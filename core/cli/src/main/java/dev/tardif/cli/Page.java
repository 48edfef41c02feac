package dev.tardif.cli;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.io.table.TextTable;
import java.util.Locale;

/** Plain text for people: lines and tables, with a blank line between blocks. */
final class Page {
    private final StringBuilder text = new StringBuilder();
    private final Locale locale;

    Page(Locale locale) {
        this.locale = locale;
    }

    Locale locale() {
        return locale;
    }

    /** Starts a block with a line of words. */
    Page heading(Text words) {
        gap();
        return line(words);
    }

    Page line(Text words) {
        text.append(TextTable.oneLine(words.in(locale))).append('\n');
        return this;
    }

    Page table(Table table) {
        gap();
        text.append(TextTable.of(table, locale));
        return this;
    }

    private void gap() {
        if (!text.isEmpty()) {
            text.append('\n');
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
