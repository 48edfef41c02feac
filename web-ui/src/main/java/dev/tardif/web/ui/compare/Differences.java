package dev.tardif.web.ui.compare;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.web.ui.compare.LineUp.Entry;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.form.Settings;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The parameters on which runs differ: a row a run, as in the other tables of the page. */
final class Differences {
    private static final Text TITLE = Text.of("Parameters that differ", "Paramètres qui diffèrent");

    private record Column(Text title, List<Text> cells) {}

    private Differences() {}

    static Card of(LineUp lineUp, PluginCatalog catalog) {
        List<Entry> entries = lineUp.entries();
        List<Settings> words = entries.stream()
                .map(entry -> new Settings(catalog, entry.run().method()))
                .toList();
        List<Column> columns = new ArrayList<>();
        lineUp.comparison().differingParameters().forEach((name, values) -> {
            // Methods that share a parameter's name but not its default differ by no choice of anyone's.
            if (entries.stream().anyMatch(entry -> entry.run().settings().containsKey(name))) {
                columns.add(column(name, values, words));
            }
        });
        if (columns.isEmpty()) {
            return new Card(
                    TITLE,
                    Boxes.muted(
                            Text.of(
                                    "None: apart from what they share, the runs have their methods' defaults.",
                                    "Aucun : hors leurs réglages communs, les calculs ont les paramètres par défaut de leur méthode.")));
        }
        Table.Builder table = Table.builder().column(Text.of("Run", "Calcul"), Unit.LABEL);
        columns.forEach(column -> table.column(column.title, Unit.LABEL));
        IntStream.range(0, entries.size()).forEach(run -> {
            List<Object> cells = new ArrayList<>(List.of(entries.get(run).name()));
            columns.forEach(column -> cells.add(column.cells.get(run)));
            table.row(cells.toArray());
        });
        Sheet sheet = Sheet.of(table.build(), lineUp.formats());
        IntStream.range(0, entries.size())
                .forEach(run -> sheet.mark(run, entries.get(run).mark()));
        return new Card(TITLE, sheet)
                .note(
                        Text.of(
                                "Those that someone set in any of the runs. A blank is a parameter that the method does not have.",
                                "Ceux qui ont été modifiés dans au moins un calcul. Une case vide est un paramètre que la méthode n'a pas."));
    }

    private static Column column(String name, List<Optional<Object>> values, List<Settings> words) {
        Text title = words.stream()
                .filter(method -> method.has(name))
                .findFirst()
                .orElse(words.get(0))
                .label(name);
        return new Column(
                title,
                IntStream.range(0, values.size())
                        .mapToObj(run -> values.get(run)
                                .map(value -> words.get(run).value(name, value))
                                .orElse(words.get(run).has(name) ? Text.of("Not set", "Non fixé") : Text.plain("")))
                        .toList());
    }
}
