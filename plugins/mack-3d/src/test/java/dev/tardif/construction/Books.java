package dev.tardif.construction;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;

/** The pyramids of these tests, and a short way to run on them. */
final class Books {
    /** The worked pyramid of the manual: payments by DOC, delay and development. */
    private static final double[][][] WORKED = {{{100, 150, 165}, {200, 300}, {100}}, {{120, 180}, {240}}, {{140}}};

    private Books() {}

    /** Returns the worked pyramid. Claims cost 10 and are all reported at once; incurred is paid but for two reserves. */
    static Pyramid.Builder worked() {
        Pyramid.Builder pyramid = Pyramid.builder(Period.year(2021), 3, 3);
        for (int doc = 0; doc < 3; doc++) {
            for (int delay = 0; doc + delay < 3; delay++) {
                double[] cells = WORKED[doc][delay];
                for (int development = 0; development < cells.length; development++) {
                    pyramid.set(Measure.PAID, doc, delay, development, cells[development])
                            .set(Measure.INCURRED, doc, delay, development, cells[development])
                            .set(Measure.RECOURSE, doc, delay, development, 0.2 * cells[development])
                            .set(Measure.COUNT, doc, delay, development, 0.165 * cells[0]);
                }
            }
        }
        return pyramid.set(Measure.INCURRED, 0, 2, 0, 400).set(Measure.INCURRED, 2, 0, 0, 240);
    }

    /** Returns a pyramid's first DOCs, without the valuations before the one given. */
    static Pyramid part(Pyramid whole, int docs, int firstValuation) {
        Pyramid.Builder pyramid = Pyramid.builder(whole.period(0), docs, whole.periods());
        for (Measure measure : Measure.values()) {
            Pyramid view = whole.view(measure);
            for (int doc = 0; doc < docs; doc++) {
                for (int delay = 0; doc + delay < whole.periods(); delay++) {
                    for (int age = 0; doc + delay + age < whole.periods(); age++) {
                        boolean known = doc + delay + age >= firstValuation;
                        pyramid.set(measure, doc, delay, age, known ? view.value(doc, delay, age) : Double.NaN);
                    }
                }
            }
        }
        return pyramid.build();
    }

    /** Runs a method with its exhibits, on settings written {@code name=value}. */
    static Outcome run(ReservingMethod method, Inputs inputs, String... settings) {
        Request request = Request.of(inputs).withExhibits();
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            request = request.set(setting.substring(0, sign), setting.substring(sign + 1));
        }
        return Engine.run(method, request);
    }

    static double[] amounts(Outcome outcome, Amount amount) {
        return outcome.result().byOrigin(amount).orElseThrow();
    }

    static Table table(Outcome outcome, String id) {
        return (Table) outcome.exhibits().get(id).content();
    }
}
