package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.selection.Booking;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.SealedRun;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.report.outline.Formulas;
import dev.tardif.io.report.outline.Outline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What a report says of a study's version. */
final class StudyReport {
    private static final Text GROSS = Text.of("Gross reserve", "Provision brute");
    private static final Text NET = Text.of("Net reserve", "Provision nette");
    private static final Text BEST_ESTIMATE = Text.of("Best estimate", "Meilleure estimation");

    private final StudySnapshot study;
    private final Context context;
    private final StudyContent content;
    private final Selection selection;
    private final Result selected;
    private final Outcome reference;
    private final List<SealedRun> runs;
    private final SelectionChapter choices;

    StudyReport(StudySnapshot study, Context context) {
        this.study = study;
        this.context = context;
        content = study.content();
        selection = content.selection();
        selected = study.selected().result();
        reference = study.outcome(selection.referenceRun());
        runs = content.runs().stream()
                .sorted(Comparator.comparing(run -> !isWeighed(run)))
                .toList();
        choices = new SelectionChapter(study, this::name);
    }

    private boolean isWeighed(SealedRun run) {
        return selection.weighedRuns().contains(run.id());
    }

    /** Runs of one name are told apart by their number. */
    private Text name(long id) {
        Text name = content.run(id).name();
        return content.runs().stream().filter(run -> run.name().equals(name)).count() > 1
                ? Text.of("{0} (no. {1})", "{0} (n° {1})", name, id)
                : name;
    }

    Outline outline() {
        SignOffChapters signOff = new SignOffChapters(study, this::name);
        List<Chapter> chapters = new ArrayList<>(List.of(
                summary(),
                data(),
                assumptions(),
                comparison(),
                choices.chapter(),
                discounted(),
                MovementChapter.of(content),
                signOff.comments(),
                signOff.signatures()));
        for (SealedRun run : runs) {
            if (selection.runs().contains(run.id())) {
                Outcome outcome = study.outcome(run.id());
                chapters.add(ResultFigures.appendix(name(run.id()), outcome, new Assumptions(outcome, context)));
            }
        }
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of(
                        "Closing",
                        "Arrêté",
                        Text.of("{0}, as at {1}", "{0}, au {1}", content.closing(), Wording.date(content.valuation()))),
                Fact.of("Version", "Version", content.version())));
        facts.addAll(Wording.basis(selected));
        facts.add(Wording.UNITS);
        study.signOff()
                .signatures()
                .forEach(each -> facts.add(new Fact(
                        each.step().label(),
                        Text.of("{0}, {1}", "{0}, le {1}", each.name(), Wording.time(each.at())))));
        String seal = study.signOff().seal();
        return new Outline(
                Text.of("Reserving report", "Rapport de provisionnement"),
                Text.plain(content.segment()),
                facts,
                !study.signed(),
                Text.of(
                        "{0} · Version {1} · {2}",
                        "{0} · Version {1} · {2}",
                        Wording.date(content.valuation()),
                        content.version(),
                        seal == null
                                ? Text.of("Draft, not sealed", "Projet, non scellé")
                                : Text.of("Seal {0}", "Sceau {0}", seal)),
                chapters,
                () -> runs.stream()
                        .map(run -> Projections.of(study.outcome(run.id()), name(run.id()), study.inputs()))
                        .reduce(Formulas.NONE, Formulas::and));
    }

    private Chapter summary() {
        Booking booking = content.booking();
        Movement movement = content.movement();
        List<Block.Labelled> headline = new ArrayList<>(List.of(
                new Block.Labelled(GROSS, booking.gross().doubleValue()),
                new Block.Labelled(NET, booking.net().doubleValue()),
                new Block.Labelled(BEST_ESTIMATE, booking.bestEstimate().doubleValue())));
        if (movement != null) {
            headline.add(new Block.Labelled(
                    Text.of("Change in gross reserve", "Variation brute"),
                    movement.closing().subtract(movement.opening()).doubleValue()));
        }
        Chapter chapter = context.summary()
                .add(new Block.Headline(headline))
                .say(
                        "At {0}, the reserve of {1} is {2} before the reinsurers' share, and {3} after it. The selection rests on: {4}.",
                        "Au {0}, la provision du segment {1} s'élève à {2} avant la part des réassureurs, et à {3} après. La sélection repose sur : {4}.",
                        Wording.date(content.valuation()),
                        content.segment(),
                        Wording.amount(booking.gross().doubleValue()),
                        Wording.amount(booking.net().doubleValue()),
                        choices.sources());
        if (selected.total(Amount.IBNR).isPresent()
                && selected.total(Amount.PSNEM).isPresent()) {
            chapter.say(
                    "Of the best estimate, {0} is for claims that have occurred, and {1} for claims yet to occur (PSNEM).",
                    "La meilleure estimation compte {0} pour les sinistres survenus, et {1} pour les sinistres non encore manifestés (PSNEM).",
                    Wording.amount(selected.total(Amount.IBNR).orElseThrow()),
                    Wording.amount(selected.total(Amount.PSNEM).orElseThrow()));
        }
        if (movement != null) {
            chapter.say(
                    "The gross reserve signed at {0} was {1}.",
                    "La provision brute signée au {0} était de {1}.",
                    Wording.date(movement.from()),
                    Wording.amount(movement.opening().doubleValue()));
        }
        selected.total(Amount.STANDARD_ERROR)
                .ifPresent(error -> chapter.say(
                        "The best estimate has a standard error of {0}, and a 99.5% quantile of {1}.",
                        "La meilleure estimation a une erreur type de {0}, et un quantile à 99,5 % de {1}.",
                        Wording.amount(error),
                        Wording.amount(selected.quantiles().getOrDefault(0.995, Double.NaN))));
        if (selected.basis().measure() == Measure.INCURRED && selected.covers().contains(Cover.OCCURRED)) {
            chapter.say(
                    "The selection is on incurred amounts: this reserve comes on top of the case reserves.",
                    "La sélection porte sur les charges : cette provision s'ajoute aux provisions dossier par dossier.");
        }
        if (!selection.reason().isEmpty()) {
            chapter.say("Reason given: {0}", "Justification : {0}", selection.reason());
        }
        chapter.add(Figure.of("Amounts booked", "Montants comptabilisés", booking(booking))
                .noted(
                        "Expenses and the ceded share apply to the best estimate plus the margin. No amount here is discounted.",
                        "Les frais et la part cédée s'appliquent à la meilleure estimation augmentée de la marge. Aucun de ces montants n'est actualisé.")
                .toTheCent()
                .onOwnSheet());
        chapter.add(ResultFigures.chart(selected));
        List<Check> open = content.checks().stream()
                .filter(check -> check.level() != Check.Level.PASSED)
                .toList();
        if (!open.isEmpty()) {
            chapter.heading(Text.of("Points of attention", "Points d'attention"));
            open.forEach(check -> say(chapter, check));
        }
        return chapter;
    }

    private Table booking(Booking booking) {
        return Table.builder()
                .column(Text.of("Line", "Poste"), Unit.LABEL)
                .column(Wording.AMOUNT, Unit.AMOUNT)
                .row(BEST_ESTIMATE, booking.bestEstimate())
                .row(Movement.Cause.MARGIN.label(), booking.margin())
                .row(
                        Text.of(
                                "{0} ({1})",
                                "{0} ({1})", Movement.Cause.EXPENSES.label(), Wording.percent(selection.expenseRate())),
                        booking.expenses())
                .total(GROSS, booking.gross())
                .row(
                        Text.of(
                                "Reinsurers' share ({0})",
                                "Part des réassureurs ({0})", Wording.percent(selection.cededShare())),
                        booking.ceded().negate())
                .total(NET, booking.net())
                .build();
    }

    private static void say(Chapter chapter, Check check) {
        chapter.say(
                switch (check.level()) {
                    case PASSED -> Block.Tone.PASSED;
                    case WARNING -> Block.Tone.WARNING;
                    case BLOCKING -> Block.Tone.FAILED;
                },
                check.text());
    }

    private Chapter data() {
        Chapter chapter = DataChapter.files(Chapter.of("Data and checks", "Données et contrôles"), content.data());
        DataChapter.triangle(chapter, reference, study.inputs());
        if (!content.checks().isEmpty()) {
            chapter.heading(Text.of("Checks", "Contrôles"));
            content.checks().forEach(check -> say(chapter, check));
        }
        return chapter;
    }

    private Chapter assumptions() {
        Chapter chapter = Chapter.of(Assumptions.TITLE);
        choices.typedUltimates().ifPresent(chapter::add);
        for (SealedRun run : runs) {
            Outcome outcome = study.outcome(run.id());
            Text role = isWeighed(run)
                    ? Text.of("selected", "retenu")
                    : selection.runs().contains(run.id())
                            ? Text.of("regulatory floor", "plancher réglementaire")
                            : Text.of("for comparison", "pour comparaison");
            chapter.heading(Text.of("{0} – {1}", "{0} – {1}", name(run.id()), role));
            new Assumptions(outcome, context)
                    .addTo(chapter, selection.runs().contains(run.id()))
                    .warn(outcome.warnings());
        }
        return chapter;
    }

    /** The selection stands last among the runs, on the reference run's view of the data. */
    private Chapter comparison() {
        Text label = Text.of("Selection", "Sélection");
        List<Outcome> outcomes = new ArrayList<>(
                runs.stream().map(run -> study.outcome(run.id())).toList());
        outcomes.add(new Outcome("", "", label, reference.parameters(), selected, Map.of(), List.of()));
        List<Text> labels =
                new ArrayList<>(runs.stream().map(run -> name(run.id())).toList());
        labels.add(label);
        Comparison all = Comparison.of(outcomes, study.inputs());
        Chapter chapter = new ComparisonFigures(all, labels)
                .addTo(Chapter.of("Comparison of methods", "Comparaison des méthodes"));
        new ComparisonFigures(
                        new Comparison(all.lines().subList(0, runs.size()), List.of()), labels.subList(0, runs.size()))
                .differences(context)
                .ifPresent(chapter::add);
        return chapter;
    }

    private Chapter discounted() {
        Chapter chapter = Chapter.of("Cash flows and discounting", "Flux et actualisation");
        if (selected.cashFlows().isEmpty()) {
            return chapter.say(
                    "The reference run gives no cash flows, so nothing is discounted.",
                    "Le calcul de référence ne donne pas de flux : rien n'est actualisé.");
        }
        if (content.discounted().isEmpty()) {
            chapter.say(
                    "No curve or rate was given, so nothing is discounted.",
                    "Aucune courbe ni aucun taux n'a été donné : rien n'est actualisé.");
        } else {
            Table.Builder table = Table.builder()
                    .column(Text.of("Figure", "Indicateur"), Unit.LABEL)
                    .column(Text.of("Value", "Valeur"), Unit.AMOUNT)
                    .row(
                            Text.of("Undiscounted best estimate", "Meilleure estimation non actualisée"),
                            selected.reserve());
            content.discounted().forEach(figure -> table.rowIn(figure.unit(), figure.label(), figure.value()));
            chapter.add(Figure.of("Discounted figures", "Montants actualisés", table.build())
                    .noted(
                            "On the best estimate alone, under the curve or rate of {0}.",
                            "Sur la seule meilleure estimation, avec la courbe ou le taux de {0}.",
                            name(selection.referenceRun()))
                    .onOwnSheet());
        }
        ResultFigures.cashFlows(chapter, selected);
        return chapter;
    }
}
