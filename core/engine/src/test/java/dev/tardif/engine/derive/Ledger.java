package dev.tardif.engine.derive;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Claim files as plain lists, with amounts in cents. */
final class Ledger {
    record Contract(String id, LocalDate doc, long premium, String region) {}

    record Claim(
            String id,
            Contract contract,
            LocalDate occurred,
            LocalDate reported,
            @Nullable LocalDate closed) {}

    record Movement(Claim claim, LocalDate date, long paid, long recourse, long reserve) {}

    final List<Contract> contracts = new ArrayList<>();
    final List<Claim> claims = new ArrayList<>();
    final List<Movement> movements = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    Inputs inputs() {
        return Inputs.of(
                        Role.CONTRACTS,
                        Records.of(
                                "contracts",
                                List.of(
                                        texts("contract_id", contracts, Contract::id),
                                        dates("doc_date", contracts, Contract::doc),
                                        money("premium", contracts, Contract::premium),
                                        texts("region", contracts, Contract::region))))
                .with(
                        Role.CLAIMS,
                        Records.of(
                                "claims",
                                List.of(
                                        texts("claim_id", claims, Claim::id),
                                        texts(
                                                "contract_id",
                                                claims,
                                                claim -> claim.contract().id()),
                                        dates("occurrence_date", claims, Claim::occurred),
                                        dates("report_date", claims, Claim::reported),
                                        dates("close_date", claims, Claim::closed))))
                .with(
                        Role.MOVEMENTS,
                        Records.of(
                                "movements",
                                List.of(
                                        texts(
                                                "claim_id",
                                                movements,
                                                movement -> movement.claim().id()),
                                        dates("date", movements, Movement::date),
                                        money("paid", movements, Movement::paid),
                                        money("recourse", movements, Movement::recourse),
                                        money("case_reserve", movements, Movement::reserve))));
    }

    <T extends Dataset> T derive(Role<T> role, @Nullable LocalDate valuation, String... settings) {
        return derive(inputs(), role, valuation, warnings, settings);
    }

    /** Derives one role. Settings are written NAME=VALUE, without "data.". */
    static <T extends Dataset> T derive(
            Inputs given, Role<T> role, @Nullable LocalDate valuation, List<String> warnings, String... settings) {
        Map<String, String> view = new HashMap<>();
        for (String setting : settings) {
            view.put("data." + setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        Descriptor method = Descriptor.builder("method", "1", Text.plain("Method"), Text.plain("Asks for one role."))
                .requires(role)
                .build();
        return Derivation.resolve(
                        method,
                        given,
                        Parameters.of(Derivation.GROUP.parameters(), view),
                        Optional.ofNullable(valuation),
                        warning -> warnings.add(warning.english()))
                .get(role);
    }

    private static <T> Column texts(String name, List<T> rows, Function<T, String> text) {
        List<String> levels = rows.stream().map(text).distinct().toList();
        return Column.ofTexts(
                name, levels, rows.stream().map(text).mapToInt(levels::indexOf).toArray());
    }

    private static <T> Column dates(String name, List<T> rows, Function<T, @Nullable LocalDate> date) {
        return Column.ofDates(
                name,
                rows.stream()
                        .mapToInt(row -> {
                            LocalDate day = date.apply(row);
                            return day == null ? Column.NO_DATE : (int) day.toEpochDay();
                        })
                        .toArray());
    }

    private static <T> Column money(String name, List<T> rows, ToLongFunction<T> cents) {
        return Column.ofNumbers(
                name,
                rows.stream().mapToDouble(row -> cents.applyAsLong(row) / 100.0).toArray());
    }
}
