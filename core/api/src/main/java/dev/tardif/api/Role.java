package dev.tardif.api;

import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part that a dataset plays for a method. Roles with the same name are the same role. The host derives a standard
 * role that was not given from richer ones: claim-level files give a pyramid, and a pyramid gives the triangles.
 *
 * @param <T> the kind of dataset
 */
public final class Role<T extends Dataset> {
    /** The triangle to project, whatever its measure. It and {@link #PAID} stand in for each other. */
    public static final Role<Triangle> TRIANGLE = of("triangle", Triangle.class, Text.of("Triangle", "Triangle"));

    /** Cumulative payments. */
    public static final Role<Triangle> PAID =
            of("paid", Triangle.class, Text.of("Paid triangle", "Triangle des règlements"));

    /** Cumulative payments plus case reserves. */
    public static final Role<Triangle> INCURRED =
            of("incurred", Triangle.class, Text.of("Incurred triangle", "Triangle des charges"));

    /** Numbers of claims: either a {@link Triangle} or a {@link Series} with one number an origin. */
    public static final Role<Dataset> COUNTS =
            of("counts", Dataset.class, Text.of("Claim counts", "Nombres de sinistres"));

    /** Premium or another measure of exposure, by origin. */
    public static final Role<Series> EXPOSURE = of("exposure", Series.class, Text.of("Exposure", "Exposition"));

    /** Given reserves, by origin. */
    public static final Role<Series> RESERVES = of("reserves", Series.class, Text.of("Reserves", "Provisions"));

    /** Amounts by DOC, occurrence delay and development. */
    public static final Role<Pyramid> PYRAMID = of("pyramid", Pyramid.class, Text.of("Pyramid", "Pyramide"));

    /** Premiums by DOC. */
    public static final Role<Series> PREMIUMS =
            of("premiums", Series.class, Text.of("Premiums by DOC", "Primes par DOC"));

    /** Price indices. This role takes several datasets. */
    public static final Role<Series> INDEX =
            of("index", Series.class, Text.of("Price index", "Indice de prix")).several();

    /** Spot rates for discounting. The host accepts it with any method. */
    public static final Role<Curve> CURVE =
            of("curve", Curve.class, Text.of("Discount curve", "Courbe d'actualisation"));

    /** Nominal rates or bond prices. */
    public static final Role<Curve> NOMINAL_CURVE =
            of("nominal-curve", Curve.class, Text.of("Nominal curve", "Courbe nominale"));

    /** Real rates or prices of index-linked bonds. */
    public static final Role<Curve> REAL_CURVE = of("real-curve", Curve.class, Text.of("Real curve", "Courbe réelle"));

    /** Columns {@code contract_id}, {@code doc_date} and {@code premium}, then any covariates. */
    public static final Role<Records> CONTRACTS = of("contracts", Records.class, Text.of("Contracts", "Contrats"));

    /**
     * Columns {@code claim_id}, {@code contract_id} (where there are contracts), {@code occurrence_date}, {@code
     * report_date} and {@code close_date}, which is missing for a claim that is open at the valuation.
     */
    public static final Role<Records> CLAIMS = of("claims", Records.class, Text.of("Claims", "Sinistres"));

    /**
     * Columns {@code claim_id}, {@code date}, {@code paid}, {@code recourse} and {@code case_reserve}: the payment, the
     * recovery, and the case reserve left after it. Rows come in any order.
     */
    public static final Role<Records> MOVEMENTS = of("movements", Records.class, Text.of("Movements", "Mouvements"));

    private final String name;
    private final Class<T> type;
    private final Text label;
    private final boolean several;

    private Role(String name, Class<T> type, Text label, boolean several) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.several = several;
    }

    /** Makes a role of a method's own. Its name is in lower case, with hyphens. */
    public static <T extends Dataset> Role<T> of(String name, Class<T> type, Text label) {
        return new Role<>(Descriptor.checkedId(name), type, label, false);
    }

    /** Returns the roles that the host knows without any plugin. */
    public static List<Role<?>> standard() {
        return List.of(
                TRIANGLE,
                PAID,
                INCURRED,
                COUNTS,
                EXPOSURE,
                RESERVES,
                PYRAMID,
                PREMIUMS,
                INDEX,
                CURVE,
                NOMINAL_CURVE,
                REAL_CURVE,
                CONTRACTS,
                CLAIMS,
                MOVEMENTS);
    }

    /** Returns this role, taking more than one dataset. */
    public Role<T> several() {
        return new Role<>(name, type, label, true);
    }

    /** Returns the name used on the command line and in REST. */
    public String name() {
        return name;
    }

    /** Returns the kind of dataset. */
    public Class<T> type() {
        return type;
    }

    /** Returns the name shown to people. */
    public Text label() {
        return label;
    }

    /** Returns whether more than one dataset may be given. */
    public boolean takesSeveral() {
        return several;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Role<?> role && name.equals(role.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
