package dev.tardif.cli;

import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.derive.ClaimChecks;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.json.ReadingJson;
import dev.tardif.io.read.Reading;
import java.util.List;

/** How a file was understood, and what it holds. */
record InspectAnswer(String file, Reading reading) implements Answer {
    /** The most rows and columns of amounts that the text shows. */
    private static final int SHOWN = 12;

    @Override
    public void text(Page page) {
        page.heading(Text.of(
                "{0}, read as {1}: {2}",
                "{0}, lu comme {1} : {2}", file, reading.role(), Preview.summary(reading.dataset())));
        Table.Builder inferred = Table.builder()
                .column(Text.of("Inferred", "Déduit"), Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.LABEL)
                .column(Text.plain("Option"), Unit.LABEL);
        reading.inferences()
                .forEach(inference -> inferred.row(inference.label(), inference.value(), inference.option()));
        page.table(inferred.build());
        list(page, Text.of("Left out", "Écarté"), reading.leftOut());
        list(page, Text.of("Warnings", "Avertissements"), reading.warnings());
        list(
                page,
                Text.of("Checks", "Contrôles"),
                ClaimChecks.of(reading.inputs()).stream()
                        .map(ClaimChecks.Finding::text)
                        .toList());
        for (Role<?> role : reading.inputs().roles()) {
            page.heading(Preview.title(role, reading.inputs().get(role), SHOWN))
                    .table(Preview.of(reading.inputs().get(role), SHOWN));
        }
    }

    @Override
    public void json(JsonOut json) {
        ReadingJson.write(file, reading, json);
    }

    @Override
    public Table csv() {
        return Preview.of(reading.dataset(), Integer.MAX_VALUE);
    }

    private static void list(Page page, Text heading, List<Text> items) {
        if (!items.isEmpty()) {
            page.heading(heading);
            items.forEach(item -> page.line(Text.of("  {0}", "  {0}", item)));
        }
    }
}
