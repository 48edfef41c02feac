package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.engine.Engine;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.plugin.InstalledMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shares the values of {@code --set} between the methods of one command. */
final class Settings {
    private Settings() {}

    /**
     * Returns each method's settings, checked. A bare name goes to every method that has it, and METHOD.NAME to that
     * method alone, where it wins over the bare one.
     */
    static List<Map<String, String>> share(Map<String, String> settings, List<InstalledMethod> methods) {
        Set<String> known = new LinkedHashSet<>();
        List<Map<String, String>> shared = new ArrayList<>();
        for (InstalledMethod method : methods) {
            Map<String, String> own = new LinkedHashMap<>();
            for (String name : Engine.parameters(method.descriptor()).keySet()) {
                String addressed = method.descriptor().id() + "." + name;
                known.add(name);
                known.add(addressed);
                String value = settings.getOrDefault(addressed, settings.get(name));
                if (value != null) {
                    own.put(name, value);
                }
            }
            Engine.check(method.descriptor(), own);
            shared.add(own);
        }
        for (String name : settings.keySet()) {
            if (!known.contains(name)) {
                throw new Refusal(
                        "There is no parameter \"{0}\" in {1}. Did you mean \"{2}\"? See tardif methods METHOD.",
                        "Il n'y a pas de paramètre « {0} » dans {1}. Vouliez-vous dire « {2} » ? Voir tardif methods METHODE.",
                        name,
                        methods.stream().map(method -> method.descriptor().id()).toList(),
                        Names.nearest(name, known));
            }
        }
        return shared;
    }
}
