package dev.tardif.engine.synthetic;

import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import dev.tardif.engine.synthetic.BookModel.RiskClass;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The contracts of a book and their traits. The cost and kind of a site set its class; the other traits are noise. */
final class Sites {
    private static final List<String> KINDS = List.of("house", "flats", "offices", "warehouse");
    private static final double[] MEDIAN_COSTS = {210_000, 1_500_000, 1_100_000, 600_000};
    private static final int[] KIND_OF_TENTH = {0, 0, 0, 0, 1, 1, 1, 2, 2, 3};
    private static final int FLATS = 1;
    private static final List<String> OWNERS = List.of("individual", "developer", "public body");
    private static final List<String> REGIONS = List.of("north", "east", "south", "west", "centre");

    final int[] doc;
    final double[] premium;

    private final BookModel model;
    private final double[] cost;
    private final int[] kind;
    private final int[] owner;
    private final int[] region;

    Sites(BookModel model, Prices prices, RandomGenerator random) {
        this.model = model;
        int count = model.contracts();
        int first = (int) LocalDate.of(model.firstYear(), 1, 1).toEpochDay();
        doc = random.ints(count, first, (int) model.valuation().toEpochDay() + 1)
                .sorted()
                .toArray();
        kind = random.ints(count, 0, 10).map(tenth -> KIND_OF_TENTH[tenth]).toArray();
        owner = random.ints(count, 0, OWNERS.size()).toArray();
        region = random.ints(count, 0, REGIONS.size()).toArray();
        cost = new double[count];
        premium = new double[count];
        for (int site = 0; site < count; site++) {
            cost[site] = 1000 * Math.ceil(MEDIAN_COSTS[kind[site]] * Math.exp(0.8 * random.nextGaussian()) / 1000);
            double tariff = (2_500 + 0.011 * cost[site]) * Math.exp(0.15 * random.nextGaussian());
            premium[site] = SyntheticBook.cents(tariff * prices.at(doc[site]));
        }
    }

    RiskClass riskClass(int site) {
        return model.classes().get(cost[site] < 300_000 ? 0 : cost[site] < 1_500_000 ? 1 : kind[site] == FLATS ? 3 : 2);
    }

    /** Draws a site's report dates, in days since its DOC, as families of claims: Hawkes and Oakes (1974). */
    List<Double> reports(int site, RandomGenerator random) {
        RiskClass risk = riskClass(site);
        List<Double> days = new ArrayList<>();
        for (int year = 0; year < model.shape().size(); year++) {
            for (int left = poisson(risk.claimsPerYear() * model.shape().get(year), random); left > 0; left--) {
                days.add((year + random.nextDouble()) * SyntheticBook.YEAR);
            }
        }
        for (int parent = 0; parent < days.size(); parent++) {
            for (int left = poisson(risk.branchingRatio(), random); left > 0; left--) {
                double day = days.get(parent) + random.nextExponential() / risk.decayPerDay();
                if (day < model.shape().size() * SyntheticBook.YEAR) {
                    days.add(day);
                }
            }
        }
        Collections.sort(days);
        return days;
    }

    private static int poisson(double mean, RandomGenerator random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    Records records() {
        return Records.of(
                "contracts",
                List.of(
                        Column.ofTexts(
                                "contract_id",
                                ids("DO", doc.length),
                                IntStream.range(0, doc.length).toArray()),
                        Column.ofDates("doc_date", doc),
                        Column.ofNumbers("premium", premium),
                        Column.ofNumbers("site_cost", cost),
                        Column.ofTexts("building_type", KINDS, kind),
                        Column.ofTexts("owner", OWNERS, owner),
                        Column.ofTexts("region", REGIONS, region)));
    }

    static List<String> ids(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number ->
                        prefix + Integer.toString(100_000_000 + number).substring(1))
                .toList();
    }
}
