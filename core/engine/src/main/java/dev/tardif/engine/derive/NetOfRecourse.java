package dev.tardif.engine.derive;

import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import java.util.Arrays;
import java.util.List;

/** Takes the recourse received off the payments. What has no recourse, or is not gross, stays as it is. */
final class NetOfRecourse {
    private NetOfRecourse() {}

    static ClaimFiles of(ClaimFiles files) {
        Basis basis = files.movements().basis();
        if (basis.recourse() != Basis.Share.GROSS
                || files.movements().findColumn("recourse").isEmpty()) {
            return files;
        }
        double[] paid = files.cents("paid");
        double[] recourse = files.cents("recourse");
        Arrays.setAll(paid, row -> paid[row] - recourse[row]);
        Records movements = files.withCents("paid", paid)
                .withCents("recourse", new double[paid.length])
                .movements();
        return files.with(files.contracts(), files.claims(), movements.withBasis(basis.withRecourse(Basis.Share.NET)));
    }

    /** The net pyramid no longer holds the recourse, so that no method takes it off again. */
    static Pyramid of(Pyramid gross) {
        if (gross.basis().recourse() != Basis.Share.GROSS
                || !gross.has(Measure.RECOURSE)
                || gross.basis().measure() == Measure.RECOURSE) {
            return gross;
        }
        Pyramid recourse = gross.view(Measure.RECOURSE);
        Pyramid.Builder net = Pyramid.builder(gross.period(0), gross.docs(), gross.periods());
        for (Measure measure : List.of(Measure.PAID, Measure.INCURRED, Measure.COUNT)) {
            Pyramid amounts = gross.has(measure) ? gross.view(measure) : null;
            for (int doc = 0; amounts != null && doc < gross.docs(); doc++) {
                for (int delay = 0; doc + delay < gross.periods(); delay++) {
                    for (int development = 0; doc + delay + development < gross.periods(); development++) {
                        double recovered = measure == Measure.COUNT ? 0 : recourse.value(doc, delay, development);
                        net.set(measure, doc, delay, development, amounts.value(doc, delay, development) - recovered);
                    }
                }
            }
        }
        return net.basis(gross.basis().withRecourse(Basis.Share.NET))
                .valuation(gross.valuation())
                .build();
    }
}
