package dev.tardif.api.data;

import dev.tardif.api.Refusal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Interest rates, or bonds with their prices, by rising maturity in years. Rates are decimals: 0.02 for 2%. */
public final class Curve implements Dataset {
    private final String name;
    private final double[] maturities;
    private final double[] rates;
    private final double[] prices;
    private final @Nullable LocalDate date;

    private Curve(String name, double[] maturities, double[] rates, double[] prices, @Nullable LocalDate date) {
        if (maturities.length == 0
                || rates.length != maturities.length
                || (prices.length > 0 && prices.length != rates.length)) {
            throw new IllegalArgumentException("The curve " + name + " is empty, or its columns differ in length");
        }
        for (int i = 0; i < maturities.length; i++) {
            // Two bonds may mature together; two rates may not.
            boolean ordered = i == 0
                    || maturities[i] > maturities[i - 1]
                    || (prices.length > 0 && maturities[i] == maturities[i - 1]);
            boolean finite = Double.isFinite(maturities[i] + rates[i] + (prices.length > 0 ? prices[i] : 0));
            if (!(ordered && finite && maturities[i] > 0)) {
                throw new Refusal(
                        "In the curve \"{0}\", maturity {1} is not positive, is repeated or out of order, or has no value.",
                        "Dans la courbe « {0} », la maturité {1} est nulle ou négative, répétée, mal ordonnée ou sans valeur.",
                        name,
                        maturities[i]);
            }
        }
        this.name = name;
        this.maturities = maturities;
        this.rates = rates;
        this.prices = prices;
        this.date = date;
    }

    /** Makes a curve of yearly rates. */
    public static Curve ofRates(String name, double[] maturities, double[] rates) {
        return new Curve(name, maturities.clone(), rates.clone(), new double[0], null);
    }

    /** Makes a curve of bonds, with yearly coupons as rates and prices for a face value of 100. */
    public static Curve ofBonds(String name, double[] maturities, double[] coupons, double[] prices) {
        return new Curve(name, maturities.clone(), coupons.clone(), prices.clone(), null);
    }

    /** Returns this curve with the date at which it was observed. */
    public Curve dated(LocalDate observed) {
        return new Curve(name, maturities, rates, prices, observed);
    }

    /** Returns the name of the curve. */
    public String name() {
        return name;
    }

    /** Returns the date at which it was observed, if its file says. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** Returns the number of points. */
    public int size() {
        return maturities.length;
    }

    /** Returns a point's maturity in years. */
    public double maturity(int point) {
        return maturities[point];
    }

    /** Returns a point's rate or, for a bond, its coupon rate. */
    public double rate(int point) {
        return rates[point];
    }

    /** Returns whether the points are bonds with prices. */
    public boolean hasPrices() {
        return prices.length > 0;
    }

    /** Returns a bond's price for a face value of 100. */
    public double price(int point) {
        return prices[point];
    }
}
