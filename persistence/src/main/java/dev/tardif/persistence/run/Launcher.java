package dev.tardif.persistence.run;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.study.OpenStudy;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes runs within a change, on the data then in use. The caller has checked the rights. */
public final class Launcher {
    private final Supplier<PluginCatalog> plugins;
    private final RunQueue queue;

    public Launcher(Supplier<PluginCatalog> plugins, RunQueue queue) {
        this.plugins = plugins;
        this.queue = queue;
    }

    /**
     * Stores a run as queued. Once the change is committed, it must be given to {@link #dispatch}.
     *
     * @throws Refusal before anything is written, if the method, its settings or its data are lacking
     */
    public Run queue(
            Change change,
            OpenStudy study,
            Purpose purpose,
            String method,
            String label,
            Map<String, String> settings) {
        InstalledMethod installed = plugins.get().method(method);
        Descriptor descriptor = installed.descriptor();
        Engine.check(descriptor, settings);
        List<StudyDataset> used = used(descriptor, settings, Datasets.of(change, study));
        List<String> waiting = used.stream()
                .filter(dataset -> dataset.current() == null)
                .map(StudyDataset::role)
                .toList();
        if (!waiting.isEmpty()) {
            throw new Refusal(
                    "{0} waits for this closing's data: {1}.",
                    "{0} attend les données de cet arrêté : {1}.", descriptor.name(), waiting);
        }
        RunRecipe recipe = new RunRecipe(
                method, installed.plugin().hash(), settings, cutAt(study.closing(), used), Datasets.filesOf(used));
        RunRow row = new RunRow(change, study.id(), purpose, label, descriptor.name(), descriptor.version(), recipe);
        row.queue();
        change.session().persist(row);
        Run run = row.view(UserRow.find(change.session(), change.user().id()), recipe.inputs(), false);
        Text detail = Text.of(
                "{0}: {1} {2} {3}",
                "{0} : {1} {2} {3}", run.fullName(), method, descriptor.version(), settings.toString());
        if (purpose == Purpose.ESTIMATE) {
            study.record(change, Action.RUN_QUEUED, detail);
        } else {
            change.record(
                    Action.RUN_QUEUED,
                    study.subject(),
                    Text.of("For the movement, {0}", "Pour la variation, {0}", detail));
        }
        return run;
    }

    /** Stores a run's method, label and settings in another study, to wait for its data. Returns the new id. */
    public static long carry(Change change, Run run, long studyId) {
        RunRecipe recipe = new RunRecipe(run.method(), run.recipe().pluginHash(), run.settings(), null, List.of());
        RunRow row = new RunRow(
                change, studyId, Purpose.ESTIMATE, run.label(), run.methodName(), run.methodVersion(), recipe);
        change.session().persist(row);
        return row.id();
    }

    /** Hands committed runs to the queue. */
    public void dispatch(List<Run> runs) {
        runs.forEach(run -> queue.enqueue(run.id()));
    }

    /** A run rests only on what its method can read, so that correcting other data leaves it up to date. */
    private static List<StudyDataset> used(
            Descriptor descriptor, Map<String, String> settings, List<StudyDataset> datasets) {
        Set<Role<?>> given = new HashSet<>();
        datasets.forEach(dataset -> Engine.role(descriptor, dataset.role()).ifPresent(given::add));
        Set<String> roles = Derivation.used(descriptor, given, settings).stream()
                .map(Role::name)
                .collect(Collectors.toCollection(HashSet::new));
        roles.add(Role.CURVE.name());
        return datasets.stream()
                .filter(dataset -> roles.contains(dataset.role()))
                .toList();
    }

    /**
     * Returns the date at which a study's data is cut: the closing's, where claims data runs past it or, as claim-level
     * files do, has no date of its own. Otherwise nothing is cut, so an index keeps its forecasts.
     */
    static @Nullable LocalDate cutAt(Closing closing, List<StudyDataset> datasets) {
        for (StudyDataset dataset : datasets) {
            LocalDate valuation =
                    dataset.current() == null ? null : dataset.current().valuation();
            boolean claimLevel =
                    dataset.role().equals(Role.CLAIMS.name()) || dataset.role().equals(Role.MOVEMENTS.name());
            if (valuation == null ? claimLevel : valuation.isAfter(closing.valuation())) {
                return closing.valuation();
            }
        }
        return null;
    }
}
