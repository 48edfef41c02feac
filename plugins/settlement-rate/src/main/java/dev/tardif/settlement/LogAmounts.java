package dev.tardif.settlement;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Places;
import java.util.Arrays;

/** The logarithms of a triangle's positive cumulative amounts. */
final class LogAmounts {
    /** A sweep costs the cube of the side, and a run takes thousands. */
    private static final int MOST_DEVELOPMENTS = 160;

    private final Triangle triangle;
    private final int[][] developments;
    private final double[][] logarithms;
    private final int[] counts;

    LogAmounts(Triangle triangle, RunContext context) {
        this.triangle = triangle;
        developments = new int[triangle.origins()][];
        logarithms = new double[triangle.origins()][];
        int[] cells = new int[triangle.developments()];
        int reached = 0;
        Places leftOut = new Places();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            read(origin, leftOut);
            for (int development : developments[origin]) {
                cells[development]++;
                reached = Math.max(reached, development + 1);
            }
        }
        if (reached > MOST_DEVELOPMENTS) {
            throw new Refusal(
                    "{0} developments are over this method's limit of {1}. Use a coarser grain.",
                    "{0} développements dépassent la limite de {1} de cette méthode. Prenez un pas plus large.",
                    reached,
                    MOST_DEVELOPMENTS);
        }
        counts = Arrays.copyOf(cells, reached);
        checkConnected();
        if (leftOut.any()) {
            context.warn(Text.of(
                    "The model is on logarithms, so it leaves out the amounts that are not positive: {0}.",
                    "Le modèle porte sur des logarithmes : il écarte les cumuls qui ne sont pas positifs : {0}.",
                    leftOut.text()));
        }
        if (reached < triangle.developments()) {
            context.warn(Text.of(
                    "No amount is positive after development {0}, so the projection stops there.",
                    "Aucun cumul n'est positif après le développement {0} : la projection s'y arrête.", reached));
        }
    }

    private void read(int origin, Places leftOut) {
        int[] kept = new int[triangle.developments()];
        double[] values = new double[kept.length];
        int count = 0;
        for (int development = 0; development <= triangle.lastKnown(origin); development++) {
            double amount = triangle.value(origin, development);
            if (amount > 0) {
                kept[count] = development;
                values[count++] = Math.log(amount);
            } else if (amount <= 0) {
                leftOut.add(triangle, origin, development);
            }
        }
        if (count == 0) {
            throw new Refusal(
                    "Origin {0} has no positive amount, and this model of logarithms needs one for each origin.",
                    "L'origine {0} n'a aucun cumul positif, or ce modèle en logarithmes en demande un par origine.",
                    triangle.origin(origin));
        }
        developments[origin] = Arrays.copyOf(kept, count);
        logarithms[origin] = Arrays.copyOf(values, count);
    }

    /** An origin that no chain of shared developments ties to the last one would take its ultimate from the prior alone. */
    private void checkConnected() {
        boolean[] tiedDevelopments = new boolean[counts.length];
        boolean[] tiedOrigins = new boolean[developments.length];
        tiedDevelopments[counts.length - 1] = true;
        boolean grew = true;
        while (grew) {
            grew = false;
            for (int origin = 0; origin < tiedOrigins.length; origin++) {
                if (!tiedOrigins[origin] && Arrays.stream(developments[origin]).anyMatch(at -> tiedDevelopments[at])) {
                    Arrays.stream(developments[origin]).forEach(at -> tiedDevelopments[at] = true);
                    tiedOrigins[origin] = true;
                    grew = true;
                }
            }
        }
        for (int origin = 0; origin < tiedOrigins.length; origin++) {
            if (!tiedOrigins[origin]) {
                throw new Refusal(
                        "Nothing shows how {0} will develop: no more mature origin has a positive amount at its"
                                + " developments.",
                        "Rien n'indique comment {0} se développera : aucune origine plus mûre n'a de cumul positif à ses"
                                + " développements.",
                        triangle.origin(origin));
            }
        }
    }

    Triangle triangle() {
        return triangle;
    }

    int origins() {
        return developments.length;
    }

    /** Returns n, the number of developments up to the last that has a positive amount. */
    int developments() {
        return counts.length;
    }

    /** Returns the developments at which an origin has a positive amount, in order. Not to be changed. */
    int[] developments(int origin) {
        return developments[origin];
    }

    /** Returns the logarithms of those amounts. Not to be changed. */
    double[] logarithms(int origin) {
        return logarithms[origin];
    }

    /** Returns how many origins have a positive amount at a development. */
    int count(int development) {
        return counts[development];
    }
}
