package dev.tardif.benchmarks;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The pieces of work that are timed in process, warm, with no exhibit asked for. */
public enum Workload {
    MACK_RAA(Pace.QUICK, () -> run("mack", shared(Role.TRIANGLE, Data.RAA))),
    MACK_SCHEDULE_P(Pace.QUICK, Workload::scheduleP),
    MACK_120(Pace.QUICK, () -> run("mack", square(120))),
    MACK_380(Pace.QUICK, () -> run("mack", square(380))),
    BOOTSTRAP(Pace.QUICK, () -> run("bootstrap", genIns())),
    BOOTSTRAP_ONE_THREAD(Pace.QUICK, () -> run("bootstrap", genIns().threads(1))),
    BARE_BOOTSTRAP(Pace.QUICK, () -> new BareBootstrap(genIns().inputs().get(Role.TRIANGLE), 10_000)::simulate),
    GLM_40(Pace.QUICK, () -> run("glm", square(40))),
    GLM_127(Pace.QUICK, () -> run("glm", square(127))),
    MACK_3D(Pace.QUICK, () -> run("mack-3d", pyramid())),
    GLM_3D(Pace.QUICK, () -> run("glm-3d", pyramid())),
    BOOTSTRAP_3D(Pace.SLOW, () -> run("bootstrap-3d", pyramid().set("simulations", "10000"))),
    BOOTSTRAP_3D_ONE_THREAD(
            Pace.SLOW,
            () -> run("bootstrap-3d", pyramid().set("simulations", "10000").threads(1))),
    BACKTEST_SELECTION(Pace.QUICK, () -> run("backtest-selection", paidAndIncurred())),
    CASH_FLOW(Pace.SLOW, Workload::everyLaw),
    SETTLEMENT_RATE(Pace.QUICK, () -> run("settlement-rate", genIns())),
    SETTLEMENT_RATE_ONE_THREAD(Pace.QUICK, () -> run("settlement-rate", genIns().threads(1))),
    IMPORT(Pace.SLOW, () -> importing(Data.MILLION_MOVEMENTS)),
    IMPORT_TENFOLD(Pace.HUGE, () -> importing(10 * Data.MILLION_MOVEMENTS)),
    READ_LINES(Pace.SLOW, Workload::lines),
    HAWKES_FIT(Pace.LONG, () -> hawkes(1, 2, 2)),
    HAWKES_FIT_ONE_THREAD(Pace.LONG, () -> hawkes(1, 2, 1)),
    HAWKES(Pace.LONG, () -> hawkes(1, 1000, 2)),
    HAWKES_ONE_THREAD(Pace.LONG, () -> hawkes(1, 1000, 1)),
    HAWKES_SHORT(Pace.LONG, () -> hawkes(1, 100, 2)),
    HAWKES_SHORT_TENFOLD(Pace.HUGE, () -> hawkes(10, 100, 2));

    /** How a workload is timed, and in what heap. */
    enum Pace {
        /** Over and over, for some seconds. */
        QUICK,
        /** A few times. */
        SLOW,
        /** Once, after a rehearsal on less data. */
        LONG,
        /** Once, in a larger heap. */
        HUGE
    }

    private final Pace pace;
    private final Callable<Callable<?>> preparation;

    Workload(Pace pace, Callable<Callable<?>> preparation) {
        this.pace = pace;
        this.preparation = preparation;
    }

    Pace pace() {
        return pace;
    }

    /** Does all that is not timed, and returns what is. */
    Callable<?> prepare() throws Exception {
        return preparation.call();
    }

    private static ReservingMethod method(String id) {
        return PluginCatalog.scan(List.of(Data.ROOT.resolve("target/tardif/plugins")))
                .method(id)
                .method();
    }

    private static Callable<?> run(String id, Request request) {
        ReservingMethod method = method(id);
        return () -> Engine.run(method, request);
    }

    /** The targets are for two cores, so a larger machine uses no more. */
    private static Request request(Inputs inputs) {
        return Request.of(inputs).threads(2);
    }

    private static Request shared(Role<?> role, String name) {
        return request(Data.read(role, Data.shared(name)));
    }

    private static Request square(int size) {
        return request(Inputs.of(Role.TRIANGLE, Data.triangle(size, 1)));
    }

    private static Request genIns() {
        return shared(Role.TRIANGLE, Data.GENINS).set("simulations", "10000");
    }

    private static Request pyramid() {
        return shared(Role.PYRAMID, Data.PYRAMID);
    }

    private static Callable<?> scheduleP() {
        ReservingMethod mack = method("mack");
        ReadOptions columns = ReadOptions.of(Map.of(
                "origin",
                "AccidentYear",
                "development",
                "DevelopmentLag",
                "value",
                "CumPaidLoss",
                "cumulative",
                "true"));
        List<Request> requests = DatasetReader.readBy(
                        Role.TRIANGLE, Source.of(Data.shared(Data.SCHEDULE_P)), columns, List.of("GRCODE", "LOB"))
                .stream()
                .map(segment -> request(segment.reading().inputs()))
                .toList();
        return () -> requests.stream().map(request -> Engine.run(mack, request)).toList();
    }

    /** With both triangles the grid has all three of its sources. */
    private static Request paidAndIncurred() {
        Triangle paid = Data.triangle(15, 1);
        Triangle noise = Data.triangle(15, 2);
        Triangle.Builder incurred = paid.toBuilder().basis(Basis.PAID.withMeasure(Measure.INCURRED));
        for (int origin = 0; origin < 15; origin++) {
            for (int development = 0; development <= paid.lastKnown(origin); development++) {
                incurred.set(
                        origin,
                        development,
                        paid.value(origin, development) + 2 * noise.increment(origin, development));
            }
        }
        return request(Inputs.of(Role.PAID, paid).with(Role.INCURRED, incurred.build()));
    }

    /** The grid of laws and efforts is an exhibit, so this one workload asks for them. */
    private static Callable<?> everyLaw() {
        Inputs inputs = Data.read(Role.PAID, Data.shared(Data.HOUSEHOLD_PAID))
                .with(
                        Role.RESERVES,
                        Data.read(Role.RESERVES, Data.shared(Data.HOUSEHOLD_RESERVES))
                                .get(Role.RESERVES));
        return run("cash-flow", request(inputs).set("discountRate", "0.03").withExhibits());
    }

    /** Returns the records as well as the pyramid, since they are what a study keeps. */
    private static Callable<?> importing(int contracts) throws IOException {
        Path book = Data.bookFolder(contracts);
        Descriptor wantsAPyramid = method("mack-3d").descriptor();
        return () -> {
            Inputs records = Inputs.none();
            for (Role<?> role : Data.CLAIM_FILES) {
                records = records.with(
                        role, Data.read(role, Data.file(book, role)).get(role));
            }
            Parameters view = Parameters.of(Derivation.GROUP.parameters(), Map.of());
            return List.of(
                    records,
                    Derivation.resolve(wantsAPyramid, records, view, Optional.empty(), warning -> {})
                            .get(Role.PYRAMID));
        };
    }

    private static Callable<?> lines() throws IOException {
        Path book = Data.bookFolder(Data.MILLION_MOVEMENTS);
        return () -> {
            long lines = 0;
            for (Role<?> role : Data.CLAIM_FILES) {
                lines += Data.lines(Data.file(book, role));
            }
            return lines;
        };
    }

    private static Callable<?> hawkes(int size, int scenarios, int threads) {
        ReservingMethod method = method("hawkes-copula");
        Engine.run(
                method,
                request(Data.book(BookModel.demo().contracts()).inputs()).set("scenarios", "100"));
        Request request = Request.of(
                        Data.book(size * BookModel.thesisSize().contracts()).inputs())
                .set("scenarios", Integer.toString(scenarios))
                .threads(threads);
        return () -> {
            Outcome outcome = Engine.run(method, request);
            double claims = outcome.result().figure("futureClaims").orElseThrow();
            if (Math.abs(claims / size - 60_000) > 3_000) {
                throw new IllegalStateException("A scenario has " + claims + " claims, which is not the size to time");
            }
            return outcome;
        };
    }
}
