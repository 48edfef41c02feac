package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.DescriptionList;
import dev.tardif.api.Text;

/** Names and their values, one pair a line. */
public final class Facts extends DescriptionList {
    public Facts() {
        setClassName("facts");
    }

    public Facts with(Text name, Text value) {
        add(new Term(say(name)), new Description(say(value)));
        return this;
    }
}
