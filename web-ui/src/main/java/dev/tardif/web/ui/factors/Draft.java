package dev.tardif.web.ui.factors;

import dev.tardif.api.Parameter;
import dev.tardif.api.Text;
import dev.tardif.web.ui.form.Exclusion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings of a run that is still being worked on, with the steps that led to them. */
final class Draft {
    private static final String EXCLUDE = Exclusion.PARAMETER;

    private static final Parameter<List<String>> LIST = Parameter.texts(EXCLUDE, Text.plain(""), Text.plain(""));

    private final Deque<Map<String, String>> before = new ArrayDeque<>();
    private final Deque<Map<String, String>> undone = new ArrayDeque<>();
    private Map<String, String> settings;
    private double startReserve = Double.NaN;

    Draft(Map<String, String> start) {
        settings = new LinkedHashMap<>(start);
    }

    Map<String, String> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** Returns the reserve before any step, or NaN until it is known. */
    double startReserve() {
        return startReserve;
    }

    void startsAt(double reserve) {
        startReserve = reserve;
    }

    /** Sets a parameter, or with a blank gives it back its default. */
    void set(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.compute(name, (key, old) -> value.isBlank() ? null : value);
        if (!changed.equals(settings)) {
            before.push(settings);
            undone.clear();
            settings = changed;
        }
    }

    List<Exclusion> exclusions(String prefix) {
        return LIST.parse(settings.getOrDefault(prefix + EXCLUDE, "")).stream()
                .filter(item -> !item.isEmpty())
                .map(Exclusion::parse)
                .toList();
    }

    Optional<Exclusion> find(String prefix, Exclusion place) {
        return exclusions(prefix).stream().filter(place::isAt).findFirst();
    }

    /** Excludes a ratio, or takes it back if it was excluded. */
    void toggle(String prefix, Exclusion exclusion) {
        List<Exclusion> all = new ArrayList<>(exclusions(prefix));
        if (!all.removeIf(exclusion::isAt)) {
            all.add(exclusion);
        }
        set(prefix + EXCLUDE, written(all));
    }

    /** Gives an exclusion its reason. That is no step of its own, so one undo takes back the two together. */
    void explain(String prefix, Exclusion explained) {
        if (find(prefix, explained).isPresent()) {
            List<Exclusion> all = new ArrayList<>(exclusions(prefix));
            all.replaceAll(exclusion -> exclusion.isAt(explained) ? explained : exclusion);
            settings.put(prefix + EXCLUDE, written(all));
        }
    }

    boolean canUndo() {
        return !before.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    void undo() {
        move(before, undone);
    }

    void redo() {
        move(undone, before);
    }

    private void move(Deque<Map<String, String>> from, Deque<Map<String, String>> to) {
        if (!from.isEmpty()) {
            to.push(settings);
            settings = from.pop();
        }
    }

    private static String written(List<Exclusion> exclusions) {
        return LIST.format(exclusions.stream().map(Exclusion::written).toList());
    }
}
