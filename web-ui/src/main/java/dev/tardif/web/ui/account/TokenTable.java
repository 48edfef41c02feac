package dev.tardif.web.ui.account;

import dev.tardif.api.Text;
import dev.tardif.persistence.user.Token;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Workbench;
import java.time.Instant;
import java.util.List;

/** Lists tokens, each with the button that revokes it. */
public final class TokenTable {
    private static final Text REVOKE = Text.of("Revoke", "Révoquer");

    private TokenTable() {}

    public static Listing of(Workbench workbench, List<Token> tokens, Runnable onChange) {
        Formats formats = Formats.current();
        Listing listing = new Listing()
                .column(Text.of("Token", "Jeton"))
                .column(Text.of("Owner", "Titulaire"))
                .column(Text.of("Created", "Création"))
                .column(Text.of("Expires", "Expiration"))
                .column(Text.of("Status", "Statut"))
                .actions();
        for (Token token : tokens) {
            boolean active = token.revokedAt() == null && token.expiresAt().isAfter(Instant.now());
            Text ended = token.revokedAt() == null ? Text.of("Expired", "Expiré") : Text.of("Revoked", "Révoqué");
            listing.row(
                    token.name(),
                    token.owner().name(),
                    formats.moment(token.createdAt()),
                    formats.moment(token.expiresAt()),
                    active ? Tone.GOOD.badge(Text.of("Active", "Actif")) : Tone.NEUTRAL.badge(ended),
                    active ? Buttons.quiet(REVOKE, () -> revoke(workbench, token, onChange)) : "");
        }
        return listing;
    }

    private static void revoke(Workbench workbench, Token token, Runnable onChange) {
        Dialogs.confirm(
                Text.of("Revoke the token {0}?", "Révoquer le jeton {0} ?", token.name()),
                Text.of(
                        "Scripts that use it will be refused from now on.",
                        "Les scripts qui l'utilisent seront désormais refusés."),
                REVOKE,
                () -> {
                    workbench.department().tokens().revoke(workbench.user(), token.id());
                    onChange.run();
                });
    }
}
