package dev.tardif.persistence.signoff;

import dev.tardif.api.Parameter;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.Check;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.rollforward.MovementState;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.selection.SelectionState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** What is checked before a draft is submitted. */
final class Checks {
    /** The roles that a run takes, when they are there, in place of what it derives or does without. */
    private static final Set<String> PREFERRED =
            Set.of(Role.TRIANGLE.name(), Role.PAID.name(), Role.PYRAMID.name(), Role.CURVE.name());

    private final List<Check> checks = new ArrayList<>();

    private Checks() {}

    static List<Check> of(
            Closing closing,
            List<StudyDataset> datasets,
            List<Run> runs,
            SelectionState state,
            MovementState movement) {
        Checks all = new Checks();
        Selection selection = state.selection();
        if (selection == null) {
            return List.of(Check.blocking("There is no selection yet.", "Il n'y a pas encore de sélection."));
        }
        all.selection(selection, state);
        SelectedReserve selected = state.selected();
        if (selected != null) {
            all.valuation(closing.valuation(), selected.result().valuation());
            selected.warnings().forEach(all::warn);
        }
        all.data(datasets);
        all.runs(selection, runs);
        runs.stream().filter(run -> selection.runs().contains(run.id())).forEach(run -> all.laterData(run, datasets));
        if (movement.previous() != null && movement.note() != null) {
            all.warn(movement.note());
        }
        return all.checks.stream()
                .sorted(Comparator.comparing(Check::level).reversed())
                .toList();
    }

    private void warn(Text text) {
        checks.add(new Check(Check.Level.WARNING, text));
    }

    private void selection(Selection selection, SelectionState state) {
        if (state.problem() != null) {
            checks.add(new Check(Check.Level.BLOCKING, state.problem()));
        }
        if (!state.staleRuns().isEmpty()) {
            checks.add(Check.blocking(
                    "The data has changed since these selected runs were made: {0}. Run them again.",
                    "Les données ont changé depuis ces calculs retenus : {0}. Relancez-les.",
                    state.staleRuns().stream().map(Run::fullName).toList()));
        } else if (state.problem() == null) {
            checks.add(Check.passed(
                    "The selected runs are on the current data.",
                    "Les calculs retenus portent sur les données actuelles."));
        }
        List<String> unexplained = selection.unexplainedOrigins();
        checks.add(
                unexplained.isEmpty()
                        ? Check.passed(
                                "No typed ultimate lacks a reason.",
                                "Aucune charge ultime saisie n'est sans justification.")
                        : Check.blocking(
                                "The typed ultimate has no reason for {0}.",
                                "La charge ultime saisie n'est pas justifiée pour {0}.", unexplained));
    }

    private void valuation(LocalDate closing, LocalDate data) {
        checks.add(
                data.equals(closing)
                        ? Check.passed(
                                "The data is as at the closing date, {0}.",
                                "Les données sont à la date de l'arrêté, le {0}.", closing)
                        : Check.warning(
                                "The data is as at {0}, but the closing is as at {1}.",
                                "Les données sont au {0}, alors que l'arrêté est au {1}.", data, closing));
    }

    private void data(List<StudyDataset> datasets) {
        for (StudyDataset dataset : datasets) {
            if (dataset.current() == null) {
                checks.add(Check.warning(
                        "The input {0} still waits for this closing's file.",
                        "La donnée {0} attend toujours le fichier de cet arrêté.", dataset.role()));
            } else if (!dataset.current().notes().isEmpty()) {
                checks.add(Check.warning(
                        "Notes on reading {0}: {1}.",
                        "Remarques à la lecture de {0} : {1}.",
                        dataset.fileName(),
                        dataset.current().notes().size()));
            }
        }
    }

    /** A new dataset makes no run stale, since none rests on it. */
    private void laterData(Run run, List<StudyDataset> datasets) {
        for (StudyDataset dataset : datasets) {
            boolean used =
                    run.recipe().inputs().stream().anyMatch(file -> file.role().equals(dataset.role()));
            if (!used
                    && PREFERRED.contains(dataset.role())
                    && run.status() == RunStatus.DONE
                    && dataset.current() != null
                    && dataset.current().at().isAfter(run.createdAt())) {
                checks.add(Check.warning(
                        "{0} was loaded after {1}, which does not use it. Make a new run if it should.",
                        "{0} a été chargé après {1}, qui ne l'utilise pas. Faites un nouveau calcul s'il le doit.",
                        dataset.fileName(),
                        run.fullName()));
            }
        }
    }

    private void runs(Selection selection, List<Run> runs) {
        Set<Long> named = selection.runs();
        for (Run run : runs) {
            Run.Summary summary = run.summary();
            if (summary != null && named.contains(run.id()) && summary.warnings() > 0) {
                checks.add(Check.warning(
                        "Warnings from {0}: {1}.", "Avertissements de {0} : {1}.", run.fullName(), summary.warnings()));
            }
            List<String> unexplained = named.contains(run.id()) ? unexplainedExclusions(run) : List.of();
            if (!unexplained.isEmpty()) {
                checks.add(Check.warning(
                        "{0} excludes link ratios without a reason: {1}.",
                        "{0} exclut des coefficients sans justification : {1}.", run.fullName(), unexplained));
            }
            if (summary != null && summary.floor() && selection.floorRun() == null) {
                checks.add(Check.warning(
                        "The selection is not held against the regulatory floor that {0} gives, {1}.",
                        "La sélection n'est pas comparée au plancher réglementaire que donne {0}, {1}.",
                        run.fullName(),
                        summary.reserve()));
            }
        }
    }

    /** An exclusion is written origin:development:reason, under any prefix of the factor selection. */
    private static List<String> unexplainedExclusions(Run run) {
        Parameter<List<String>> list = Parameter.texts("exclude", Text.plain(""), Text.plain(""));
        return run.settings().entrySet().stream()
                .filter(setting -> setting.getKey().matches("(.+\\.)?exclude"))
                .flatMap(setting -> list.parse(setting.getValue()).stream())
                .filter(exclusion -> exclusion.matches("[^:]+:\\s*\\d+[:\\s]*"))
                .toList();
    }
}
