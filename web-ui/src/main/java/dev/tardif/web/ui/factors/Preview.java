package dev.tardif.web.ui.factors;

import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A run that is not kept, made for one step of a method's factor selection.
 *
 * @param diagnostics the titles of the step's other exhibits, by id, though the outcome holds only some of them
 */
record Preview(Outcome outcome, String prefix, Map<String, Text> diagnostics) {
    private static final String RATIOS = "link-ratios";
    private static final String FACTORS = "factors";
    private static final String EXCLUSIONS = "exclusions";

    /**
     * Runs a method. Of the diagnostics, it computes the one in view and those whose titles are not yet known.
     *
     * @param known the diagnostics of the preview before
     */
    static Preview of(ReservingMethod method, Request request, String prefix, Map<String, Text> known, String inView) {
        Set<String> offered = Collections.synchronizedSet(new LinkedHashSet<>());
        Outcome outcome = Engine.run(method, request.withExhibits(id -> {
            if (!id.startsWith(prefix) || id.equals(prefix + EXCLUSIONS)) {
                return false;
            }
            offered.add(id);
            return id.equals(inView) || !known.containsKey(id);
        }));
        offered.removeAll(Set.of(prefix + RATIOS, prefix + FACTORS));
        Map<String, Text> titles = new LinkedHashMap<>();
        for (String id : offered) {
            Optional.ofNullable(outcome.exhibits().get(id))
                    .map(Exhibit::title)
                    .or(() -> Optional.ofNullable(known.get(id)))
                    .ifPresent(title -> titles.put(id, title));
        }
        return new Preview(outcome, prefix, titles);
    }

    HeatMap ratios() {
        return content(RATIOS, HeatMap.class)
                .orElseThrow(() -> new Refusal(
                        "{0} shows no link ratios with these settings.",
                        "{0} ne donne pas de coefficients de passage avec ces paramètres.", outcome.methodName()));
    }

    Optional<Table> factors() {
        return content(FACTORS, Table.class);
    }

    Optional<Exhibit> exhibit(String id) {
        return Optional.ofNullable(outcome.exhibits().get(id));
    }

    private <T> Optional<T> content(String name, Class<T> kind) {
        return exhibit(prefix + name)
                .map(Exhibit::content)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
