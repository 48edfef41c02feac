package dev.tardif.api;

import dev.tardif.api.data.Dataset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Datasets by role. */
public final class Inputs {
    private static final Inputs NONE = new Inputs(Map.of());

    private final Map<Role<?>, List<Dataset>> datasets;

    private Inputs(Map<Role<?>, List<Dataset>> datasets) {
        this.datasets = datasets;
    }

    /** Returns inputs that hold nothing. */
    public static Inputs none() {
        return NONE;
    }

    /** Returns inputs that hold one dataset. */
    public static Inputs of(Role<?> role, Dataset dataset) {
        return NONE.with(role, dataset);
    }

    /**
     * Returns these inputs and one more dataset.
     *
     * @throws Refusal if the dataset is of the wrong kind, or the role takes one dataset and already has it
     */
    public Inputs with(Role<?> role, Dataset dataset) {
        List<Dataset> given = new ArrayList<>(datasets.getOrDefault(role, List.of()));
        if (!given.isEmpty() && !role.takesSeveral()) {
            throw new Refusal("The input {0} is given twice.", "La donnée {0} est fournie deux fois.", role);
        }
        given.add(cast(role, dataset));
        Map<Role<?>, List<Dataset>> more = new LinkedHashMap<>(datasets);
        more.put(role, given);
        return new Inputs(more);
    }

    /** Returns the roles that have a dataset, in the order given. */
    public List<Role<?>> roles() {
        return List.copyOf(datasets.keySet());
    }

    /**
     * Returns the first dataset of a role.
     *
     * @throws Refusal if there is none
     */
    public <T extends Dataset> T get(Role<T> role) {
        return find(role).orElseThrow(() -> new Refusal("The input {0} is missing.", "Il manque la donnée {0}.", role));
    }

    /** Returns the first dataset of a role, if it has one. */
    public <T extends Dataset> Optional<T> find(Role<T> role) {
        List<Dataset> given = datasets.get(role);
        return given == null ? Optional.empty() : Optional.of(cast(role, given.get(0)));
    }

    /** Returns every dataset of a role, in the order given. */
    public <T extends Dataset> List<T> all(Role<T> role) {
        List<T> all = new ArrayList<>();
        for (Dataset dataset : datasets.getOrDefault(role, List.of())) {
            all.add(cast(role, dataset));
        }
        return List.copyOf(all);
    }

    private static <T extends Dataset> T cast(Role<T> role, Dataset dataset) {
        if (!role.type().isInstance(dataset)) {
            throw new Refusal(
                    "The input {0} must be a {1}, not a {2}.",
                    "La donnée {0} doit être de type {1}, et non {2}.",
                    role,
                    role.type().getSimpleName(),
                    dataset.getClass().getSimpleName());
        }
        return role.type().cast(dataset);
    }
}
