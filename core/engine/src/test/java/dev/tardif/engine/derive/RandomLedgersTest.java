package dev.tardif.engine.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.Ledger.Claim;
import dev.tardif.engine.derive.Ledger.Contract;
import dev.tardif.engine.derive.Ledger.Movement;
import dev.tardif.engine.names.Names;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Derivations against a tabulation that goes through every claim for every cell. */
class RandomLedgersTest {
    private static final LocalDate START = LocalDate.of(2018, 1, 1);
    private static final long CAP = 150_000;

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyCellOfATriangle(
            @ForAll long seed,
            @ForAll Measure measure,
            @ForAll Grain grain,
            @ForAll Grain step,
            @ForAll @IntRange(max = 2) int axis) {
        Case book = new Case(seed, grain);
        Grain shorter = step.months() < grain.months() ? step : grain;
        Function<Claim, LocalDate> attached = List.<Function<Claim, LocalDate>>of(
                        Claim::occurred,
                        Claim::reported,
                        claim -> claim.contract().doc())
                .get(axis);
        Triangle triangle = book.derive(
                Role.TRIANGLE,
                "measure=" + Names.of(measure),
                "developmentGrain=" + Names.of(shorter),
                "axis=" + List.of("occurrence", "report", "doc").get(axis));
        assertThat(triangle.origin(0).grain()).isEqualTo(grain);
        assertThat((triangle.origin(0).end().getMonthValue() - book.yearEnd) % grain.months())
                .isZero();
        long latest = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            Period period = triangle.origin(origin);
            for (int development = 0; development < triangle.developments(); development++) {
                LocalDate seen =
                        period.start().plusMonths(triangle.age(development)).minusDays(1);
                double expected = YearMonth.from(seen).isAfter(YearMonth.from(book.valuation))
                        ? Double.NaN
                        : book.sum(measure, claim -> holds(period, attached.apply(claim)), seen);
                assertThat(Double.valueOf(triangle.value(origin, development))).isEqualTo(Double.valueOf(expected));
            }
            latest += Math.round(100 * triangle.latest(origin));
        }
        assertThat(latest / 100.0).isEqualTo(book.sum(measure, claim -> true, book.valuation));
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyCellOfAPyramid(@ForAll long seed, @ForAll Measure measure, @ForAll boolean yearly) {
        Case book = new Case(seed, yearly ? Grain.YEAR : Grain.QUARTER);
        Pyramid pyramid = book.derive(Role.PYRAMID, "measure=" + Names.of(measure));
        long latest = 0;
        for (int doc = 0; doc < pyramid.docs(); doc++) {
            for (int delay = 0; doc + delay < pyramid.periods(); delay++) {
                Period opened = pyramid.period(doc);
                Period occurred = opened.plus(delay);
                for (int development = 0; doc + delay + development < pyramid.periods(); development++) {
                    assertThat(pyramid.value(doc, delay, development))
                            .isEqualTo(book.sum(
                                    measure,
                                    claim -> holds(opened, claim.contract().doc()) && holds(occurred, claim.occurred()),
                                    occurred.plus(development).end()));
                }
                latest += Math.round(100 * pyramid.latest(doc, delay));
            }
        }
        assertThat(latest / 100.0).isEqualTo(book.sum(measure, claim -> true, book.valuation));
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aYearlyViewOfMonthsIsTheYearlyTabulation(@ForAll long seed) {
        Case book = new Case(seed, Grain.YEAR);
        String[] yearly = {"grain=year", "yearEnd=" + book.yearEnd};
        Triangle months = book.ledger.derive(Role.TRIANGLE, book.valuation, "grain=month");
        Triangle viewed =
                Ledger.derive(Inputs.of(Role.TRIANGLE, months), Role.TRIANGLE, null, new ArrayList<>(), yearly);
        assertThat(cells(viewed))
                .containsExactly(cells(book.ledger.derive(Role.TRIANGLE, book.valuation, yearly)), within(1e-6));
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void nothingDatedAfterTheValuationChangesAnything(@ForAll long seed, @ForAll Measure measure) {
        Case whole = new Case(seed, Grain.YEAR);
        Case known = new Case(seed, Grain.YEAR);
        known.forgetTheFuture();
        String measured = "measure=" + Names.of(measure);
        assertThat(cells(known.derive(Role.TRIANGLE, measured)))
                .isEqualTo(cells(whole.derive(Role.TRIANGLE, measured)));
        assertThat(cells(known.derive(Role.PYRAMID, measured).docTriangle()))
                .isEqualTo(cells(whole.derive(Role.PYRAMID, measured).docTriangle()));
        for (Role<Series> role : List.of(Role.PREMIUMS, Role.EXPOSURE)) {
            assertThat(values(known.derive(role, "coverMonths=24")))
                    .isEqualTo(values(whole.derive(role, "coverMonths=24")));
        }
        for (Role<Records> role : List.of(Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS)) {
            assertThat(cells(known.derive(role))).isEqualTo(cells(whole.derive(role)));
        }
    }

    private static boolean holds(Period period, LocalDate day) {
        return !day.isBefore(period.start()) && !day.isAfter(period.end());
    }

    private static double[] cells(Triangle triangle) {
        return IntStream.range(0, triangle.origins())
                .boxed()
                .flatMapToDouble(origin -> IntStream.rangeClosed(0, triangle.lastKnown(origin))
                        .mapToDouble(at -> triangle.value(origin, at)))
                .toArray();
    }

    private static double[] values(Series series) {
        return IntStream.range(0, series.size()).mapToDouble(series::value).toArray();
    }

    private static List<Object> cells(Records records) {
        List<Object> cells = new ArrayList<>();
        for (Column column : records.columns()) {
            for (int row = 0; row < column.size(); row++) {
                cells.add(
                        switch (column.type()) {
                            case TEXT -> column.text(row);
                            case DATE -> column.day(row);
                            case NUMBER -> column.number(row);
                        });
            }
        }
        return cells;
    }

    /** A random ledger and a random view of it. */
    private static final class Case {
        final Ledger ledger = new Ledger();
        final LocalDate valuation;
        final int yearEnd;
        private final String large;
        private final boolean north;
        private final List<String> settings = new ArrayList<>();

        Case(long seed, Grain grain) {
            Random random = new Random(seed);
            valuation = START.plusDays(random.nextInt(500, 1200));
            yearEnd = random.nextBoolean() ? 12 : random.nextInt(1, 13);
            large = List.of("", "", "capped", "excess", "excluded", "only").get(random.nextInt(6));
            north = random.nextBoolean();
            settings.addAll(List.of("grain=" + Names.of(grain), "yearEnd=" + yearEnd));
            settings.addAll(large.isEmpty() ? List.of() : List.of("cap=" + CAP / 100, "large=" + large));
            settings.addAll(north ? List.of("where=region:north") : List.of());
            for (int at = 0; at < 12; at++) {
                ledger.contracts.add(new Contract(
                        "P" + at,
                        START.plusDays(at == 0 ? 0 : random.nextInt(900)),
                        random.nextInt(100_000),
                        at % 2 == 0 ? "north" : "south"));
            }
            // One small claim and one large, so that no view is empty; and the files reach the valuation.
            for (long cost : new long[] {1, 2 * CAP}) {
                Claim claim = new Claim("A" + cost, ledger.contracts.get(0), START, START, null);
                ledger.claims.add(claim);
                ledger.movements.add(new Movement(claim, valuation, cost, 0, 0));
            }
            for (int at = 0; at < 30; at++) {
                addClaim("S" + at, random);
            }
            Collections.shuffle(ledger.movements, random);
        }

        private void addClaim(String id, Random random) {
            Contract contract = ledger.contracts.get(random.nextInt(12));
            LocalDate occurred = contract.doc().plusDays(random.nextInt(500));
            LocalDate reported = occurred.plusDays(random.nextInt(200));
            Claim claim =
                    new Claim(id, contract, occurred, reported, random.nextBoolean() ? reported.plusDays(400) : null);
            ledger.claims.add(claim);
            LocalDate date = reported;
            for (int left = random.nextInt(5); left > 0; left--) {
                ledger.movements.add(new Movement(
                        claim, date, random.nextInt(-5_000, 100_000), random.nextInt(5_000), random.nextInt(100_000)));
                date = date.plusDays(random.nextInt(1, 200));
            }
        }

        void forgetTheFuture() {
            ledger.contracts.removeIf(contract -> contract.doc().isAfter(valuation));
            ledger.claims.removeIf(claim -> claim.reported().isAfter(valuation));
            ledger.claims.replaceAll(
                    claim -> claim.closed() != null && claim.closed().isAfter(valuation)
                            ? new Claim(claim.id(), claim.contract(), claim.occurred(), claim.reported(), null)
                            : claim);
            ledger.movements.removeIf(movement -> movement.date().isAfter(valuation));
        }

        <T extends Dataset> T derive(Role<T> role, String... more) {
            List<String> all = new ArrayList<>(settings);
            all.addAll(List.of(more));
            return ledger.derive(role, valuation, all.toArray(String[]::new));
        }

        double sum(Measure measure, Predicate<Claim> inCell, LocalDate end) {
            LocalDate seen = end.isAfter(valuation) ? valuation : end;
            long cents = 0;
            for (Claim claim : ledger.claims) {
                if (inCell.test(claim) && !claim.reported().isAfter(seen) && isKept(claim)) {
                    long paid = paid(claim, seen);
                    cents += switch (measure) {
                        case COUNT -> 100;
                        case PAID -> layer(paid);
                        case INCURRED -> layer(incurred(claim, seen));
                        case RECOURSE ->
                            layer(paid)
                                    - layer(paid
                                            - upTo(claim, seen).stream()
                                                    .mapToLong(Movement::recourse)
                                                    .sum());
                    };
                }
            }
            return cents / 100.0;
        }

        private boolean isKept(Claim claim) {
            return (!north || claim.contract().region().equals("north"))
                    && switch (large) {
                        case "excluded" -> incurred(claim, valuation) <= CAP;
                        case "only" -> incurred(claim, valuation) > CAP;
                        case "excess" ->
                            upTo(claim, valuation).stream()
                                    .anyMatch(movement -> incurred(claim, movement.date()) > CAP);
                        default -> true;
                    };
        }

        private long layer(long cost) {
            return large.equals("capped")
                    ? Math.min(cost, CAP)
                    : large.equals("excess") ? Math.max(0, cost - CAP) : cost;
        }

        private long paid(Claim claim, LocalDate seen) {
            return upTo(claim, seen).stream().mapToLong(Movement::paid).sum();
        }

        private long incurred(Claim claim, LocalDate seen) {
            return paid(claim, seen)
                    + upTo(claim, seen).stream()
                            .max(Comparator.comparing(Movement::date))
                            .map(Movement::reserve)
                            .orElse(0L);
        }

        private List<Movement> upTo(Claim claim, LocalDate seen) {
            return ledger.movements.stream()
                    .filter(movement -> movement.claim().id().equals(claim.id())
                            && !movement.date().isAfter(seen))
                    .toList();
        }
    }
}
