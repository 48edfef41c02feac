package dev.tardif.io.archive;

import dev.tardif.api.Text;
import dev.tardif.engine.selection.SelectionChanges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Puts into words how two contents of one study differ. A run that was only made again keeps its name. */
final class ContentChanges {
    private static final Text DEFAULT = Text.of("default", "par défaut");

    private final StudyContent before;
    private final StudyContent after;
    private final List<Text> changes = new ArrayList<>();

    ContentChanges(StudyContent before, StudyContent after) {
        this.before = before;
        this.after = after;
    }

    List<Text> list() {
        if (before.booking().gross().compareTo(after.booking().gross()) != 0) {
            changes.add(Text.of(
                    "Gross reserve: {0} → {1}",
                    "Provision brute : {0} → {1}",
                    before.booking().gross().doubleValue(),
                    after.booking().gross().doubleValue()));
        }
        data(before, after, "Data no longer used: {0}", "Données qui ne servent plus : {0}");
        data(after, before, "New data: {0}", "Nouvelles données : {0}");
        Map<Long, Long> successors = successors();
        successors.forEach((old, now) -> parameters(before.run(old), after.run(now)));
        Set<Long> current = after.runs().stream().map(SealedRun::id).collect(Collectors.toSet());
        changes.addAll(SelectionChanges.between(
                before.selection().withRuns(successors),
                after.selection(),
                id -> Text.of(
                        "{0} #{1}",
                        "{0} nº {1}",
                        (current.contains(id) ? after : before).run(id).name(),
                        id)));
        return List.copyOf(changes);
    }

    private void data(StudyContent one, StudyContent other, String english, String french) {
        Set<Long> shared = other.data().stream().map(data -> data.file().id()).collect(Collectors.toSet());
        for (StudyContent.Data data : one.data()) {
            DataFile file = data.file();
            if (!shared.contains(file.id())) {
                changes.add(
                        Text.of(english, french, file.fileName() + " (" + file.role() + ", v" + file.version() + ")"));
            }
        }
    }

    /** Pairs each run that has left the selection with one of the same method that has entered it. */
    private Map<Long, Long> successors() {
        Set<Long> entered = after.selection().runs();
        entered.removeAll(before.selection().runs());
        Map<Long, Long> successors = new TreeMap<>();
        for (long id : before.selection().runs()) {
            RunRecipe old = before.run(id).recipe();
            if (!after.selection().runs().contains(id)) {
                entered.stream()
                        .filter(other -> after.run(other).recipe().method().equals(old.method()))
                        .min(Comparator.comparing(
                                other -> !after.run(other).recipe().settings().equals(old.settings())))
                        .ifPresent(other -> successors.put(id, other));
                entered.removeAll(successors.values());
            }
        }
        return successors;
    }

    private void parameters(SealedRun old, SealedRun now) {
        Set<String> names = new TreeSet<>(old.recipe().settings().keySet());
        names.addAll(now.recipe().settings().keySet());
        for (String name : names) {
            if (!setting(old, name).equals(setting(now, name))) {
                changes.add(Text.of(
                        "{0}, {1}: {2} → {3}",
                        "{0}, {1} : {2} → {3}", now.name(), name, setting(old, name), setting(now, name)));
            }
        }
        if (!old.recipe().pluginHash().equals(now.recipe().pluginHash())) {
            changes.add(Text.of(
                    "{0}: another plugin, version {1} → {2}",
                    "{0} : autre plugin, version {1} → {2}", now.name(), old.methodVersion(), now.methodVersion()));
        }
    }

    private static Text setting(SealedRun run, String name) {
        String value = run.recipe().settings().get(name);
        return value == null ? DEFAULT : Text.plain(value);
    }
}
