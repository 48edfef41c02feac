package dev.tardif.construction;

import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.pyramid.PyramidExhibits;

/** The coefficients that the portfolio's own history would give, by chain ladder on its DOC × development triangle. */
final class OwnScale {
    static final Text AGE = Text.of("Age n", "Ancienneté n");

    private OwnScale() {}

    /** With F(n) the factor to ultimate, a(n) = F(n) − 1 and b(n) = (1 − 1/F(n)) × the loss ratio. */
    static Exhibit exhibit(Pyramid incurred, boolean deducted, Series premiums, Scale scale) {
        Triangle triangle = deducted ? net(incurred) : incurred.docTriangle();
        Factors factors = FactorSelection.defaults().fit(triangle);
        double claims = 0;
        double earned = 0;
        for (int doc = 0; doc < triangle.origins(); doc++) {
            double premium = premiums.value(triangle.origin(doc));
            if (!Double.isNaN(premium)) {
                claims += triangle.latest(doc);
                earned += premium / factors.originToUltimate(doc);
            }
        }
        Table.Builder table = Table.builder()
                .column(AGE, Unit.COUNT)
                .column(Text.of("Regulatory a(n)", "a(n) réglementaire"), Unit.NUMBER)
                .column(Text.of("Portfolio's a(n)", "a(n) du portefeuille"), Unit.NUMBER)
                .column(Text.of("Regulatory b(n)", "b(n) réglementaire"), Unit.NUMBER)
                .column(Text.of("Portfolio's b(n)", "b(n) du portefeuille"), Unit.NUMBER);
        for (int age = 0; age < scale.ages(); age++) {
            double toUltimate = age < factors.columns() ? factors.toUltimate(age) : Double.NaN;
            table.row(
                    age,
                    scale.onClaims(age),
                    toUltimate - 1,
                    scale.onPremiums(age),
                    (1 - 1 / toUltimate) * claims / earned);
        }
        return Exhibit.of(
                        PyramidExhibits.RESERVES,
                        Text.of("The scale against the portfolio", "Le barème face au portefeuille"),
                        table.build())
                .withNote(
                        Text.of(
                                "The portfolio's coefficients count all later movement of a DOC's cost, that of known claims"
                                        + " included, and nothing past the oldest DOC's age.",
                                "Les coefficients du portefeuille comptent toute l'évolution ultérieure du coût d'une DOC, y"
                                        + " compris sur les sinistres connus, et rien au-delà de l'ancienneté de la plus vieille."));
    }

    private static Triangle net(Pyramid incurred) {
        Triangle gross = incurred.docTriangle();
        Triangle recourse = incurred.view(Measure.RECOURSE).docTriangle();
        Triangle.Builder net = gross.toBuilder();
        for (int doc = 0; doc < gross.origins(); doc++) {
            for (int age = 0; age < gross.developments(); age++) {
                net.set(doc, age, gross.value(doc, age) - recourse.value(doc, age));
            }
        }
        return net.build();
    }
}
