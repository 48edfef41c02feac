package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rates by maturity, or bonds with their coupons and prices.
 *
 * @param price the column of prices, or -1 where the rows are rates
 */
record CurveLayout(Role<?> role, Header header, int maturity, int rate, int price) implements Layout {
    /** Outside these bounds, a rate is likelier a percentage than a decimal. */
    private static final double HIGHEST_RATE = 0.25;

    private static final double LOWEST_RATE = -0.05;
    /** Below this, a price is likelier for a face value of 1 than of 100. */
    private static final double LOWEST_PRICE = 2;

    private static final int LONGEST_MATURITY = 200;
    private static final Pattern MATURITY =
            Pattern.compile("(\\d{1,4}(?:[.,]\\d{1,17})?) ?(?:(m|mois|months?)|y|a|ans?|years?)?");

    static @Nullable CurveLayout named(Role<?> role, Header header) {
        int maturity = header.find("maturity", Heading.MATURITY);
        if (maturity < 0) {
            return null;
        }
        int coupon = header.find("coupon", Heading.COUPON);
        int price = header.find("price", Heading.PRICE);
        Optional<String> given = header.options().find(Option.VALUE);
        if (coupon >= 0 && price >= 0 && given.isEmpty()) {
            return coupon == maturity || price == maturity
                    ? null
                    : new CurveLayout(role, header, maturity, coupon, price);
        }
        int rate = given.isPresent() ? header.require(given.get()) : header.find("rate", Heading.RATE);
        // "Year" and "value" head an index as well.
        if (rate < 0
                && !Heading.PERIOD.matches(header.name(maturity))
                && header.all(Heading.ORIGIN).isEmpty()
                && price < 0
                && coupon < 0) {
            rate = header.onlyNumeric(List.of(maturity));
        }
        return rate < 0 || rate == maturity ? null : new CurveLayout(role, header, maturity, rate, -1);
    }

    @Override
    public List<Integer> keys() {
        return List.of(maturity);
    }

    @Override
    public List<Integer> amounts() {
        return price < 0 ? List.of(rate) : List.of(rate, price);
    }

    @Override
    public boolean isKey(String cell) {
        return !Double.isNaN(years(cell));
    }

    @Override
    public Maker prepare(Table table, int[] rows, Notes notes) {
        notes.infer(
                Option.COLUMNS.name(),
                Text.of("Maturity column", "Colonne de maturité"),
                Text.plain(header.name(maturity)));
        notes.infer(Option.VALUE, String.join(", ", header.names(amounts())));
        return (part, own) -> Inputs.of(role, curve(table, part, own));
    }

    private Curve curve(Table table, int[] given, Notes notes) {
        int[] rows = Arrays.stream(given)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> years(table.text(row, maturity))))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] maturities = new double[rows.length];
        double[] rates = new double[rows.length];
        double[] prices = new double[rows.length];
        double unit = unit(table, rows, notes);
        for (int at = 0; at < rows.length; at++) {
            int row = rows[at];
            maturities[at] = years(table.text(row, maturity));
            if (!(maturities[at] > 0 && maturities[at] <= LONGEST_MATURITY)) {
                table.fault(
                        row,
                        maturity,
                        notes,
                        "\"{0}\" is not a maturity above 0 and up to 200 years.",
                        "« {0} » n'est pas une maturité supérieure à 0 et d'au plus 200 ans.");
            } else if (price < 0 && at > 0 && maturities[at] == maturities[at - 1]) {
                table.twice(
                        rows[at - 1],
                        row,
                        () -> Text.of("the maturity {0}", "la maturité {0}", table.text(row, maturity)),
                        notes);
            }
            rates[at] = Amounts.times(
                    required(table, row, rate, notes), table.amounts(rate).isPercent(row) ? 1 : unit);
            if (rates[at] <= -1) {
                table.fault(
                        row,
                        rate,
                        notes,
                        "a rate must be above -100%, and {0} is not.",
                        "un taux doit être supérieur à -100 %, ce que {0} n'est pas.");
            }
            prices[at] = price < 0
                    ? 100
                    : Amounts.times(
                            required(table, row, price, notes),
                            table.amounts(price).isPercent(row) ? 100 : 1);
            if (prices[at] < LOWEST_PRICE) {
                table.fault(
                        row,
                        price,
                        notes,
                        "{0} is not a price for a face value of 100.",
                        "{0} n'est pas un prix pour un nominal de 100.");
            }
        }
        notes.stopAtFaults();
        String name = header.options().find(Option.NAME).orElse(table.name());
        return price < 0 ? Curve.ofRates(name, maturities, rates) : Curve.ofBonds(name, maturities, rates, prices);
    }

    /** What 1 stands for among rates without a percent sign: the heading and their size must agree on it. */
    private double unit(Table table, int[] rows, Notes notes) {
        Optional<Double> given = header.options().find(Option.UNIT);
        if (given.isPresent()) {
            return given.get();
        }
        Amounts rates = table.amounts(rate);
        int[] bare = Arrays.stream(rows)
                .filter(row -> Math.abs(rates.value(row)) > 0 && !rates.isPercent(row))
                .toArray();
        OptionalInt large = Arrays.stream(bare)
                .filter(row -> rates.value(row) > HIGHEST_RATE || rates.value(row) < LOWEST_RATE)
                .findFirst();
        boolean headed = header.line().cell(rate).contains("%");
        if (bare.length == 0 || (!headed && large.isEmpty())) {
            return 1;
        }
        if (headed && large.isPresent()) {
            notes.infer(Option.UNIT, "0.01");
            return 0.01;
        }
        int row = large.orElse(bare[0]);
        throw new Refusal(Notes.in(
                table.place(row, rate),
                Text.of(
                        "the rate {0} may be {0}% or {1}%. Set the option unit to 0.01 if rates are in percent, or to 1 if they are decimals.",
                        "le taux {0} peut valoir {0} % ou {1} %. Donnez à l'option unit la valeur 0.01 si les taux sont en pourcentage, ou 1 s'ils sont décimaux.",
                        rates.value(row),
                        rates.value(row) * 100)));
    }

    private static double required(Table table, int row, int column, Notes notes) {
        if (table.amounts(column).kind(row) == Numeral.Kind.NOTHING) {
            table.fault(row, column, notes, "\"{0}\" is not a number.", "« {0} » n'est pas un nombre.");
        }
        return table.number(row, column, notes);
    }

    /** A maturity such as "10", "0,5", "10Y" or "6 mois", in years; or NaN. */
    private static double years(String cell) {
        Matcher parts = MATURITY.matcher(Wording.plain(cell));
        return parts.matches()
                ? Double.parseDouble(parts.group(1).replace(',', '.')) / (parts.group(2) == null ? 1 : 12)
                : Double.NaN;
    }
}
