package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.archive.SealedRun;
import dev.tardif.io.archive.Sha256;
import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.numerics.discount.Discounting;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.testkit.Samples;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs and studies to report on. */
final class Studies {
    static final String SEAL = "5e".repeat(32);
    static final String AUDIT_HEAD = "a7".repeat(32);
    static final String DATA_HASH = "d1".repeat(32);
    static final String PLUGIN_HASH = "b2".repeat(32);

    /** The factors are 480 / 300 = 1.6 and 165 / 150 = 1.1, so the reserves are 0, 33,000 and 228,000. */
    static final Triangle TRIANGLE =
            Samples.triangle(2021, row(100_000, 150_000, 165_000), row(200_000, 330_000), row(300_000));

    private Studies() {}

    private static double[] row(double... amounts) {
        return amounts;
    }

    /** A method under a name of its own, of which reports can know only that it takes a factor selection. */
    record Developing(String prefix, double loading) implements ReservingMethod {
        @Override
        public Descriptor descriptor() {
            return Descriptor.builder(
                            "developing", "1", Text.of("Developing", "Développement"), Text.plain("By factors."))
                    .requires(Role.TRIANGLE)
                    .group(
                            prefix.isEmpty()
                                    ? FactorSelection.GROUP
                                    : FactorSelection.GROUP.prefixed(prefix, Text.plain("Step")))
                    .build();
        }

        @Override
        public Result run(Inputs inputs, Parameters parameters, RunContext context) {
            Factors factors = FactorSelection.from(parameters, prefix).fit(inputs.get(Role.TRIANGLE));
            factors.report(context);
            if (loading == 1) {
                return factors.result()
                        .total(Amount.STANDARD_ERROR, Math.abs(factors.reserve()) / 10)
                        .build();
            }
            double[] loaded = Arrays.stream(factors.reserves())
                    .map(reserve -> loading * reserve)
                    .toArray();
            return factors.addFigures(Result.builder(factors.triangle()).byOrigin(Amount.RESERVE, loaded))
                    .build();
        }
    }

    static Inputs inputs(Triangle triangle) {
        return Inputs.of(Role.TRIANGLE, triangle);
    }

    static Outcome run(Triangle triangle, Map<String, String> settings) {
        return Engine.run(
                new Developing("", 1),
                Request.of(inputs(triangle)).settings(settings).withExhibits());
    }

    /** Returns a study with some words wherever a user can type them. Its best estimate is 33,000 + 250,000. */
    static StudySnapshot study(String words, boolean signed) {
        Selection selection = Selection.of(1)
                .with("2023", Choice.typed(550_000, words))
                .withLoadings(17_000, 0.05, 0.1)
                .withReason(words);
        List<Outcome> runs = List.of(
                run(TRIANGLE, Map.of("discountRate", "0.02")),
                run(
                        TRIANGLE,
                        Map.of(
                                "exclude",
                                "2021:1:" + words.replace("\\", "\\\\").replace(",", "\\,"))));
        return study(
                words,
                List.of("", words),
                runs,
                inputs(TRIANGLE),
                selection,
                run(TRIANGLE.asAt(LocalDate.of(2022, 12, 31)), Map.of()),
                signed);
    }

    /** Returns a study of runs numbered from 1, whose movement starts from an earlier run. */
    static StudySnapshot study(
            String words,
            List<String> labels,
            List<Outcome> outcomes,
            Inputs inputs,
            Selection selection,
            @Nullable Outcome earlier,
            boolean signed) {
        DataFile file = new DataFile(1, "triangle", 2, words + ".csv", DATA_HASH, 1234, Map.of());
        List<SealedRun> runs = new ArrayList<>();
        Map<Long, Result> results = new HashMap<>();
        for (Outcome outcome : outcomes) {
            long id = runs.size() + 1;
            RunRecipe recipe = new RunRecipe(outcome.method(), PLUGIN_HASH, Map.of(), null, List.of(file));
            runs.add(new SealedRun(
                    id, labels.get(runs.size()), outcome.methodName(), "1", "1.0.0", recipe, Sha256.of("run " + id)));
            results.put(id, outcome.result());
        }
        SelectedReserve selected = SelectedReserve.of(selection, results, Text::plain);
        SelectedReserve opening =
                earlier == null ? null : SelectedReserve.of(Selection.of(1), Map.of(1L, earlier.result()), Text::plain);
        Parameters rate = Parameters.of(DiscountedFigures.GROUP.parameters(), Map.of("discountRate", "0.02"));
        StudyContent content = new StudyContent(
                StudyContent.FORMAT,
                "Annual",
                selected.result().valuation(),
                words,
                2,
                "1.0.0",
                List.of(new StudyContent.Data(
                        file,
                        List.of(Text.of("The row of totals was left out.", "La ligne des totaux a été écartée.")))),
                runs,
                selection,
                StudyContent.reservesOf(selected.result()),
                selected.booking(),
                DiscountedFigures.of(
                        selected.result(), Discounting.of(inputs, rate).orElseThrow(), rate),
                opening == null
                        ? null
                        : new StudyContent.Previous(
                                "Earlier",
                                1,
                                Sha256.of("earlier"),
                                opening.booking().gross()),
                opening == null ? null : Movement.between(opening, null, selected),
                List.of(
                        Check.passed("The data is current.", "Les données sont à jour."),
                        Check.warning("One note on reading.", "Une remarque à la lecture.")));
        Instant at = Instant.parse("2024-02-01T09:30:00Z");
        List<Signature> signatures = List.of(
                new Signature(Signature.Step.SUBMITTED, "zoe", "Zoé Lefèvre", at),
                new Signature(Signature.Step.REVIEWED, "noel", "Noël Cœur", at),
                new Signature(Signature.Step.APPROVED, "ana", "Ana Muñoz", at));
        SignOff signOff = new SignOff(
                signed ? SEAL : null,
                signed ? new AuditMark(412, AUDIT_HEAD) : null,
                signatures.subList(0, signed ? 3 : 1),
                List.of(new SignOff.Remark(1, "Noël Cœur", at, words)),
                List.of(Text.of("The margin was raised.", "La marge a été relevée.")));
        return StudySnapshot.of(content, signOff, run -> outcomes.get((int) run.id() - 1), inputs);
    }
}
