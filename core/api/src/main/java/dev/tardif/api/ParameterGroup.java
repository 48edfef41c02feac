package dev.tardif.api;

import java.util.ArrayList;
import java.util.List;

/** Parameters that are shown together. A method may take one group several times, each under its own prefix. */
public final class ParameterGroup {
    /**
     * The id of the shared factor selection. The factor editor serves every group with this id. It reads the heat map
     * exhibit {@code link-ratios} and the figures {@code factors} and {@code tailFactor}, each after the group's prefix.
     */
    public static final String FACTOR_SELECTION = "factor-selection";

    private final String id;
    private final String prefix;
    private final Text label;
    private final List<Parameter<?>> parameters;

    private ParameterGroup(String id, String prefix, Text label, List<Parameter<?>> parameters) {
        this.id = id;
        this.prefix = prefix;
        this.label = label;
        this.parameters = List.copyOf(parameters);
    }

    /** Makes a group with no prefix. */
    public static ParameterGroup of(String id, Text label, Parameter<?>... parameters) {
        return new ParameterGroup(Descriptor.checkedId(id), "", label, List.of(parameters));
    }

    /**
     * Returns this group with a prefix, such as {@code "doc."}, before each name.
     *
     * @see Parameters#within
     */
    public ParameterGroup prefixed(String newPrefix, Text newLabel) {
        List<Parameter<?>> renamed = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            renamed.add(parameter.prefixed(newPrefix));
        }
        return new ParameterGroup(id, newPrefix + prefix, newLabel, renamed);
    }

    /** Returns what kind of group this is, whatever its prefix. */
    public String id() {
        return id;
    }

    /** Returns what stands before each name, which may be nothing. */
    public String prefix() {
        return prefix;
    }

    /** Returns the heading of the group. */
    public Text label() {
        return label;
    }

    /** Returns the parameters, under their full names. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }
}
