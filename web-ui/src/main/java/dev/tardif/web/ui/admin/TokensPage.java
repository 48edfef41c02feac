package dev.tardif.web.ui.admin;

import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.user.Token;
import dev.tardif.web.ui.account.TokenTable;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Pager;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Workbench;

/** Everyone's tokens. */
@Route(Addresses.ADMINISTRATION + "/tokens")
public final class TokensPage extends AdminPage {
    private static final int PAGE = 100;

    private int offset;

    public TokensPage(Workbench workbench) {
        super(workbench, Section.TOKENS);
    }

    @Override
    void drawSection() {
        Paging paging = new Paging(offset, PAGE);
        Page<Token> tokens = department.tokens().list(user(), paging);
        Text advice = Text.of(
                "Each user makes their own tokens, for scripts, on their account page. A token acts with its owner's rights.",
                "Chacun crée ses jetons, pour ses scripts, sur la page de son compte. Un jeton agit avec les droits de son titulaire.");
        if (tokens.total() == 0) {
            show(Boxes.empty(
                    Text.of("No token yet", "Aucun jeton pour l'instant"),
                    advice,
                    Buttons.next(Text.of("Go to my account", "Aller à mon compte"), Addresses.ACCOUNT)));
            return;
        }
        Pager pager = new Pager(paging, tokens.total(), wanted -> {
            offset = wanted;
            refresh();
        });
        show(new Card(Section.TOKENS.label(), TokenTable.of(workbench, tokens.items(), this::refresh), pager)
                .note(advice));
    }
}
