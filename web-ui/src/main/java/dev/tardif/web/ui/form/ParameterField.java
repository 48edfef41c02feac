package dev.tardif.web.ui.form;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasPlaceholder;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.parts.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The field that suits a parameter's type. It says at once what the parameter would refuse. */
public final class ParameterField {
    private final Parameter<?> parameter;
    private final Locale locale = Preferences.current().locale();
    private final Consumer<String> onChange;
    private final Component field;

    /**
     * Makes a field.
     *
     * @param setting as the command line writes it, or blank for the default
     * @param onChange hears each new setting, valid or not, and a blank for the default
     */
    public ParameterField(Parameter<?> parameter, String setting, Consumer<String> onChange) {
        this.parameter = parameter;
        this.onChange = onChange;
        String value = setting.isBlank() ? byDefault(parameter) : setting;
        boolean free = parameter.options().isEmpty();
        field = switch (parameter.type()) {
            case FLAG -> checkbox(value);
            case CHOICE -> select(value);
            case TEXT -> free ? text(value) : suggestions(value);
            case TEXTS -> free ? text(value) : several(value);
            default -> text(value);
        };
        ((HasLabel) field).setLabel(say(parameter.label()));
        ((HasValidation) field).setManualValidation(true);
        field.getElement().setAttribute("data-parameter", parameter.name());
        check(setting);
    }

    /** Returns the field with its help under it. */
    public Component explained() {
        boolean list = parameter.type() == Parameter.Type.NUMBERS;
        ((HasHelper) field)
                .setHelperText(
                        list
                                ? say(
                                        "{0} Separate values with commas.",
                                        "{0} Séparez les valeurs par des points-virgules.", parameter.help())
                                : say(parameter.help()));
        return field;
    }

    /** Returns the field with its help as a tooltip, where room is short, and a word for when it is left blank. */
    public Component compact(Text whenBlank) {
        if (field instanceof HasPlaceholder hinted && parameter.defaultValue().isEmpty()) {
            hinted.setPlaceholder(say(whenBlank));
            if (field instanceof Select<?> select) {
                select.setEmptySelectionCaption(say(whenBlank));
            }
        }
        field.getElement().setAttribute("title", say(parameter.help()));
        return field;
    }

    private Component checkbox(String value) {
        Checkbox box = new Checkbox(Boolean.parseBoolean(value));
        box.addValueChangeListener(change -> changed(change.getValue().toString()));
        return box;
    }

    private Component select(String value) {
        Select<String> select = new Select<>();
        boolean optional = parameter.defaultValue().isEmpty();
        select.setEmptySelectionAllowed(optional);
        select.setItemLabelGenerator(option -> option == null ? select.getEmptySelectionCaption() : label(option));
        select.setItems(parameter.options().keySet());
        parameter.options().keySet().stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .ifPresent(select::setValue);
        return listened(select);
    }

    private Component suggestions(String value) {
        ComboBox<String> box = new ComboBox<>();
        box.setItems(parameter.options().keySet());
        box.setItemLabelGenerator(this::label);
        box.setAllowCustomValue(true);
        box.addCustomValueSetListener(typed -> box.setValue(typed.getDetail()));
        box.setValue(value.isEmpty() ? null : value);
        return listened(box);
    }

    private Component several(String value) {
        MultiSelectComboBox<String> box = new MultiSelectComboBox<>();
        box.setItems(parameter.options().keySet());
        box.setItemLabelGenerator(this::label);
        box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        Parameter<List<String>> list = Parameter.texts(parameter.name(), parameter.label(), parameter.help());
        box.setValue(list.parse(value));
        box.addValueChangeListener(change -> changed(list.format(new ArrayList<>(change.getValue()))));
        return box;
    }

    private Component text(String value) {
        TextField text = new TextField();
        text.setValue(Typing.typed(parameter, value, locale));
        text.setPlaceholder(Typing.typed(parameter, byDefault(parameter), locale));
        return listened(text);
    }

    private <F extends Component & HasValue<?, String>> Component listened(F input) {
        input.addValueChangeListener(change ->
                changed(Typing.setting(parameter, input.getOptionalValue().orElse(""), locale)));
        return input;
    }

    private String label(String option) {
        return say(parameter.options().getOrDefault(option, Text.plain(option)));
    }

    private void changed(String setting) {
        boolean isDefault = check(setting)
                && !setting.isBlank()
                && parameter
                        .defaultValue()
                        .filter(parameter.parse(setting)::equals)
                        .isPresent();
        Problems.attempt(() -> onChange.accept(isDefault ? "" : setting));
    }

    private boolean check(String setting) {
        HasValidation validated = (HasValidation) field;
        try {
            if (!setting.isBlank()) {
                parameter.parse(setting);
            }
            validated.setInvalid(false);
        } catch (Refusal refusal) {
            validated.setErrorMessage(say(refusal.text()));
            validated.setInvalid(true);
        }
        return !validated.isInvalid();
    }

    private static <T> String byDefault(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format).orElse("");
    }
}
