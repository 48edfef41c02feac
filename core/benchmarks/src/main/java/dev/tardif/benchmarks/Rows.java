package dev.tardif.benchmarks;

import dev.tardif.api.Role;
import dev.tardif.engine.synthetic.BookModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** What is timed, with its target and its baselines. */
final class Rows {
    private final Jmh jmh;

    Rows(Jmh jmh) {
        this.jmh = jmh;
    }

    List<Row> all() {
        return Stream.concat(inProcess(), wholeCommands()).toList();
    }

    private Stream<Row> inProcess() {
        return Stream.of(
                row("mack-raa", "Mack, RAA", 0.05e-3, Workload.MACK_RAA)
                        .beside("R", () -> Commands.inR("mack", Data.shared(Data.RAA))),
                row("mack-schedule-p", "Mack, 779 Schedule P triangles", 10e-3, Workload.MACK_SCHEDULE_P)
                        .beside("R", () -> Commands.inR("mack-by", Data.shared(Data.SCHEDULE_P))),
                row("mack-120", "Mack, 120 × 120", 1e-3, Workload.MACK_120)
                        .beside("R", () -> Commands.inR("mack", Data.triangleFile(120))),
                row("bootstrap", "Bootstrap, GenIns, 10,000 simulations, both views", 12e-3, Workload.BOOTSTRAP)
                        .beside("one thread", () -> jmh.seconds(Workload.BOOTSTRAP_ONE_THREAD))
                        .beside("a bare loop for the ultimate total alone", () -> jmh.seconds(Workload.BARE_BOOTSTRAP))
                        .beside("R", () -> Commands.inR("bootstrap", Data.shared(Data.GENINS))),
                row("glm", "GLM with errors, 40 × 40", 5e-3, Workload.GLM_40)
                        .beside("R", () -> Commands.inR("glm", Data.triangleFile(40))),
                row("mack-3d", "Mack 3D, 26 years", 2e-3, Workload.MACK_3D),
                row("glm-3d", "GLM 3D with errors, 26 years", 20e-3, Workload.GLM_3D),
                row("bootstrap-3d", "Bootstrap 3D, 10,000 simulations", 2, Workload.BOOTSTRAP_3D)
                        .beside("one thread", () -> jmh.seconds(Workload.BOOTSTRAP_3D_ONE_THREAD)),
                row(
                        "backtest-selection",
                        "Back-tested selection, whole grid, 15 × 15",
                        0.3,
                        Workload.BACKTEST_SELECTION),
                row("cash-flow", "Cash flows, every law at eleven efforts", 1, Workload.CASH_FLOW),
                row("settlement-rate", "Settlement rate, 10 × 10, 10,000 draws", 0.1, Workload.SETTLEMENT_RATE)
                        .beside("one thread", () -> jmh.seconds(Workload.SETTLEMENT_RATE_ONE_THREAD)),
                row(
                                "import",
                                "Import of a million movements with their claims and contracts, to a pyramid",
                                1.5,
                                Workload.IMPORT)
                        .beside("reading the lines alone", () -> jmh.seconds(Workload.READ_LINES))
                        .beside(this::keptForEachMovement),
                row("hawkes-fit", "Claim projection: the fit on 84,000 contracts", 10, Workload.HAWKES_FIT)
                        .beside("one thread", () -> jmh.seconds(Workload.HAWKES_FIT_ONE_THREAD)),
                row(
                                "hawkes-scenarios",
                                "Claim projection: 1,000 scenarios of 60,000 claims, in a 1 GB heap",
                                15,
                                this::scenarios)
                        .beside(this::gainOfTwoThreads));
    }

    private Stream<Row> wholeCommands() {
        return Stream.of(
                row(
                                "run-mack",
                                "`tardif run mack`",
                                0.55,
                                () -> Commands.tardifRun(7, "mack", "--input", "triangle=" + Data.shared(Data.RAA)))
                        .beside("R", () -> Commands.wholeR(Data.shared(Data.RAA))),
                row(
                        "run-glm-3d",
                        "`tardif run glm-3d`",
                        1.1,
                        () -> Commands.tardifRun(5, "glm-3d", "--input", "pyramid=" + Data.shared(Data.PYRAMID))),
                row(
                        "run-bootstrap",
                        "`tardif run bootstrap`, 1,000,000 simulations",
                        1.5,
                        () -> Commands.tardifRun(
                                5,
                                "bootstrap",
                                "--input",
                                "triangle=" + Data.shared(Data.GENINS),
                                "--set",
                                "simulations=1000000")),
                row(
                        "run-mack-by",
                        "`tardif run mack --by`, Schedule P",
                        1.5,
                        () -> Commands.tardifRun(
                                5,
                                "mack",
                                "--input",
                                "triangle=" + Data.shared(Data.SCHEDULE_P),
                                "--by",
                                "GRCODE,LOB",
                                "--read",
                                "triangle.origin=AccidentYear",
                                "--read",
                                "triangle.development=DevelopmentLag",
                                "--read",
                                "triangle.value=CumPaidLoss",
                                "--read",
                                "triangle.cumulative=true")),
                row(
                        "run-hawkes-copula",
                        "`tardif run hawkes-copula`, 84,000 contracts, every exhibit",
                        30,
                        Rows::wholeProjection),
                row("serve", "`tardif serve`, to the first page", 8, Commands::serve));
    }

    private Row row(String id, String label, double target, Workload workload) {
        return row(id, label, target, () -> jmh.seconds(workload));
    }

    private static Row row(String id, String label, double target, Callable<Double> seconds) {
        return new Row(id, label, target, seconds, List.of());
    }

    private String keptForEachMovement() throws IOException {
        long movements = Data.lines(Data.file(Data.bookFolder(Data.MILLION_MOVEMENTS), Role.MOVEMENTS)) - 1;
        return String.format(
                Locale.ROOT,
                "%.0f bytes kept for each of %,d movements (target 100)",
                jmh.measure(Workload.IMPORT).keptBytes() / movements,
                movements);
    }

    /** A run always fits first, so the scenarios take the whole run less a run of two scenarios. */
    private double scenarios() {
        return jmh.seconds(Workload.HAWKES) - jmh.seconds(Workload.HAWKES_FIT);
    }

    private String gainOfTwoThreads() {
        double alone = jmh.seconds(Workload.HAWKES_ONE_THREAD) - jmh.seconds(Workload.HAWKES_FIT_ONE_THREAD);
        return "one thread " + Row.time(alone) + ", so two are " + Row.rounded(alone / scenarios())
                + " times as fast (target 1.7)";
    }

    private static double wholeProjection() throws Exception {
        Path book = Data.bookFolder(BookModel.thesisSize().contracts());
        List<String> arguments = new ArrayList<>(List.of("hawkes-copula", "--format", "json"));
        for (Role<?> role : List.of(Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS, Role.INDEX)) {
            arguments.addAll(List.of("--input", role + "=" + Data.file(book, role)));
        }
        return Commands.tardifRun(1, arguments.toArray(String[]::new));
    }
}
