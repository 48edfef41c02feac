package dev.tardif.web.ui.form;

import static dev.tardif.web.ui.parts.Boxes.box;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.web.ui.parts.Boxes;
import java.util.List;
import java.util.Map;

/** The fields of some groups of parameters. The first group is open, and so is any in which something is set. */
public final class ParameterForm extends Composite<Div> {
    /** Makes a form that edits the settings in place. They only ever hold what differs from the defaults. */
    public ParameterForm(List<ParameterGroup> groups, Map<String, String> settings) {
        getContent().setClassName("stack tight");
        for (ParameterGroup group : groups) {
            boolean open = getContent().getComponentCount() == 0
                    || group.parameters().stream().map(Parameter::name).anyMatch(settings::containsKey);
            HtmlContainer section = Boxes.folded(group.label(), open, fields(group.parameters(), settings, () -> {}));
            section.addClassName("form-group");
            section.setVisible(!group.parameters().isEmpty());
            getContent().add(section);
        }
    }

    /** Returns a grid of explained fields that edit the settings in place, and tell of each change. */
    public static Div fields(List<Parameter<?>> parameters, Map<String, String> settings, Runnable onChange) {
        Div grid = box("form");
        parameters.forEach(
                parameter -> grid.add(field(parameter, settings, onChange).explained()));
        return grid;
    }

    /** Returns a field that edits one of the settings in place, and tells of each change. */
    public static ParameterField field(Parameter<?> parameter, Map<String, String> settings, Runnable onChange) {
        return new ParameterField(parameter, settings.getOrDefault(parameter.name(), ""), setting -> {
            settings.compute(parameter.name(), (name, before) -> setting.isBlank() ? null : setting);
            onChange.run();
        });
    }
}
