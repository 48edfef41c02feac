package dev.tardif.cli;

import dev.tardif.api.exhibit.Table;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.report.Report;
import java.util.Optional;

/** What a command has to say, in each form in which it can be asked for. */
interface Answer {
    /** Writes it for people. */
    void text(Page page);

    /** Writes it as one JSON value. */
    void json(JsonOut json);

    /** Returns it as one flat table, whose headings scripts rely on. */
    Table csv();

    /** Returns it as a PDF or a workbook would give it, if it has such a form. */
    default Optional<Report> report() {
        return Optional.empty();
    }
}
