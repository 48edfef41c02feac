package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A role's table, found in a book and not yet read.
 *
 * @param place the file and, in a workbook, the sheet
 */
record Located(Sheet sheet, Layout layout, Text place) {
    /**
     * Finds the one sheet that holds the table.
     *
     * @throws Refusal if none does, or several do
     */
    static Located in(Book book, Role<?> role, Source source, ReadOptions options) throws IOException {
        Map<String, Located> found = new LinkedHashMap<>();
        Map<String, Refusal> doubts = new LinkedHashMap<>();
        List<Line> fullest = List.of();
        for (Sheet sheet : book.candidates(options)) {
            if (found.containsKey(sheet.name())) {
                continue;
            }
            try {
                List<Line> head = Line.headOf(sheet);
                fullest = head.size() > fullest.size() ? head : fullest;
                Layout layout = Layouts.find(role, head, options);
                if (layout != null) {
                    found.put(sheet.name(), new Located(sheet, layout, place(source, sheet.name())));
                }
            } catch (Refusal doubt) {
                doubts.putIfAbsent(sheet.name(), doubt);
            }
        }
        Set<String> sheets = new LinkedHashSet<>(found.keySet());
        sheets.addAll(doubts.keySet());
        if (sheets.size() > 1 && !found.isEmpty()) {
            throw new Refusal(
                    "Several sheets could hold the table: {0}. Choose one with the option sheet.",
                    "Plusieurs feuilles peuvent contenir le tableau : {0}. Choisissez avec l'option sheet.",
                    Wording.some(sheets, 30));
        }
        if (!found.isEmpty()) {
            return found.values().iterator().next();
        }
        if (sheets.isEmpty()) {
            throw Layouts.notFound(role, fullest, options);
        }
        String name = sheets.iterator().next();
        Text doubt = doubts.values().iterator().next().text();
        throw new Refusal(name.isEmpty() ? doubt : Notes.in(Text.of("sheet \"{0}\"", "feuille « {0} »", name), doubt));
    }

    static Text place(Source source, String sheet) {
        return sheet.isEmpty()
                ? Text.plain(source.name())
                : Text.of("{0}, sheet \"{1}\"", "{0}, feuille « {1} »", source.name(), sheet);
    }
}
