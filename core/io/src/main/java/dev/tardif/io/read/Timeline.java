package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.io.read.Stamp.Convention;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The distinct days or periods of one column or heading row, read under the one convention that suits them all. */
final class Timeline {
    private final List<String> labels;
    private final ReadOptions options;
    private final @Nullable Stamp[] dayFirst;
    private final @Nullable Stamp[] monthFirst;
    private final boolean splitYears;
    /** A label that only the one order reads, and one that the two read differently. */
    private @Nullable String onlyDayFirst;

    private @Nullable String onlyMonthFirst;
    private int either = -1;
    private @Nullable Stamp[] stamps;

    /** Takes the labels by their code. Those that are not in use are empty. */
    Timeline(List<String> labels, ReadOptions options) {
        this.labels = labels;
        this.options = options;
        Month yearEnd = options.has(Option.YEAR_END) ? options.yearEnd() : null;
        splitYears = areSplitYears();
        dayFirst = new Stamp[labels.size()];
        monthFirst = new Stamp[labels.size()];
        for (int code = 0; code < labels.size(); code++) {
            dayFirst[code] = Stamp.parse(labels.get(code), new Convention(true, splitYears, yearEnd));
            monthFirst[code] = Stamp.parse(labels.get(code), new Convention(false, splitYears, yearEnd));
            if (Objects.equals(dayFirst[code], monthFirst[code])) {
                continue;
            }
            if (monthFirst[code] == null) {
                onlyDayFirst = labels.get(code);
            } else if (dayFirst[code] == null) {
                onlyMonthFirst = labels.get(code);
            } else if (either < 0) {
                either = code;
            }
        }
        stamps = dayFirst;
    }

    static Timeline of(Table table, int column, int[] rows) {
        return new Timeline(table.labels(column, rows), table.options());
    }

    /**
     * Settles the order of day and month in each column: by the option, by its own dates, or else by the others'.
     *
     * @throws Refusal if a column can be read both ways, or needs both
     */
    static void settle(List<Timeline> columns, Notes notes) {
        Set<String> shown = new TreeSet<>();
        for (Timeline column : columns) {
            column.ownOrder().ifPresent(shown::add);
        }
        for (Timeline column : columns) {
            String order = column.ownOrder()
                    .orElse(shown.size() == 1 ? shown.iterator().next() : "");
            if (order.isEmpty() && column.either >= 0) {
                throw column.ambiguity();
            }
            column.stamps = order.equals("mdy") ? column.monthFirst : column.dayFirst;
            if (column.splitYears && !column.options.has(Option.YEAR_END)) {
                notes.infer(Option.YEAR_END, "6");
                notes.warn(
                        "Years written like 2020/21 are taken to end in June. If they do not, set the option yearEnd.",
                        "Les exercices écrits comme 2020/21 sont supposés clos en juin. Sinon, renseignez l'option yearEnd.");
            }
        }
        if (shown.size() == 1) {
            notes.settle(Option.DATE_ORDER, shown.iterator().next());
        } else if (shown.size() > 1) {
            notes.warn(
                    "Some columns put the day first and others the month.",
                    "Certaines colonnes placent le jour en premier, d'autres le mois.");
        }
    }

    int size() {
        return stamps.length;
    }

    /** The day or period of a code, or null if its label is none. */
    @Nullable
    Stamp stamp(int code) {
        return stamps[code];
    }

    /**
     * The period of each code, or null where its label is none or is unlike most. Days stand for periods as long as
     * the steps between them: which they start if all are firsts of a month, and end if all are lasts.
     */
    @Nullable
    Period[] periods() {
        Grain grain = commonestGrain();
        List<LocalDate> days = new ArrayList<>();
        for (Stamp stamp : stamps) {
            if (stamp != null && stamp.grain() == null) {
                days.add(stamp.start());
            }
        }
        Grain step = grain == null ? step(days) : grain;
        Month yearEnd = grain == null ? yearEnd(days) : Month.DECEMBER;
        @Nullable Period[] periods = new Period[stamps.length];
        for (int code = 0; code < periods.length; code++) {
            Stamp stamp = stamps[code];
            if (stamp != null && stamp.grain() == grain) {
                periods[code] = grain == null
                        ? Period.containing(stamp.start(), step, yearEnd)
                        : Period.of(grain, YearMonth.from(stamp.start()));
            }
        }
        return periods;
    }

    /**
     * The last day of each code, as valuations mean it, or null where its label is none. Firsts of a month stand for
     * the day before, unless one of them is the very start of its origin: then they name the periods that they start.
     */
    @Nullable
    LocalDate[] ends(boolean oneStartsItsOrigin, Grain originGrain) {
        List<LocalDate> days = new ArrayList<>();
        boolean firsts = true;
        for (Stamp stamp : stamps) {
            if (stamp != null) {
                days.add(stamp.start());
                firsts &= stamp.grain() == null && stamp.start().getDayOfMonth() == 1;
            }
        }
        int months = oneStartsItsOrigin ? Math.min(step(days).months(), originGrain.months()) : 0;
        @Nullable LocalDate[] ends = new LocalDate[stamps.length];
        for (int code = 0; code < ends.length; code++) {
            Stamp stamp = stamps[code];
            if (stamp != null) {
                ends[code] = firsts ? stamp.start().plusMonths(months).minusDays(1) : stamp.end();
            }
        }
        return ends;
    }

    /** The earliest period. Where there is none, every row is at fault and any period serves. */
    static Period earliest(@Nullable Period[] periods) {
        Period earliest = null;
        for (Period period : periods) {
            earliest = period != null && (earliest == null || period.compareTo(earliest) < 0) ? period : earliest;
        }
        return earliest == null ? Period.year(2000) : earliest;
    }

    /** How many periods after the first each one is, or -1 if it is none or does not fall in step. */
    static int[] ranks(@Nullable Period[] periods, Period first) {
        int[] ranks = new int[periods.length];
        for (int code = 0; code < ranks.length; code++) {
            Period period = periods[code];
            ranks[code] =
                    period != null && first.plus(first.indexOf(period.start())).equals(period)
                            ? first.indexOf(period.start())
                            : -1;
        }
        return ranks;
    }

    /** The longest grain of which a number of months is a multiple. */
    static Grain grainDividing(int months) {
        for (Grain grain : Grain.values()) {
            if (months % grain.months() == 0) {
                return grain;
            }
        }
        return Grain.MONTH;
    }

    static int gcd(int first, int second) {
        return second == 0 ? Math.abs(first) : gcd(second, first % second);
    }

    /** The grain that most labels have, or null if most are days. */
    @Nullable
    Grain commonestGrain() {
        Map<@Nullable Grain, Integer> counts = new HashMap<>();
        Grain commonest = null;
        for (Stamp stamp : stamps) {
            if (stamp != null && counts.merge(stamp.grain(), 1, Integer::sum) > counts.getOrDefault(commonest, 0)) {
                commonest = stamp.grain();
            }
        }
        return commonest;
    }

    private static Grain step(List<LocalDate> days) {
        int months = 0;
        for (LocalDate day : days) {
            months = gcd(months, Stamp.month(day) - Stamp.month(days.get(0)));
        }
        return grainDividing(months);
    }

    private Month yearEnd(List<LocalDate> days) {
        if (options.has(Option.YEAR_END) || days.isEmpty()) {
            return options.yearEnd();
        }
        if (days.stream().allMatch(day -> day.getDayOfMonth() == 1)) {
            return days.get(0).getMonth().minus(1);
        }
        return days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())
                ? days.get(0).getMonth()
                : Month.DECEMBER;
    }

    /** 2011/12 is a fiscal year if every label is a year and the next. Alone, it may as well be December 2011. */
    private boolean areSplitYears() {
        int split = 0;
        int months = 0;
        int both = 0;
        String example = "";
        for (String label : labels) {
            Stamp asMonth = Stamp.parse(label, new Convention(true, false, null));
            Stamp asYear = Stamp.parse(label, new Convention(true, true, null));
            split += asMonth == null && asYear != null ? 1 : 0;
            months += asMonth != null && asYear == null ? 1 : 0;
            if (asMonth != null && asYear != null && !asMonth.equals(asYear)) {
                both++;
                example = label;
            }
        }
        if (both == 1
                && split + months == 0
                && example.contains("/")
                && !options.has(Option.YEAR_END)
                && !options.has(Option.GRAIN)) {
            throw new Refusal(
                    "\"{0}\" may be a month or a fiscal year. Set the option grain to month for the first, or give yearEnd for the second.",
                    "« {0} » peut être un mois ou un exercice décalé. Donnez à l'option grain la valeur month dans le premier cas, ou renseignez yearEnd dans le second.",
                    example);
        }
        return split > months || (months == 0 && (both > 1 || (both == 1 && options.has(Option.YEAR_END))));
    }

    private Optional<String> ownOrder() {
        if (options.has(Option.DATE_ORDER)) {
            return options.find(Option.DATE_ORDER);
        }
        if (onlyDayFirst != null && onlyMonthFirst != null) {
            throw new Refusal(
                    "\"{0}\" puts the day first and \"{1}\" the month, in one column. Set the option dateOrder to dmy or mdy to see the rows to correct.",
                    "« {0} » place le jour en premier et « {1} » le mois, dans la même colonne. Donnez à l'option dateOrder la valeur dmy ou mdy pour voir les lignes à corriger.",
                    onlyDayFirst,
                    onlyMonthFirst);
        }
        if (onlyDayFirst != null || onlyMonthFirst != null) {
            return Optional.of(onlyDayFirst == null ? "mdy" : "dmy");
        }
        if (either >= 0 && startPeriods(dayFirst) != startPeriods(monthFirst)) {
            return Optional.of(startPeriods(dayFirst) ? "dmy" : "mdy");
        }
        return Optional.empty();
    }

    /** Whether these are the firsts of several months, over years: read the other way, all would crowd into January. */
    private static boolean startPeriods(@Nullable Stamp[] reading) {
        Set<Month> months = EnumSet.noneOf(Month.class);
        Set<Integer> years = new HashSet<>();
        for (Stamp stamp : reading) {
            if (stamp != null) {
                if (stamp.start().getDayOfMonth() != 1) {
                    return false;
                }
                months.add(stamp.start().getMonth());
                years.add(stamp.start().getYear());
            }
        }
        return months.size() >= 4 && years.size() > 1;
    }

    private Refusal ambiguity() {
        return new Refusal(
                "\"{0}\" may be {1} or {2}, and no other date tells. Set the option dateOrder to dmy for the first, or to mdy for the second.",
                "« {0} » peut être le {1} ou le {2}, et aucune autre date ne permet de trancher. Donnez à l'option dateOrder la valeur dmy dans le premier cas, mdy dans le second.",
                labels.get(either),
                Objects.requireNonNull(dayFirst[either]).start(),
                Objects.requireNonNull(monthFirst[either]).start());
    }
}
