package dev.tardif.web.ui.admin;

import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.shell.Addresses;

/** The pages of the administration. */
enum Section {
    USERS("Users", "Utilisateurs"),
    SEGMENTS("Segments", "Segments"),
    TOKENS("Tokens", "Jetons"),
    SETTINGS("Settings", "Réglages"),
    PLUGINS("Plugins", "Plugins"),
    JOBS("Jobs", "Calculs"),
    AUDIT("Audit", "Audit");

    private final Text label;

    Section(String english, String french) {
        label = Text.of(english, french);
    }

    Text label() {
        return label;
    }

    String address() {
        return Addresses.ADMINISTRATION + (this == USERS ? "" : "/" + Names.of(this));
    }
}
