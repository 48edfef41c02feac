package dev.tardif.construction;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Series;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.pyramid.PyramidExhibits;
import dev.tardif.numerics.pyramid.Pyramids;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The minimum PSNEM of French accounts: for each DOC year of age n, the larger of a(n)·claims and b(n)·premiums. */
public final class RegulatoryPsnem implements ReservingMethod {
    private static final Text RECOURSE = Text.of("Expected recourse", "Recours à encaisser");

    private static final Parameter<Double> EXPECTED_RECOURSE = Parameter.number(
                    "expectedRecourse",
                    RECOURSE,
                    Text.of(
                            "The recourse expected on claims not yet manifested, added to the total on a line of its own.",
                            "Les recours attendus sur les sinistres non encore manifestés, ajoutés au total sur une ligne"
                                    + " distincte."))
            .between(0, 1e15);

    /** One DOC year. Its premium is NaN if it is not given, which only a year too old for a PSNEM may be. */
    private record Year(Period doc, int age, double claims, double premium, double claimsLeg, double premiumLeg) {
        double psnem() {
            return Math.max(0, Math.max(claimsLeg, premiumLeg));
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "psnem-regulatory",
                        "1",
                        Text.of("Regulatory PSNEM", "PSNEM réglementaire"),
                        Text.of(
                                "The minimum that French accounts hold for construction claims not yet manifested. Run"
                                        + " it for liability (RCD) and damage (DO) covers apart.",
                                "Le minimum à comptabiliser pour les sinistres non encore manifestés. À calculer"
                                        + " séparément pour la RCD et la DO."))
                .requires(Role.PYRAMID, Role.PREMIUMS)
                .parameters(EXPECTED_RECOURSE)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Pyramid pyramid = inputs.get(Role.PYRAMID).view(Measure.INCURRED);
        Series premiums = inputs.get(Role.PREMIUMS);
        if (pyramid.period(0).grain() != Grain.YEAR || premiums.period(0).grain() != Grain.YEAR) {
            throw new Refusal(
                    "The regulatory PSNEM is by DOC year: give a yearly pyramid and yearly premiums.",
                    "La PSNEM réglementaire se calcule par exercice de DOC : fournissez une pyramide et des primes"
                            + " annuelles.");
        }
        boolean gross = pyramid.basis().recourse() == Basis.Share.GROSS;
        boolean deducted = gross && pyramid.has(Measure.RECOURSE);
        if (gross && !deducted) {
            context.warn(Text.of(
                    "The pyramid has no recourse column, so the claims are taken gross. The regulation takes them net.",
                    "La pyramide n'a pas de colonne recourse : les sinistres sont pris bruts de recours, alors que le"
                            + " règlement les prend nets."));
        }
        Scale scale = Scale.at(pyramid.valuation(), context);
        List<Year> years = years(pyramid, deducted, premiums, scale);
        double[] psnem = years.stream().mapToDouble(Year::psnem).toArray();
        Result.Builder result = Result.builder(
                        deducted ? pyramid.basis().withRecourse(Basis.Share.NET) : pyramid.basis(),
                        pyramid.valuation(),
                        years.stream().map(Year::doc).toList())
                .covers(Cover.NOT_YET_OCCURRED)
                .floor()
                .byOrigin(
                        Amount.LATEST, years.stream().mapToDouble(Year::claims).toArray())
                .byOrigin(Amount.RESERVE, psnem)
                .byOrigin(Amount.PSNEM, psnem)
                .figures(
                        "claimsLeg", years.stream().mapToDouble(Year::claimsLeg).toArray())
                .figures(
                        "premiumLeg",
                        years.stream().mapToDouble(Year::premiumLeg).toArray());
        Optional<Double> recourse = parameters.find(EXPECTED_RECOURSE);
        recourse.ifPresent(amount -> result.figure("psnemWithRecourse", Pyramids.sum(psnem) + amount));
        context.exhibit("legs", () -> legs(years, scale, recourse));
        context.exhibit("coefficients", () -> OwnScale.exhibit(pyramid, deducted, premiums, scale));
        return result.build();
    }

    /** A year with premium and no claim yet is absent from the pyramid, and is the very one that needs a PSNEM. */
    private static List<Year> years(Pyramid pyramid, boolean deducted, Series premiums, Scale scale) {
        int closing = pyramid.periods() - 1;
        int firstPremium = pyramid.period(0).indexOf(premiums.period(0).start());
        int first = Math.min(0, Math.max(firstPremium, closing + 1 - scale.ages()));
        int last = Math.max(pyramid.docs() - 1, Math.min(closing, firstPremium + premiums.size() - 1));
        double[] incurred = Pyramids.latestByDoc(pyramid);
        double[] recourse =
                deducted ? Pyramids.latestByDoc(pyramid.view(Measure.RECOURSE)) : new double[incurred.length];
        List<Year> years = new ArrayList<>();
        for (int doc = first; doc <= last; doc++) {
            int age = closing - doc;
            double claims = doc >= 0 && doc < incurred.length ? incurred[doc] - recourse[doc] : 0;
            double premium = premiums.value(pyramid.period(doc));
            boolean open = age < scale.ages();
            if (open && Double.isNaN(premium)) {
                throw new Refusal(
                        "\"{0}\" has no premium for DOC {1}. Give one for each of the last {2} years, 0 if none was"
                                + " written.",
                        "« {0} » n'a pas de prime pour la DOC {1}. Il en faut une pour chacun des {2} derniers exercices,"
                                + " nulle si rien n'a été souscrit.",
                        premiums.name(),
                        pyramid.period(doc),
                        scale.ages());
            }
            years.add(new Year(
                    pyramid.period(doc),
                    age,
                    claims,
                    premium,
                    scale.onClaims(age) * claims,
                    open ? scale.onPremiums(age) * premium : 0));
        }
        return years;
    }

    private static Exhibit legs(List<Year> years, Scale scale, Optional<Double> recourse) {
        Text claims = Text.of("Claims", "Sinistres");
        Text premiums = Text.of("Premiums", "Primes");
        Table.Builder table = Table.builder()
                .column(Pyramids.DOC, Unit.LABEL)
                .column(OwnScale.AGE, Unit.COUNT)
                .column(Text.of("Claims A", "Sinistres A"), Unit.AMOUNT)
                .column(Text.of("Premiums B", "Primes B"), Unit.AMOUNT)
                .column(Text.plain("a(n) × A"), Unit.AMOUNT)
                .column(Text.plain("b(n) × B"), Unit.AMOUNT)
                .column(Text.of("Binding leg", "Méthode retenue"), Unit.LABEL)
                .column(Pyramids.PSNEM, Unit.AMOUNT);
        double total = 0;
        for (Year year : years) {
            if (year.age < scale.ages()) {
                Text leg = year.claimsLeg > year.premiumLeg ? claims : premiums;
                table.row(
                        year.doc,
                        year.age,
                        year.claims,
                        year.premium,
                        year.claimsLeg,
                        year.premiumLeg,
                        leg,
                        year.psnem());
                total += year.psnem();
            }
        }
        table.total(line(Pyramids.TOTAL, total));
        if (recourse.isPresent()) {
            table.row(line(RECOURSE, recourse.get()))
                    .total(line(Text.of("Total with recourse", "Total avec recours"), total + recourse.get()));
        }
        return Exhibit.of(
                        PyramidExhibits.RESERVES,
                        Text.of("Claims leg and premium leg", "Méthode des sinistres et méthode des primes"),
                        table.build())
                .withNote(Text.of(
                        "Scale: {0}. A should be net of recourse received or expected, and B net of cancellations and"
                                + " acquisition costs.",
                        "Barème : {0}. A s'entend net des recours encaissés ou à encaisser, et B net des annulations et"
                                + " des frais d'acquisition.",
                        scale.source()));
    }

    private static Object[] line(Text label, double amount) {
        return new Object[] {label, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, amount};
    }
}
