package dev.tardif.io.report;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.FactorSelection;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A run's parameters under their labels, with its exclusions, factors and warnings. */
final class Assumptions {
    static final Text TITLE = Text.of("Assumptions", "Hypothèses");

    private final Outcome outcome;
    private final List<String> prefixes;
    private final Optional<Descriptor> descriptor;
    private final Map<String, Parameter<?>> declared = new HashMap<>();
    private final Map<String, Text> labels = new HashMap<>();

    Assumptions(Outcome outcome, Context context) {
        this.outcome = outcome;
        prefixes = Projections.prefixes(outcome);
        descriptor = context.methods().stream()
                .filter(each ->
                        each.id().equals(outcome.method()) && each.version().equals(outcome.methodVersion()))
                .findFirst();
        prefixes.forEach(prefix -> declare(
                prefix.isEmpty()
                        ? FactorSelection.GROUP
                        : FactorSelection.GROUP.prefixed(
                                prefix, Text.plain(prefix.substring(0, prefix.length() - 1)))));
        descriptor
                .map(Engine::groups)
                .orElse(List.of(DiscountedFigures.GROUP, Derivation.GROUP))
                .forEach(this::declare);
    }

    private void declare(ParameterGroup group) {
        for (Parameter<?> parameter : group.parameters()) {
            declared.put(parameter.name(), parameter);
            labels.put(
                    parameter.name(),
                    group.prefix().isEmpty()
                            ? parameter.label()
                            : Text.of("{0} – {1}", "{0} – {1}", group.label(), parameter.label()));
        }
    }

    Text label(String name) {
        return labels.getOrDefault(name, Text.plain(name));
    }

    /** Returns a parameter's value as words. */
    Text value(String name, Object value) {
        if (value instanceof List<?> items) {
            List<Text> each = items.stream().map(item -> value(name, item)).toList();
            return each.isEmpty()
                    ? Text.of("None", "Aucun")
                    : Wording.both(locale -> each.stream()
                            .map(item -> item.in(locale))
                            .collect(Collectors.joining(Text.of("; ", " ; ").in(locale))));
        }
        String written = value.toString();
        if (isOfSelection(name, "tail") && written.matches("\\d+\\.\\d+")) {
            return Wording.exact(new BigDecimal(written));
        }
        if (isOfSelection(name, "factors") && written.matches("\\d{1,6}:[\\d.]+")) {
            String[] parts = written.split(":");
            return Wording.about(
                    Axes.column(Integer.parseInt(parts[0]) - 1), Text.of(parts[1], parts[1].replace('.', ',')));
        }
        return words(declared.get(name), value);
    }

    /** Returns whether leaving a parameter unset was a choice. Discounting is not one of the method's. */
    boolean takes(String name) {
        return declared.containsKey(name)
                && DiscountedFigures.GROUP.parameters().stream()
                        .noneMatch(each -> each.name().equals(name));
    }

    static Text words(@Nullable Parameter<?> parameter, Object value) {
        if (value instanceof Boolean flag) {
            return flag ? Text.of("Yes", "Oui") : Text.of("No", "Non");
        }
        String written = value.toString();
        if (value instanceof Number) {
            return Wording.exact(new BigDecimal(written));
        }
        return parameter == null ? Text.plain(written) : parameter.options().getOrDefault(written, Text.plain(written));
    }

    private boolean isOfSelection(String name, String parameter) {
        return prefixes.stream().anyMatch(prefix -> name.equals(prefix + parameter));
    }

    /** Returns whether an exhibit records the actuary's choices, and so stands among the assumptions. */
    boolean holds(String exhibit) {
        return isOfSelection(exhibit, "exclusions") || isOfSelection(exhibit, "factors");
    }

    private void exhibits(Chapter chapter, String id) {
        prefixes.forEach(prefix -> Optional.ofNullable(outcome.exhibits().get(prefix + id))
                .map(Figure::of)
                .ifPresent(chapter::add));
    }

    /** Adds every parameter and exclusion and, in full, the factors that were selected and the verdicts of the tests. */
    Chapter addTo(Chapter chapter, boolean inFull) {
        descriptor.ifPresent(method -> chapter.say(Block.Tone.NOTE, method.summary()));
        Table.Builder table = Table.builder()
                .column(Text.of("Parameter", "Paramètre"), Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.LABEL)
                .column(Text.plain("Source"), Unit.LABEL);
        outcome.parameters().forEach((name, value) -> {
            Parameter<?> parameter = declared.get(name);
            boolean tabled = isOfSelection(name, "exclude")
                    && outcome.exhibits().containsKey(name.replaceFirst("exclude$", "exclusions"));
            table.row(
                    label(name),
                    tabled ? Text.of("See the table below", "Voir le tableau ci-dessous") : value(name, value),
                    parameter == null
                            ? ""
                            : parameter.defaultValue().equals(Optional.of(value))
                                    ? Text.of("Default", "Par défaut")
                                    : Text.of("Chosen", "Choisi"));
        });
        if (outcome.parameters().isEmpty()) {
            chapter.say("The method takes no parameter.", "La méthode ne prend aucun paramètre.");
        } else {
            chapter.add(Figure.of("Parameters", "Paramètres", table.build()));
        }
        exhibits(chapter, "exclusions");
        if (inFull) {
            exhibits(chapter, "factors");
            outcome.exhibits().values().stream()
                    .filter(exhibit -> exhibit.verdict().isPresent())
                    .map(Figure::of)
                    .forEach(test -> {
                        Block.Words verdict = Objects.requireNonNull(test.note());
                        chapter.say(verdict.tone(), Text.of("{0}. {1}", "{0}. {1}", test.title(), verdict.words()));
                    });
        }
        return chapter;
    }
}
