package dev.tardif.web.ui.closing;

import dev.tardif.api.Text;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.AppPage;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.List;

/** One tab of a closing. */
abstract class ClosingFrame extends AppPage {
    /** The pages of a closing. */
    enum Tab {
        STUDIES("", Text.of("Studies", "Études")),
        TOTAL("/total", Text.of("Total and diversification", "Total et diversification")),
        HISTORY("/history", Text.of("History", "Historique"));

        private final String path;
        private final Text label;

        Tab(String path, Text label) {
            this.path = path;
            this.label = label;
        }
    }

    private final Tab tab;

    ClosingFrame(Workbench workbench, Tab tab) {
        super(workbench);
        this.tab = tab;
    }

    /** Draws the title and the tabs. */
    final void frame(Closing closing) {
        String address = Addresses.closing(closing.id());
        crumb(Text.plain(closing.name()), address);
        heading(
                Text.plain(closing.name()),
                Boxes.muted(Text.of("as at {0}", "au {0}", Formats.current().date(closing.valuation()))),
                Choices.pages(
                        Text.of("Pages of the closing", "Pages de l'arrêté"),
                        List.of(Tab.values()),
                        tab,
                        each -> each.label,
                        each -> address + each.path));
    }

    /** Says what a total leaves out. */
    static Notice gaps(ClosingOverview overview) {
        List<Text> gaps = new ArrayList<>();
        if (overview.partial()) {
            gaps.add(
                    Text.of(
                            "This closing has restricted segments that are not open to you. The totals leave them out.",
                            "Cet arrêté a des segments réservés auxquels vous n'avez pas accès. Les totaux ne les comptent pas."));
        }
        List<Study> lacking = overview.withoutReserve();
        if (!lacking.isEmpty() && lacking.size() < overview.lines().size()) {
            gaps.add(Text.of(
                    "The totals leave out the studies that have no reserve yet: {0}.",
                    "Les totaux ne comptent pas les études encore sans provision : {0}.", Study.some(lacking)));
        }
        return new Notice(Tone.INFO, gaps);
    }
}
