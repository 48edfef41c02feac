package dev.tardif.persistence.user;

import dev.tardif.api.Text;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.audit.Subject;
import java.util.List;

/** The department's own rules. */
public final class Settings {
    private static final String SEPARATE_APPROVER = "sign-off.separate-approver";

    private final Ledger ledger;

    public Settings(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Returns whether the approver must be someone other than the reviewer. */
    public boolean separateApprover(User actor) {
        return ledger.read(actor, Settings::separateApproverIn);
    }

    /** Returns the same, within a transaction. */
    public static boolean separateApproverIn(Access access) {
        return SettingRow.get(access.session(), SEPARATE_APPROVER)
                .map(Boolean::valueOf)
                .orElse(false);
    }

    public void setSeparateApprover(User actor, boolean separate) {
        ledger.apply(actor, change -> {
            change.require(UserRole.ADMIN);
            SettingRow.put(change.session(), SEPARATE_APPROVER, Boolean.toString(separate));
            change.record(
                    Action.SETTING_CHANGED,
                    Subject.administration(SEPARATE_APPROVER),
                    separate
                            ? Text.of("The reviewer may not also approve.", "Le réviseur ne peut pas aussi approuver.")
                            : Text.of("The reviewer may also approve.", "Le réviseur peut aussi approuver."));
        });
    }

    /** Refuses a user who may not change the installed plugins, and logs those that a new scan has found. */
    public void recordPlugins(User actor, PluginCatalog catalog) {
        List<String> found = catalog.plugins().stream()
                .filter(plugin -> plugin.problem().isEmpty())
                .map(plugin -> plugin.name() + " " + plugin.hash())
                .toList();
        ledger.apply(actor, change -> {
            change.require(UserRole.ADMIN);
            change.record(
                    Action.PLUGINS_SCANNED, Subject.administration("plugins"), Text.plain(String.join(", ", found)));
        });
    }
}
