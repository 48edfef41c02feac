package dev.tardif.io.report.outline;

import dev.tardif.api.Text;

/** Words under a label. */
public record Fact(Text label, Text value) {
    public static Fact of(String english, String french, Object value) {
        return new Fact(Text.of(english, french), value instanceof Text text ? text : Text.plain(value));
    }
}
