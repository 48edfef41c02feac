package dev.tardif.construction;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.Mack;
import dev.tardif.numerics.pyramid.PyramidExhibits;
import dev.tardif.numerics.pyramid.Pyramids;
import dev.tardif.numerics.pyramid.Recourse;
import java.util.EnumMap;
import java.util.Map;

/** Mack on both faces of a pyramid, one after the other (Chebchoub, 2024, sections 1.2.3 and 2.3.3). */
public final class Mack3d implements ReservingMethod {
    private static final String OCCURRENCE = "occurrence.";
    private static final String DOC = "doc.";
    private static final String CASE_RESERVES = "case-reserves";

    private static final Parameter<String> ALLOCATION = Parameter.choice(
                    "allocation",
                    Text.of("Allocation of the IBNR", "Ventilation des IBNR"),
                    Text.of(
                            "How each occurrence period's IBNR is spread over its DOCs.",
                            "La clé qui ventile les IBNR de chaque survenance entre ses DOC."))
            .option("latest", Text.of("By latest amounts", "Selon les derniers montants"))
            .option(CASE_RESERVES, Text.of("By case reserves", "Selon les provisions dossier"))
            .withDefault("latest");

    private static final Parameter<String> VARIANCE = varianceParameter();

    private static Parameter<String> varianceParameter() {
        Parameter<String> parameter = Parameter.choice(
                "variance",
                Text.plain("Variance"),
                Text.of(
                        "How much of the first step's uncertainty counts: none, the thesis' share, or all of it.",
                        "La part retenue de l'incertitude de la première étape : aucune, celle du mémoire, ou toute."));
        for (Variances.Kind kind : Variances.Kind.values()) {
            parameter = parameter.option(kind.option, kind.label);
        }
        return parameter.withDefault(Variances.Kind.COMPLETE.option);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "mack-3d",
                        "1",
                        Text.plain("Mack 3D"),
                        Text.of(
                                "Chain ladder by occurrence for the IBNR, then by DOC for the PSNEM, with the error of"
                                        + " both steps. For ten-year construction covers.",
                                "Chain ladder par survenance pour les IBNR, puis par DOC pour la PSNEM, avec l'erreur des"
                                        + " deux étapes. Pour les garanties décennales."))
                .requires(Role.PYRAMID)
                .parameters(ALLOCATION, VARIANCE)
                .group(FactorSelection.GROUP.prefixed(
                        OCCURRENCE, Text.of("Factors by occurrence (IBNR)", "Facteurs par survenance (IBNR)")))
                .group(FactorSelection.GROUP.prefixed(
                        DOC, Text.of("Factors by DOC (PSNEM)", "Facteurs par DOC (PSNEM)")))
                .group(Mack.GROUP.prefixed(OCCURRENCE, Text.of("Errors by occurrence", "Erreurs par survenance")))
                .group(Mack.GROUP.prefixed(DOC, Text.of("Errors by DOC", "Erreurs par DOC")))
                .group(Recourse.GROUP)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Pyramid pyramid = inputs.get(Role.PYRAMID);
        Triangle occurrences = pyramid.occurrenceTriangle();
        TwoSteps steps = new TwoSteps(
                pyramid,
                parameters.get(ALLOCATION).equals(CASE_RESERVES)
                        ? Allocation.byCaseReserves(pyramid, occurrences, context)
                        : Allocation.byLatest(pyramid, occurrences),
                FactorSelection.from(parameters, OCCURRENCE).fit(occurrences),
                FactorSelection.from(parameters, DOC));
        Payments payments = new Payments(steps);
        Result.Builder result = Pyramids.result(pyramid, context)
                .byOrigin(Amount.LATEST, steps.latest())
                .byOrigin(Amount.IBNR, steps.ibnr())
                .byOrigin(Amount.PSNEM, steps.psnem())
                .byOrigin(Amount.RESERVE, steps.reserves())
                .cashFlows(payments.cashFlows())
                .figures("ibnrByOccurrence", steps.occurrence().reserves());
        Mack first = Mack.of(steps.occurrence(), parameters);
        Mack second = Mack.of(steps.doc(), parameters);
        Map<Variances.Kind, Variances> variances = new EnumMap<>(Variances.Kind.class);
        for (Variances.Kind kind : Variances.Kind.values()) {
            Variances variance = new Variances(kind, steps, first, second);
            variances.put(kind, variance);
            if (variance.exist()) {
                result.figure(kind.figure, variance.totalError());
                if (kind.option.equals(parameters.get(VARIANCE))) {
                    variance.addErrors(result);
                }
            }
        }
        Mack3dExhibits.add(steps, first, variances, context);
        PyramidExhibits.addPayments(pyramid, payments.ibnr(), payments.psnem(), context);
        Recourse.addNetPsnem(pyramid, steps.psnem(), parameters, result, context);
        PyramidExhibits.addFaces(pyramid, context);
        report(first, result, context);
        report(second, result, context);
        steps.occurrence().warnOfEmptyOrigins(context);
        steps.doc().warnOfEmptyOrigins(context);
        return result.build();
    }

    private static void report(Mack step, Result.Builder result, RunContext context) {
        Factors factors = step.factors();
        factors.addFigures(result);
        if (step.hasErrors()) {
            result.figures(factors.selection().prefix().concat("sigmas"), step.sigmas());
        }
        factors.report(context);
        step.report(context);
        Diagnostics.add(factors, context);
    }
}
