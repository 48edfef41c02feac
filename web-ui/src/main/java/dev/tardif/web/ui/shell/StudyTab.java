package dev.tardif.web.ui.shell;

import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;

/** The pages of a study, in the order of the work. */
public enum StudyTab {
    DATA(Text.of("Data", "Données")),
    FACTORS(Text.of("Factors", "Facteurs")),
    METHODS(Text.of("Methods", "Méthodes")),
    COMPARE(Text.of("Compare", "Comparaison")),
    SELECTION(Text.of("Selection", "Sélection")),
    MOVEMENT(Text.of("Movement", "Variation")),
    SIGN_OFF(Text.of("Sign-off", "Validation"));

    private final Text label;

    StudyTab(Text label) {
        this.label = label;
    }

    public Text label() {
        return label;
    }

    public String address(long study) {
        return "studies/" + study + "/" + Names.of(this);
    }
}
