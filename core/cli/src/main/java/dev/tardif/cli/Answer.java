package dev.tardif.cli;

import dev.tardif.api.exhibit.Table;
import dev.tardif.io.json.JsonOut;

/** What a command has to say, in each form in which it can be asked for. */
interface Answer {
    /** Writes it for people. */
    void text(Page page);

    /** Writes it as one JSON value. */
    void json(JsonOut json);

    /** Returns it as one flat table, whose headings scripts rely on. */
    Table csv();
}
