package dev.tardif.engine.derive;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Contracts, claims and movements, joined. A table that was not given is there with no row. */
final class ClaimFiles {
    static final List<Role<?>> ROLES = List.of(Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS);

    private final Records contracts;
    private final Records claims;
    private final Records movements;
    private final boolean linked;
    private final int[] contractOf;
    private final int[] claimOf;
    /** The movements by claim, then by date, then in the file's order; and where each claim's start. */
    private final int[] order;

    private final int[] starts;

    private ClaimFiles(
            Records contracts, Records claims, Records movements, boolean linked, int[] contractOf, int[] claimOf) {
        this.contracts = contracts;
        this.claims = claims;
        this.movements = movements;
        this.linked = linked;
        this.contractOf = contractOf;
        this.claimOf = claimOf;
        starts = new int[claims.rows() + 1];
        for (int claim : claimOf) {
            starts[claim + 1] += claim < 0 ? 0 : 1;
        }
        for (int claim = 0; claim < claims.rows(); claim++) {
            starts[claim + 1] += starts[claim];
        }
        long[] dated = new long[starts[claims.rows()]];
        int[] next = starts.clone();
        Column dates = movements.column("date");
        for (int row = 0; row < claimOf.length; row++) {
            if (claimOf[row] >= 0) {
                dated[next[claimOf[row]]++] = (long) dates.day(row) << 32 | row;
            }
        }
        order = new int[dated.length];
        for (int claim = 0; claim < claims.rows(); claim++) {
            Arrays.sort(dated, starts[claim], starts[claim + 1]);
        }
        Arrays.setAll(order, at -> (int) dated[at]);
    }

    private ClaimFiles(ClaimFiles same, Records contracts, Records claims, Records movements) {
        this.contracts = contracts;
        this.claims = claims;
        this.movements = movements;
        linked = same.linked;
        contractOf = same.contractOf;
        claimOf = same.claimOf;
        order = same.order;
        starts = same.starts;
    }

    static ClaimFiles of(Inputs given) {
        Records contracts = given.find(Role.CONTRACTS).orElseGet(() -> empty("contracts", "contract_id", "doc_date"));
        Records claims = given.find(Role.CLAIMS).orElseGet(() -> empty("claims", "claim_id", "occurrence_date"));
        Records movements = given.find(Role.MOVEMENTS).orElseGet(() -> empty("movements", "claim_id", "date"));
        boolean linked = given.roles().contains(Role.CONTRACTS)
                && claims.findColumn("contract_id").isPresent();
        int[] contractOf = linked
                ? claims.column("contract_id").rowsIn(contracts.column("contract_id"))
                : IntStream.range(0, claims.rows()).map(claim -> -1).toArray();
        return new ClaimFiles(
                contracts,
                claims,
                movements,
                linked,
                contractOf,
                movements.column("claim_id").rowsIn(claims.column("claim_id")));
    }

    Records contracts() {
        return contracts;
    }

    Records claims() {
        return claims;
    }

    Records movements() {
        return movements;
    }

    Records records(Role<?> role) {
        return role.equals(Role.CONTRACTS) ? contracts : role.equals(Role.CLAIMS) ? claims : movements;
    }

    /** The date at which the files were cut. */
    LocalDate valuation() {
        return claims.valuation().orElseThrow();
    }

    /** Whether claims name contracts that were given. */
    boolean isLinked() {
        return linked;
    }

    /** A claim's row among the contracts, or -1. */
    int contractOf(int claim) {
        return contractOf[claim];
    }

    /** A movement's row among the claims, or -1. */
    int claimOf(int movement) {
        return claimOf[movement];
    }

    /** Where a claim's movements start in the order of {@link #movement}, and so where the previous claim's end. */
    int start(int claim) {
        return starts[claim];
    }

    /** The row of a movement, by its rank in the order of claims and dates. */
    int movement(int rank) {
        return order[rank];
    }

    /** Each claim's DOC, from its contract or else from its own column; or null if the files give none. */
    @Nullable
    IntUnaryOperator docs() {
        Column docs = linked
                ? contracts.column("doc_date")
                : claims.findColumn("doc_date").orElse(null);
        if (docs == null) {
            return null;
        }
        return linked ? claim -> contractOf[claim] < 0 ? Column.NO_DATE : docs.day(contractOf[claim]) : docs::day;
    }

    /** A column of the movements in cents, which add up exactly. One that is absent is all zeros. */
    double[] cents(String name) {
        double[] cents = new double[movements.rows()];
        movements.findColumn(name).ifPresent(column -> Arrays.setAll(cents, row -> cents(column.number(row))));
        return cents;
    }

    static double cents(double amount) {
        double whole = Math.rint(amount * 100);
        return whole / 100 == amount ? whole : amount * 100;
    }

    /** The case reserve that each movement leaves, in cents. One that gives none leaves it as it was. */
    double[] reserves() {
        double[] reserves = cents("case_reserve");
        for (int claim = 0; claim < claims.rows(); claim++) {
            double reserve = 0;
            for (int rank = starts[claim]; rank < starts[claim + 1]; rank++) {
                reserve = Double.isNaN(reserves[order[rank]]) ? reserve : reserves[order[rank]];
                reserves[order[rank]] = reserve;
            }
        }
        return reserves;
    }

    /** The change that each movement makes to its claim's reserve, in cents. */
    double[] reserveChanges() {
        double[] changes = reserves();
        for (int claim = 0; claim < claims.rows(); claim++) {
            for (int rank = starts[claim + 1] - 1; rank > starts[claim]; rank--) {
                changes[order[rank]] -= changes[order[rank - 1]];
            }
        }
        return changes;
    }

    /** These files with other columns or dates, and the same rows. */
    ClaimFiles with(Records newContracts, Records newClaims, Records newMovements) {
        return new ClaimFiles(this, newContracts, newClaims, newMovements);
    }

    /** These files with a column of the movements replaced, if they have it. */
    ClaimFiles withCents(String name, double[] cents) {
        return with(
                contracts,
                claims,
                replace(
                        movements,
                        Column.ofNumbers(
                                name,
                                Arrays.stream(cents).map(amount -> amount / 100).toArray())));
    }

    /** The rows that pass, without the claims of a contract that does not, nor the movements of such a claim. */
    ClaimFiles select(IntPredicate contract, IntPredicate claim, IntPredicate movement) {
        int[] contractRows =
                IntStream.range(0, contracts.rows()).filter(contract).toArray();
        int[] newContract = newRows(contractRows, contracts.rows());
        int[] claimRows = IntStream.range(0, claims.rows())
                .filter(row -> (!linked || newContract[contractOf[row]] >= 0) && claim.test(row))
                .toArray();
        int[] newClaim = newRows(claimRows, claims.rows());
        int[] movementRows = IntStream.range(0, movements.rows())
                .filter(row -> newClaim[claimOf[row]] >= 0 && movement.test(row))
                .toArray();
        if (contractRows.length == contracts.rows()
                && claimRows.length == claims.rows()
                && movementRows.length == movements.rows()) {
            return this;
        }
        return new ClaimFiles(
                contracts.select(contractRows),
                claims.select(claimRows),
                movements.select(movementRows),
                linked,
                Arrays.stream(claimRows)
                        .map(row -> linked ? newContract[contractOf[row]] : -1)
                        .toArray(),
                Arrays.stream(movementRows).map(row -> newClaim[claimOf[row]]).toArray());
    }

    /** A table with the column of the same name replaced. */
    static Records replace(Records records, Column column) {
        return withColumns(
                records,
                records.columns().stream()
                        .map(own -> own.name().equals(column.name()) ? column : own)
                        .toList());
    }

    static Records without(Records records, String name) {
        return withColumns(
                records,
                records.columns().stream()
                        .filter(column -> !column.name().equals(name))
                        .toList());
    }

    private static Records withColumns(Records records, List<Column> columns) {
        Records changed = Records.of(records.name(), columns).withBasis(records.basis());
        return records.valuation().map(changed::withValuation).orElse(changed);
    }

    private static int[] newRows(int[] kept, int rows) {
        int[] newRows = new int[rows];
        Arrays.fill(newRows, -1);
        for (int at = 0; at < kept.length; at++) {
            newRows[kept[at]] = at;
        }
        return newRows;
    }

    private static Records empty(String name, String id, String date) {
        return Records.of(name, List.of(Column.ofTexts(id, List.of(), new int[0]), Column.ofDates(date, new int[0])));
    }
}
