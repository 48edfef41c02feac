package dev.tardif.io.read;

import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks for a role's table in the first rows of a sheet. */
final class Layouts {
    private Layouts() {}

    /**
     * Returns the layout, or null if the rows show none. Headings that name their columns come before those known
     * only by what stands under them, and those before a table without headings.
     *
     * @throws Refusal if the table is there but leaves a doubt
     */
    static @Nullable Layout find(Role<?> role, List<Line> head, ReadOptions options) {
        if (role.type() == Pyramid.class) {
            return first(head, options, header -> PyramidLayout.named(role, header));
        }
        if (role.type() == Curve.class) {
            return first(head, options, header -> CurveLayout.named(role, header));
        }
        if (role.type() == Records.class) {
            return first(head, options, header -> RecordsLayout.named(role, header));
        }
        if (role.type() == Series.class) {
            return series(role, head, options);
        }
        TriangleLayout triangle = triangle(role, head, options);
        return role.type() == Triangle.class || (triangle != null && triangle.develops())
                ? triangle
                : series(role, head, options);
    }

    /** The role that the rows most look like, or null. */
    static @Nullable Role<?> guess(List<Line> head, String fileName, ReadOptions options) {
        for (Role<?> role : List.of(
                Role.MOVEMENTS, Role.CLAIMS, Role.CONTRACTS, Role.PYRAMID, Role.CURVE, Role.TRIANGLE, Role.EXPOSURE)) {
            try {
                Layout layout = find(role, head, options);
                if (layout instanceof SeriesLayout series) {
                    return series.likeliestRole(fileName);
                }
                if (layout instanceof TriangleLayout triangle) {
                    if (triangle.develops()) {
                        return triangle.likeliestRole();
                    }
                } else if (layout != null) {
                    return role;
                }
            } catch (Refusal doubt) {
                // The table is there, and reading it will say what is in doubt.
                return role;
            }
        }
        return null;
    }

    /** Says why no table was found. */
    static Refusal notFound(Role<?> role, List<Line> head, ReadOptions options) {
        if (head.isEmpty()) {
            return new Refusal("There is nothing to read: it is empty.", "Il n'y a rien à lire : le contenu est vide.");
        }
        Line widest = Collections.max(
                head.subList(0, Math.min(head.size(), 20)),
                Comparator.comparingInt(line -> line.filled().size()));
        List<String> named = new ArrayList<>();
        for (Parameter<String> option : List.of(Option.ORIGIN, Option.DEVELOPMENT, Option.VALUATION)) {
            options.find(option).ifPresent(named::add);
        }
        options.pairs(Option.COLUMNS).forEach(column -> named.add(column.getValue()));
        for (String name : named) {
            if (head.stream().allMatch(line -> Wording.indexOf(name, line.cells()) < 0)) {
                return Names.unknown(Text.of("column", "colonne"), name, Wording.some(widest.filled(), 30));
            }
        }
        return new Refusal(
                "No table for the input {0} was found. It needs {1}. Line {2} holds: {3}.",
                "Aucun tableau n'a été trouvé pour la donnée {0}. Il faut {1}. La ligne {2} contient : {3}.",
                role,
                expected(role),
                widest.number(),
                Wording.some(widest.filled(), 15));
    }

    private static Text expected(Role<?> role) {
        if (role.type() == Series.class) {
            return Text.of(
                    "a column of periods and one of values, which the options origin and value can name",
                    "une colonne de périodes et une de valeurs, que les options origin et value peuvent nommer");
        }
        if (role.type() == Triangle.class || role.type() == Dataset.class) {
            return Text.of(
                    "the columns origin, development (or valuation) and value, which the options of those names can point to; or a row for each origin period, such as 2021, under a row of developments",
                    "les colonnes origin, development (ou valuation) et value, que les options de même nom peuvent désigner ; ou une ligne par période de survenance, comme 2021, sous une ligne de développements");
        }
        List<String> columns = role.type() == Pyramid.class
                ? List.of("doc", "occurrence", "valuation", "paid")
                : role.type() == Curve.class ? List.of("maturity", "rate") : RecordsLayout.required(role);
        return Text.of(
                "the columns {0}, which the option columns can point to, as {1}:HEADING",
                "les colonnes {0}, que l'option columns peut désigner, sous la forme {1}:EN-TÊTE",
                columns,
                columns.isEmpty() ? "" : columns.get(0));
    }

    private static @Nullable TriangleLayout triangle(Role<?> role, List<Line> head, ReadOptions options) {
        Refusal doubt = null;
        try {
            TriangleLayout named = first(head, options, header -> TriangleLayout.named(role, header));
            if (named != null) {
                return named;
            }
        } catch (Refusal refusal) {
            // "Origin" and "Development" may be the upper of two rows of headings.
            doubt = refusal;
        }
        TriangleLayout widest = null;
        for (int index = 0; index < head.size(); index++) {
            TriangleLayout grid = TriangleLayout.unnamedGrid(role, Header.at(head, index, options));
            widest = grid != null
                            && (widest == null
                                    || grid.amounts().size() > widest.amounts().size())
                    ? grid
                    : widest;
        }
        if (widest == null && doubt != null) {
            throw doubt;
        }
        Header lacking = Header.lacking(head, options);
        return widest != null || lacking == null ? widest : TriangleLayout.bare(role, lacking);
    }

    private static @Nullable Layout series(Role<?> role, List<Line> head, ReadOptions options) {
        Layout layout = first(head, options, header -> SeriesLayout.named(role, header));
        if (layout == null) {
            layout = first(head, options, header -> SeriesLayout.across(role, header));
        }
        Header lacking = Header.lacking(head, options);
        if (layout == null && lacking != null) {
            return SeriesLayout.unnamed(role, lacking);
        }
        return layout != null ? layout : first(head, options, header -> SeriesLayout.unnamed(role, header));
    }

    private static <T extends Layout> @Nullable T first(
            List<Line> head, ReadOptions options, Function<Header, @Nullable T> match) {
        for (int index = 0; index < head.size(); index++) {
            T layout = match.apply(Header.at(head, index, options));
            if (layout != null) {
                return layout;
            }
        }
        return null;
    }
}
