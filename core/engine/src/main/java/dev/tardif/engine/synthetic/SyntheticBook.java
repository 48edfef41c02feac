package dev.tardif.engine.synthetic;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import java.time.LocalDate;
import java.util.SplittableRandom;

/**
 * An invented book: its files as they stood at the valuation, with which they are marked, and its true future.
 *
 * @param premiums the contracts' premiums by DOC year
 */
public record SyntheticBook(
        Records contracts, Records claims, Records movements, Series index, Series premiums, Future future) {
    static final double YEAR = 365.25;

    /** Draws a book. The same model and seed give the same book. */
    public static SyntheticBook generate(BookModel model, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Prices prices = new Prices(model, random);
        Sites sites = new Sites(model, prices, random);
        Ledger ledger = new Ledger(model, prices);
        double[] premiums = new double[model.lastYear() - model.firstYear() + 1];
        for (int site = 0; site < model.contracts(); site++) {
            int doc = sites.doc[site];
            int year = LocalDate.ofEpochDay(doc).getYear() - model.firstYear();
            premiums[year] = cents(premiums[year] + sites.premium[site]);
            for (double age : sites.reports(site, random)) {
                Settlement end =
                        Settlement.draw(model.costs(), sites.riskClass(site).recourseShare(), random);
                ledger.add(site, doc, doc + (int) age, end, random);
            }
        }
        Records contracts = sites.records();
        Records claims = ledger.claims(contracts.column("contract_id").levels());
        Records movements = ledger.movements(claims.column("claim_id").levels());
        return new SyntheticBook(
                contracts.withValuation(model.valuation()),
                claims.withValuation(model.valuation()),
                movements.withValuation(model.valuation()),
                prices.series(),
                Series.of("premiums", Period.year(model.firstYear()), premiums),
                ledger.future());
    }

    /** Returns the contracts, claims, movements, index and premiums, each in its role. */
    public Inputs inputs() {
        return Inputs.of(Role.CONTRACTS, contracts)
                .with(Role.CLAIMS, claims)
                .with(Role.MOVEMENTS, movements)
                .with(Role.INDEX, index)
                .with(Role.PREMIUMS, premiums);
    }

    static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }
}
