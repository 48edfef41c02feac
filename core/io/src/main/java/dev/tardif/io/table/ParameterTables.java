package dev.tardif.io.table;

import dev.tardif.api.Parameter;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.math.BigDecimal;
import java.util.List;

/** Parameters described for a reader, from their descriptor alone. */
public final class ParameterTables {
    private ParameterTables() {}

    /** Returns a row for each parameter. */
    public static Table reference(List<Parameter<?>> parameters) {
        Table.Builder table = Table.builder()
                .column(Text.of("Parameter", "Paramètre"), Unit.LABEL)
                .column(Text.of("Values", "Valeurs"), Unit.LABEL)
                .column(Text.of("Default", "Par défaut"), Unit.LABEL)
                .column(Text.of("Meaning", "Signification"), Unit.LABEL);
        parameters.forEach(each -> table.row(each.name(), values(each), defaultOf(each), each.help()));
        return table.build();
    }

    /** Returns a parameter's default as it is typed, or nothing. */
    public static <T> String defaultOf(Parameter<T> parameter) {
        return parameter
                .defaultValue()
                .map(value -> value instanceof Double number ? plain(number) : parameter.format(value))
                .orElse("");
    }

    /** Returns what a parameter accepts, such as "volume|simple" or "number from 0 to 1". */
    public static Text values(Parameter<?> parameter) {
        String options = String.join("|", parameter.options().keySet());
        return switch (parameter.type()) {
            case INTEGER -> bounded(Text.of("integer", "entier"), parameter);
            case NUMBER -> bounded(Text.of("number", "nombre"), parameter);
            case NUMBERS -> bounded(Text.of("list of numbers", "liste de nombres"), parameter);
            case FLAG -> Text.plain("true|false");
            case CHOICE -> Text.plain(options);
            case TEXT -> options.isEmpty() ? Text.of("text", "texte") : Text.plain(options + "|…");
            case TEXTS ->
                options.isEmpty() ? Text.of("list", "liste") : Text.of("list of {0}", "liste de {0}", options);
        };
    }

    private static Text bounded(Text kind, Parameter<?> parameter) {
        Text from = Double.isFinite(parameter.minimum())
                ? Text.of("{0} from {1}", "{0} à partir de {1}", kind, plain(parameter.minimum()))
                : kind;
        return Double.isFinite(parameter.maximum())
                ? Text.of("{0} up to {1}", "{0} jusqu'à {1}", from, plain(parameter.maximum()))
                : from;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
