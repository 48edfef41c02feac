package dev.tardif.glm;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.pyramid.PyramidExhibits;
import dev.tardif.numerics.pyramid.Pyramids;
import dev.tardif.numerics.pyramid.Recourse;

/** A log-linear model of a pyramid's increments (Chebchoub, 2024, section 2.3.2). */
public final class Glm3d implements ReservingMethod {
    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "glm-3d",
                        "1",
                        Text.plain("GLM 3D"),
                        Text.of(
                                "Fits each increment of a pyramid by DOC, occurrence delay and development. Gives IBNR"
                                        + " and PSNEM, each with its prediction error.",
                                "Ajuste chaque incrément d'une pyramide par DOC, délai de survenance et développement."
                                        + " Donne les IBNR et la PSNEM, chacun avec son erreur de prédiction."))
                .requires(Role.PYRAMID)
                .parameters(Model.FAMILY, Model.POWER)
                .group(Recourse.GROUP)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Pyramid pyramid = inputs.get(Role.PYRAMID);
        Result.Builder result = Pyramids.result(pyramid, context);
        PyramidExhibits.addFaces(pyramid, context);
        Forecast forecast = Model.estimate(Increments.of(pyramid), parameters, result, context);
        double[] ibnr = new double[pyramid.docs()];
        double[] psnem = new double[pyramid.docs()];
        for (int doc = 0; doc < ibnr.length; doc++) {
            ibnr[doc] = forecast.ibnr(doc).mean();
            psnem[doc] = forecast.psnem(doc).mean();
        }
        result.byOrigin(Amount.IBNR, ibnr).byOrigin(Amount.PSNEM, psnem);
        if (forecast.hasErrors()) {
            result.figure("ibnrError", forecast.ibnr().standardError())
                    .figure("psnemError", forecast.psnem().standardError());
        }
        context.exhibit("errors-by-part", () -> errors(pyramid, forecast));
        PyramidExhibits.addPayments(pyramid, forecast.ibnrFlows(), forecast.psnemFlows(), context);
        Recourse.addNetPsnem(pyramid, psnem, parameters, result, context);
        return result.build();
    }

    private static Exhibit errors(Pyramid pyramid, Forecast forecast) {
        Table.Builder table = Table.builder()
                .column(Pyramids.DOC, Unit.LABEL)
                .column(Pyramids.IBNR, Unit.AMOUNT)
                .column(Text.of("Error of the IBNR", "Erreur des IBNR"), Unit.AMOUNT)
                .column(Pyramids.PSNEM, Unit.AMOUNT)
                .column(Text.of("Error of the PSNEM", "Erreur de la PSNEM"), Unit.AMOUNT);
        for (int doc = 0; doc < pyramid.docs(); doc++) {
            table.row(cells(pyramid.period(doc), forecast.ibnr(doc), forecast.psnem(doc)));
        }
        return Exhibit.of(
                PyramidExhibits.RESERVES,
                Text.of("IBNR and PSNEM, with their errors", "IBNR et PSNEM, avec leurs erreurs"),
                table.total(cells(Pyramids.TOTAL, forecast.ibnr(), forecast.psnem()))
                        .build());
    }

    private static Object[] cells(Object label, Forecast.Sum ibnr, Forecast.Sum psnem) {
        return new Object[] {label, ibnr.mean(), ibnr.standardError(), psnem.mean(), psnem.standardError()};
    }
}
