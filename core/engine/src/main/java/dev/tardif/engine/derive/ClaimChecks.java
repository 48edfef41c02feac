package dev.tardif.engine.derive;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Checks contracts, claims and movements against one another. Orphans and repeated ids stop a run; the rest warn. */
public final class ClaimChecks {
    private static final int EXAMPLES = 5;
    /** In cents: what rounding may leave. */
    private static final double NOISE = 0.5;

    /**
     * One kind of fault that the files have.
     *
     * @param check a name that stays the same in every language and version
     * @param stops whether no run can use the files until it is corrected
     * @param count the number of rows or claims at fault
     * @param examples the first few of their ids
     * @param text all of that in words
     */
    public record Finding(String check, boolean stops, int count, List<String> examples, Text text) {
        /** Keeps a copy of the examples. */
        public Finding {
            examples = List.copyOf(examples);
        }
    }

    private final ClaimFiles files;
    private final List<Finding> findings = new ArrayList<>();

    private ClaimChecks(ClaimFiles files) {
        this.files = files;
    }

    /** Returns what is wrong with the claim files among some inputs. Movements are checked once their claims are there. */
    public static List<Finding> of(Inputs inputs) {
        boolean alone = !inputs.roles().contains(Role.CLAIMS);
        return of(ClaimFiles.of(
                alone
                        ? inputs.find(Role.CONTRACTS)
                                .map(contracts -> Inputs.of(Role.CONTRACTS, contracts))
                                .orElse(Inputs.none())
                        : inputs));
    }

    /** Refuses with every finding that stops, or else warns of the others. */
    static void enforce(ClaimFiles files, Consumer<Text> warn) {
        List<Finding> findings = of(files);
        Optional<Text> stopping = findings.stream()
                .filter(Finding::stops)
                .map(Finding::text)
                .reduce((all, next) -> Text.of("{0}\n{1}", "{0}\n{1}", all, next));
        if (stopping.isPresent()) {
            throw new Refusal(stopping.get());
        }
        findings.forEach(finding -> warn.accept(finding.text()));
    }

    private static List<Finding> of(ClaimFiles files) {
        ClaimChecks checks = new ClaimChecks(files);
        checks.checkIds();
        checks.checkDates();
        checks.checkAmounts();
        checks.checkMovements();
        return List.copyOf(checks.findings);
    }

    private void checkIds() {
        Records contracts = files.contracts();
        Records claims = files.claims();
        find(
                "repeated-contract",
                true,
                contracts,
                "contract_id",
                repeats(contracts.column("contract_id")),
                Text.of("Rows that repeat a contract_id", "Lignes qui répètent un contract_id"));
        find(
                "repeated-claim",
                true,
                claims,
                "claim_id",
                repeats(claims.column("claim_id")),
                Text.of("Rows that repeat a claim_id", "Lignes qui répètent un claim_id"));
        find(
                "orphan-claim",
                true,
                claims,
                "claim_id",
                claim -> files.isLinked() && files.contractOf(claim) < 0,
                Text.of(
                        "Orphan claims, whose contract_id is not among the contracts",
                        "Sinistres orphelins, dont le contract_id n'est pas parmi les contrats"));
        find(
                "orphan-movement",
                true,
                files.movements(),
                "claim_id",
                movement -> files.claimOf(movement) < 0,
                Text.of(
                        "Orphan movements, whose claim_id is not among the claims",
                        "Mouvements orphelins, dont le claim_id n'est pas parmi les sinistres"));
    }

    private void checkDates() {
        Records claims = files.claims();
        Column occurred = claims.column("occurrence_date");
        Column reported = claims.findColumn("report_date").orElse(occurred);
        Column closed = claims.findColumn("close_date").orElse(null);
        Column dates = files.movements().column("date");
        IntUnaryOperator docs = files.docs();
        warn(
                "occurrence-before-doc",
                claim -> docs != null
                        && docs.applyAsInt(claim) != Column.NO_DATE
                        && occurred.day(claim) < docs.applyAsInt(claim),
                Text.of(
                        "Claims that occurred before their DOC, and take their occurrence as DOC",
                        "Sinistres survenus avant leur DOC, rattachés à leur date de survenance"));
        warn(
                "report-before-occurrence",
                claim -> reported.day(claim) < occurred.day(claim),
                Text.of(
                        "Claims reported before they occurred, and counted from their occurrence",
                        "Sinistres déclarés avant leur survenance, comptés à partir de celle-ci"));
        warn(
                "close-before-report",
                claim -> closed != null && closed.day(claim) < reported.day(claim),
                Text.of("Claims closed before they were reported", "Sinistres clos avant leur déclaration"));
        warn(
                "movement-before-report",
                claim -> moves(claim)
                        && dates.day(files.movement(files.start(claim)))
                                < Math.max(reported.day(claim), occurred.day(claim)),
                Text.of(
                        "Claims with a movement before their report or occurrence, and counted as known from that movement, or from their occurrence if later",
                        "Sinistres ayant un mouvement antérieur à leur déclaration ou à leur survenance, réputés connus dès ce mouvement, ou dès leur survenance si elle est postérieure"));
        double[] paid = files.cents("paid");
        warn(
                "payment-after-close",
                claim -> {
                    boolean late = false;
                    for (int rank = files.start(claim); closed != null && rank < files.start(claim + 1); rank++) {
                        late |= paid[files.movement(rank)] != 0 && dates.day(files.movement(rank)) > closed.day(claim);
                    }
                    return late;
                },
                Text.of(
                        "Claims with a payment after their closing",
                        "Sinistres ayant un règlement postérieur à leur clôture"));
    }

    private void checkAmounts() {
        double[] paid = files.cents("paid");
        double[] reserves = files.reserves();
        Column closed = files.claims().findColumn("close_date").orElse(null);
        Column dates = files.movements().column("date");
        warn(
                "negative-paid",
                claim -> {
                    double sum = 0;
                    boolean negative = false;
                    for (int rank = files.start(claim); rank < files.start(claim + 1); rank++) {
                        sum += paid[files.movement(rank)];
                        boolean endsDay = rank + 1 == files.start(claim + 1)
                                || dates.day(files.movement(rank + 1)) > dates.day(files.movement(rank));
                        negative |= endsDay && sum < -NOISE;
                    }
                    return negative;
                },
                Text.of(
                        "Claims whose cumulative payments turn negative",
                        "Sinistres dont les règlements cumulés deviennent négatifs"));
        IntToDoubleFunction lastReserve =
                claim -> moves(claim) ? reserves[files.movement(files.start(claim + 1) - 1)] : 0;
        warn(
                "closed-with-reserve",
                claim -> closed != null
                        && closed.day(claim) != Column.NO_DATE
                        && Math.abs(lastReserve.applyAsDouble(claim)) > NOISE,
                Text.of(
                        "Closed claims that hold a reserve, which stays in the incurred amounts",
                        "Sinistres clos qui portent une provision, laquelle reste dans la charge"));
        warn(
                "negative-reserve",
                claim -> lastReserve.applyAsDouble(claim) < -NOISE,
                Text.of(
                        "Claims left with a negative reserve: case_reserve is what remains after a movement, not its change",
                        "Sinistres dont la provision finale est négative : case_reserve est la provision restante, et non sa variation"));
        find(
                "no-premium",
                false,
                files.contracts(),
                "contract_id",
                files.contracts()
                        .findColumn("premium")
                        .<IntPredicate>map(premiums -> row -> Double.isNaN(premiums.number(row)))
                        .orElse(row -> false),
                Text.of(
                        "Contracts with no premium, which add nothing to the premiums",
                        "Contrats sans prime, qui n'ajoutent rien aux primes"));
    }

    private void checkMovements() {
        double[] paid = files.cents("paid");
        double[] recourse = files.cents("recourse");
        Column dates = files.movements().column("date");
        warn(
                "negative-recourse",
                claim -> {
                    double sum = 0;
                    for (int rank = files.start(claim); rank < files.start(claim + 1); rank++) {
                        sum += recourse[files.movement(rank)];
                    }
                    return sum < -NOISE;
                },
                Text.of(
                        "Claims whose recourse is negative: what is recovered is written as a positive amount",
                        "Sinistres dont les recours sont négatifs : un recours encaissé s'écrit en positif"));
        warn(
                "repeated-payment",
                claim -> {
                    boolean repeated = false;
                    for (int rank = files.start(claim) + 1; rank < files.start(claim + 1); rank++) {
                        int row = files.movement(rank);
                        int before = files.movement(rank - 1);
                        repeated |= paid[row] != 0 && paid[row] == paid[before] && dates.day(row) == dates.day(before);
                    }
                    return repeated;
                },
                Text.of(
                        "Claims with the same payment twice on one day, which counts twice",
                        "Sinistres ayant deux fois le même règlement le même jour, compté deux fois"));
    }

    private boolean moves(int claim) {
        return files.start(claim + 1) > files.start(claim);
    }

    private static IntPredicate repeats(Column ids) {
        BitSet seen = new BitSet();
        BitSet repeats = new BitSet();
        for (int row = 0; row < ids.size(); row++) {
            repeats.set(row, seen.get(ids.code(row) + 1));
            seen.set(ids.code(row) + 1);
        }
        return repeats::get;
    }

    private void warn(String check, IntPredicate atFault, Text what) {
        find(check, false, files.claims(), "claim_id", atFault, what);
    }

    private void find(String check, boolean stops, Records table, String id, IntPredicate atFault, Text what) {
        Column ids = table.column(id);
        Set<String> examples = new LinkedHashSet<>();
        int count = 0;
        for (int row = 0; row < ids.size(); row++) {
            if (atFault.test(row)) {
                count++;
                if (examples.size() < EXAMPLES) {
                    examples.add(ids.text(row));
                }
            }
        }
        if (count > 0) {
            Text text = Text.of(
                    "{0}. In {1}: {2}, such as {3}.",
                    "{0}. Dans {1} : {2}, par exemple {3}.", what, table.name(), count, examples);
            findings.add(new Finding(check, stops, count, List.copyOf(examples), text));
        }
    }
}
