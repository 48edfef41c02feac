package dev.tardif.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All that the host knows of a method. Help, validation, forms and schemas are generated from it. */
public final class Descriptor {
    private final String id;
    private final String version;
    private final Text name;
    private final Text summary;
    private final List<Role<?>> required;
    private final List<Role<?>> optional;
    private final List<ParameterGroup> groups;
    private final List<Parameter<?>> parameters;

    private Descriptor(Builder builder) {
        id = builder.id;
        version = builder.version;
        name = builder.name;
        summary = builder.summary;
        required = List.copyOf(builder.required);
        optional = List.copyOf(builder.optional);
        List<ParameterGroup> allGroups = new ArrayList<>(builder.groups);
        if (!builder.own.isEmpty()) {
            Parameter<?>[] own = builder.own.toArray(new Parameter<?>[0]);
            allGroups.add(0, ParameterGroup.of("method", Text.of("Parameters", "Paramètres"), own));
        }
        groups = List.copyOf(allGroups);
        List<Parameter<?>> all = new ArrayList<>();
        for (ParameterGroup group : groups) {
            all.addAll(group.parameters());
        }
        parameters = List.copyOf(all);
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            if (!names.add(parameter.name())) {
                throw new IllegalArgumentException(id + " declares the parameter " + parameter.name() + " twice");
            }
        }
    }

    /**
     * Starts a descriptor.
     *
     * @param id the lasting name of the method, in lower case with hyphens, such as {@code cape-cod}
     * @param version to be raised whenever the method's numbers change
     * @param summary one or two sentences on what it does and when to use it
     */
    public static Builder builder(String id, String version, Text name, Text summary) {
        return new Builder(checkedId(id), version, name, summary);
    }

    static String checkedId(String id) {
        boolean valid = !id.isEmpty() && id.length() <= 64 && id.charAt(0) >= 'a';
        for (int at = 0; at < id.length(); at++) {
            char letter = id.charAt(at);
            valid &= (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || letter == '-';
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "An id is a lower-case letter, then at most 63 such letters, digits or hyphens: " + id);
        }
        return id;
    }

    /** Returns the lasting name of the method. */
    public String id() {
        return id;
    }

    /** Returns the version of the method's numbers. */
    public String version() {
        return version;
    }

    /** Returns the name shown to people. */
    public Text name() {
        return name;
    }

    /** Returns what the method does. */
    public Text summary() {
        return summary;
    }

    /** Returns the roles without which the method cannot run. */
    public List<Role<?>> requiredInputs() {
        return required;
    }

    /** Returns the roles that the method uses where they can be had. */
    public List<Role<?>> optionalInputs() {
        return optional;
    }

    /** Returns the parameters by group, the method's own first. */
    public List<ParameterGroup> groups() {
        return groups;
    }

    /** Returns the parameters of every group, under their full names. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Collects a descriptor's parts. */
    public static final class Builder {
        private final String id;
        private final String version;
        private final Text name;
        private final Text summary;
        private final List<Role<?>> required = new ArrayList<>();
        private final List<Role<?>> optional = new ArrayList<>();
        private final List<Parameter<?>> own = new ArrayList<>();
        private final List<ParameterGroup> groups = new ArrayList<>();

        private Builder(String id, String version, Text name, Text summary) {
            this.id = id;
            this.version = version;
            this.name = name;
            this.summary = summary;
        }

        /** Adds roles without which the method cannot run. */
        public Builder requires(Role<?>... roles) {
            required.addAll(List.of(roles));
            return this;
        }

        /** Adds roles that the method uses where they can be had. */
        public Builder accepts(Role<?>... roles) {
            optional.addAll(List.of(roles));
            return this;
        }

        /** Adds parameters of the method's own. */
        public Builder parameters(Parameter<?>... parameters) {
            own.addAll(List.of(parameters));
            return this;
        }

        /** Adds parameters that are shown together. */
        public Builder group(ParameterGroup group) {
            groups.add(group);
            return this;
        }

        /** Returns the descriptor. */
        public Descriptor build() {
            return new Descriptor(this);
        }
    }
}
