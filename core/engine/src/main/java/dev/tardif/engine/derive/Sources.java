package dev.tardif.engine.derive;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Records;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Which roles can give which, judged without summing anything. */
final class Sources {
    private Sources() {}

    /** The other roles that may be read to give one. */
    static List<Role<?>> of(Role<?> role) {
        return switch (role.name()) {
            case "triangle" ->
                List.of(
                        Role.PAID,
                        Role.INCURRED,
                        Role.COUNTS,
                        Role.PYRAMID,
                        Role.CONTRACTS,
                        Role.CLAIMS,
                        Role.MOVEMENTS);
            case "paid", "incurred", "counts" ->
                List.of(Role.TRIANGLE, Role.PYRAMID, Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS);
            case "exposure" -> List.of(Role.PREMIUMS, Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS);
            case "pyramid", "premiums", "contracts", "claims", "movements" -> ClaimFiles.ROLES;
            default -> List.of();
        };
    }

    /** The one measure that a role of triangles holds, if it is tied to one. */
    static Optional<Measure> measure(Role<?> role) {
        return switch (role.name()) {
            case "paid" -> Optional.of(Measure.PAID);
            case "incurred" -> Optional.of(Measure.INCURRED);
            case "counts" -> Optional.of(Measure.COUNT);
            default -> Optional.empty();
        };
    }

    static boolean canGive(Role<?> role, Inputs given) {
        if (given.roles().contains(role)) {
            return true;
        }
        return switch (role.name()) {
            case "triangle" ->
                !Collections.disjoint(given.roles(), List.of(Role.PAID, Role.INCURRED, Role.PYRAMID))
                        || claimsGive(Measure.PAID, given);
            case "paid", "incurred", "counts" -> {
                Measure measure = measure(role).orElseThrow();
                yield given.find(Role.TRIANGLE)
                                .filter(triangle -> triangle.basis().measure() == measure)
                                .isPresent()
                        || given.find(Role.PYRAMID)
                                .filter(pyramid -> pyramid.has(measure))
                                .isPresent()
                        || claimsGive(measure, given);
            }
            case "pyramid" -> claimsGive(Measure.PAID, given) && hasDocs(given);
            case "premiums" -> has(given, Role.CONTRACTS, "premium");
            case "exposure" ->
                has(given, Role.CONTRACTS, "premium") || given.roles().contains(Role.PREMIUMS);
            default -> false;
        };
    }

    static boolean claimsGive(Measure measure, Inputs given) {
        return given.roles().contains(Role.CLAIMS)
                && switch (measure) {
                    case COUNT -> true;
                    case PAID -> has(given, Role.MOVEMENTS, "paid");
                    case INCURRED -> has(given, Role.MOVEMENTS, "case_reserve");
                    case RECOURSE -> has(given, Role.MOVEMENTS, "recourse");
                };
    }

    static boolean hasDocs(Inputs given) {
        return has(given, Role.CLAIMS, "doc_date")
                || (given.roles().contains(Role.CONTRACTS) && has(given, Role.CLAIMS, "contract_id"));
    }

    /** What claim files lack to give a role, as a sentence to append; or nothing. */
    static Text hint(Role<?> role, Inputs given) {
        if (Collections.disjoint(given.roles(), ClaimFiles.ROLES)
                || of(role).isEmpty()
                || ClaimFiles.ROLES.contains(role)) {
            return Text.plain("");
        }
        return switch (role.name()) {
            case "premiums", "exposure" ->
                Text.of(
                        " To derive it takes contracts with a column premium, in a segment that is defined on the contracts.",
                        " Pour la déduire, il faut des contrats avec une colonne premium, dans un segment défini sur les contrats.");
            case "pyramid" ->
                Text.of(
                        " To derive it takes claims, movements, and a DOC for each claim: from contracts, by contract_id, or in a column doc_date.",
                        " Pour la déduire, il faut les sinistres, les mouvements et une DOC par sinistre : celle du contrat, par contract_id, ou une colonne doc_date.");
            default ->
                Text.of(
                        " To derive it takes claims and movements, with a column case_reserve for incurred amounts and recourse for recoveries.",
                        " Pour la déduire, il faut les sinistres et les mouvements, avec une colonne case_reserve pour la charge et recourse pour les recours.");
        };
    }

    private static boolean has(Inputs given, Role<Records> role, String column) {
        return given.find(role).flatMap(records -> records.findColumn(column)).isPresent();
    }
}
