package dev.tardif.io.report;

import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.numerics.factors.Axes;
import java.util.List;

/** The files that were read, and the triangle that they give. */
final class DataChapter {
    private DataChapter() {}

    static Chapter of(List<StudyContent.Data> data) {
        return files(Chapter.of("Data", "Données"), data);
    }

    static Chapter files(Chapter chapter, List<StudyContent.Data> data) {
        if (data.isEmpty()) {
            return chapter;
        }
        Table.Builder table = Table.builder()
                .column(Text.of("Input", "Donnée"), Unit.LABEL)
                .column(Text.of("File", "Fichier"), Unit.LABEL)
                .column(Text.of("Bytes", "Octets"), Unit.COUNT)
                .column(Text.of("Reading options", "Options de lecture"), Unit.LABEL);
        for (StudyContent.Data each : data) {
            DataFile file = each.file();
            List<String> options = file.options().entrySet().stream()
                    .map(option -> option.getKey() + "=" + option.getValue())
                    .toList();
            table.row(
                    role(file),
                    name(file),
                    file.size(),
                    options.isEmpty() ? Text.of("None", "Aucune") : Wording.list(options));
        }
        chapter.add(Figure.of("Files", "Fichiers", table.build()));
        data.forEach(each -> chapter.warn(each.notes().stream()
                .map(note -> Wording.about(each.file().fileName(), note))
                .toList()));
        return chapter;
    }

    /** A file that no study holds has the version 0. */
    private static Text name(DataFile file) {
        return Text.plain(file.fileName() + (file.version() > 0 ? " (version " + file.version() + ")" : ""));
    }

    private static Text role(DataFile file) {
        return Role.standard().stream()
                .filter(role -> role.name().equals(file.role()))
                .findFirst()
                .map(Role::label)
                .orElse(Text.plain(file.role()));
    }

    static List<Fact> hashes(List<StudyContent.Data> data) {
        return data.stream()
                .map(each -> new Fact(name(each.file()), Text.plain(each.file().sha256())))
                .distinct()
                .toList();
    }

    /** Adds the triangle on which a run stands, if the inputs still give it. */
    static Chapter triangle(Chapter chapter, Outcome outcome, Inputs inputs) {
        Result result = outcome.result();
        Projections.triangle(
                        outcome,
                        inputs,
                        result.basis().measure(),
                        result.basis().originAxis())
                .filter(triangle -> Projections.sameLatest(triangle, result))
                .ifPresent(triangle -> chapter.add(figure(triangle)));
        return chapter;
    }

    private static Figure figure(Triangle triangle) {
        HeatMap.Builder map = HeatMap.builder(
                Axis.categories(
                        Names.label(triangle.basis().originAxis()),
                        Axes.origins(triangle).categories()),
                Axes.developments(triangle.developments()),
                triangle.basis().measure() == Measure.COUNT ? Unit.COUNT : Unit.AMOUNT,
                HeatMap.Shading.SEQUENTIAL);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development < triangle.developments(); development++) {
                map.set(origin, development, triangle.value(origin, development));
            }
        }
        return Figure.of("Triangle", "Triangle", map.build())
                .noted("Cumulative: {0}.", "En cumulé : {0}.", Names.label(triangle.basis()))
                .onOwnSheet();
    }
}
