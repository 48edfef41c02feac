package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.engine.derive.Views;
import dev.tardif.engine.names.Names;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One value for each period, down a column or across a row.
 *
 * @param period the column of periods, or -1 where they are the headings of the values
 */
record SeriesLayout(Role<?> role, Header header, int period, List<Integer> amounts) implements Layout {
    private static final int FEWEST_ACROSS = 2;

    /** A series under a heading that names its periods. */
    static @Nullable SeriesLayout named(Role<?> role, Header header) {
        int period = role.equals(Role.PREMIUMS)
                ? header.find(Option.ORIGIN, Heading.DOC, Heading.UNDERWRITING, Heading.PERIOD, Heading.ORIGIN)
                : header.find(
                        Option.ORIGIN,
                        Heading.ORIGIN,
                        Heading.PERIOD,
                        Heading.DOC,
                        Heading.UNDERWRITING,
                        Heading.REPORT);
        if (period < 0 || header.line().cells().size() < 2) {
            return null;
        }
        SeriesLayout across = across(role, header);
        return across != null || header.options().is(Option.LAYOUT, "wide") ? across : down(role, header, period);
    }

    /** A series whose periods are known by the first of them. */
    static @Nullable SeriesLayout unnamed(Role<?> role, Header header) {
        int period = header.below().isEmpty() ? -1 : header.below().get(0).firstStamp();
        boolean headings = !header.written()
                || (header.line().filled().size() > 1 && header.line().numbers() == 0);
        boolean free = !header.options().has(Option.ORIGIN) && !header.options().is(Option.LAYOUT, "wide");
        return period >= 0 && period < header.names().size() && headings && free ? down(role, header, period) : null;
    }

    /** A series under a row of periods that follow one another. */
    static @Nullable SeriesLayout across(Role<?> role, Header header) {
        List<Integer> columns = new ArrayList<>();
        for (int column = Math.max(0, header.line().firstStamp());
                column < header.names().size();
                column++) {
            if (Stamp.isOne(header.line().cell(column))) {
                columns.add(column);
            }
        }
        boolean labelled = !columns.isEmpty()
                && !header.line().filled().get(0).equals(header.line().cell(columns.get(0)));
        if (columns.size() < FEWEST_ACROSS + (labelled ? 0 : 1)
                || header.options().is(Option.LAYOUT, "long")
                || header.options().has(Option.VALUE)) {
            return null;
        }
        return new SeriesLayout(role, header, -1, columns);
    }

    private static SeriesLayout down(Role<?> role, Header header, int period) {
        Optional<String> given = header.options().find(Option.VALUE);
        int value = given.isPresent()
                ? header.require(given.get())
                : header.find(Option.VALUE, heading(role), Heading.VALUE);
        return new SeriesLayout(
                role,
                header,
                period,
                List.of(value < 0 || value == period ? header.onlyNumeric(List.of(period)) : value));
    }

    private static Heading heading(Role<?> role) {
        return switch (role.name()) {
            case "exposure", "premiums" -> Heading.PREMIUM;
            case "reserves" -> Heading.RESERVE;
            case "counts" -> Heading.COUNT;
            case "index" -> Heading.INDEX;
            default -> Heading.VALUE;
        };
    }

    /** The role that the headings suggest, or else the file's name. */
    Role<?> likeliestRole(String fileName) {
        if (period < 0 && !header.all(Heading.DEVELOPMENT).isEmpty()) {
            // A triangle on its side, to which the refusal of that role says what is expected.
            return Role.TRIANGLE;
        }
        String periods = period < 0 ? "" : header.name(period);
        List<String> clues = new ArrayList<>(List.of(header.name(amounts.get(0))));
        clues.addAll(List.of(fileName.split("[-_ .]")));
        for (String clue : clues) {
            for (Role<?> candidate : List.of(Role.RESERVES, Role.COUNTS, Role.INDEX, Role.EXPOSURE)) {
                if (heading(candidate).matches(clue) && !Heading.DOC.matches(periods)) {
                    return candidate;
                }
            }
        }
        return Heading.DOC.matches(periods)
                ? Role.PREMIUMS
                : Heading.ORIGIN.matches(periods) ? Role.EXPOSURE : Role.INDEX;
    }

    @Override
    public List<Integer> keys() {
        return period < 0 ? List.of() : List.of(period);
    }

    @Override
    public Maker prepare(Table table, int[] rows, Notes notes) {
        Timeline timeline =
                period < 0 ? new Timeline(header.names(amounts), header.options()) : Timeline.of(table, period, rows);
        Timeline.settle(List.of(timeline), notes);
        @Nullable Period[] periods = timeline.periods();
        Period first = Timeline.earliest(periods);
        int[] ranks = Timeline.ranks(periods, first);
        notes.infer(Option.LAYOUT, period < 0 ? "wide" : "long");
        if (period >= 0) {
            notes.infer(Option.ORIGIN, header.name(period));
            notes.infer(Option.VALUE, header.name(amounts.get(0)));
        }
        notes.infer(Option.GRAIN, Names.of(first.grain()));
        return (part, own) -> Inputs.of(role, series(table, first, gather(table, part, first, ranks, own), own));
    }

    /** The values by rank, NaN where there is none. */
    private double[] gather(Table table, int[] rows, Period first, int[] ranks, Notes notes) {
        double[] values = new double[Arrays.stream(ranks).max().orElse(0) + 1];
        Arrays.fill(values, Double.NaN);
        int[] given = new int[values.length];
        for (int row : rows) {
            for (int cell = 0; cell < amounts.size(); cell++) {
                int rank = ranks[period < 0 ? cell : table.texts(period).code(row)];
                double value = table.number(row, amounts.get(cell), notes);
                if (rank < 0) {
                    table.notPeriod(row, period < 0 ? amounts.get(cell) : period, notes);
                } else if (value <= 0 && role.equals(Role.INDEX)) {
                    table.fault(
                            row,
                            amounts.get(cell),
                            notes,
                            "an index must be above zero, and {0} is not.",
                            "un indice doit être strictement positif, ce que {0} n'est pas.");
                } else if (given[rank] == 0) {
                    given[rank] = row + 1;
                    values[rank] = value;
                } else if (header.options().is(Option.DUPLICATES, "sum")) {
                    values[rank] = Amounts.sum(values[rank], value);
                } else {
                    table.twice(given[rank] - 1, row, () -> Text.plain(first.plus(rank)), notes);
                    break;
                }
            }
        }
        notes.stopAtFaults();
        for (int step : new int[] {1, -1}) {
            for (int rank = step > 0 ? 0 : values.length - 1;
                    rank >= 0 && rank < values.length && Double.isNaN(values[rank]);
                    rank += step) {
                if (given[rank] > 0) {
                    notes.leaveOut("{0}, which has no value.", "{0}, qui n'a pas de valeur.", first.plus(rank));
                }
            }
        }
        return values;
    }

    private Series series(Table table, Period first, double[] all, Notes notes) {
        int[] known = IntStream.range(0, all.length)
                .filter(rank -> !Double.isNaN(all[rank]))
                .toArray();
        if (known.length == 0) {
            throw new Refusal("The series holds no value.", "La série ne contient aucune valeur.");
        }
        ReadOptions options = header.options();
        double[] values = Arrays.copyOfRange(all, known[0], known[known.length - 1] + 1);
        List<Period> missing = new ArrayList<>();
        for (int at = 0; at < values.length; at++) {
            values[at] = Amounts.times(values[at], options.find(Option.UNIT).orElse(1.0));
            if (Double.isNaN(values[at])) {
                missing.add(first.plus(known[0] + at));
            }
        }
        if (!missing.isEmpty()) {
            notes.warn(
                    "Periods have no value ({0}), and are not taken as zero: {1}.",
                    "Des périodes n'ont pas de valeur ({0}) et ne sont pas prises pour zéro : {1}.",
                    missing.size(),
                    Wording.some(missing, 5));
        }
        Series series = Series.of(options.find(Option.NAME).orElse(table.name()), first.plus(known[0]), values);
        Grain view = options.find(Option.GRAIN, Grain.class).orElse(first.grain());
        if (view == first.grain()) {
            return series;
        }
        Optional<Month> yearEnd = options.find(Option.YEAR_END).map(Month::of);
        return role.equals(Role.INDEX) ? Views.means(series, view, yearEnd) : Views.sums(series, view, yearEnd);
    }
}
