package dev.tardif.web.ui.signoff;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.report.Report;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.signoff.SignOffState;
import dev.tardif.persistence.signoff.Version;
import dev.tardif.persistence.signoff.Versions;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Reserve;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Downloads;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** What is signed, the seal, and each version's documents. */
final class Papers extends Composite<Div> {
    private final Workbench workbench;
    private final Study study;

    Papers(Workbench workbench, SignOffState state) {
        this.workbench = workbench;
        study = state.study();
        getContent().setClassName("stack");
        Reserve reserve = study.reserve();
        if (reserve != null) {
            getContent().add(amounts(reserve));
        }
        Card versions = new Card(Text.of("Versions and documents", "Versions et documents"));
        workbench
                .department()
                .versions()
                .list(workbench.user(), study.id(), Paging.FIRST)
                .items()
                .forEach(version -> versions.add(version(version)));
        String history = Addresses.closing(study.closing().id()) + "/history?study=" + study.id();
        getContent().add(versions.action(Boxes.link(Text.of("History", "Historique"), history)));
    }

    private Card amounts(Reserve reserve) {
        Listing listing = new Listing()
                .column(Text.of("Version {0}", "Version {0}", study.version()))
                .column(Text.of("Amount", "Montant"), Unit.AMOUNT)
                .row(Text.of("Best estimate", "Meilleure estimation"), reserve.bestEstimate())
                .row(
                        Text.of("Margin and expenses", "Marge et frais de gestion"),
                        reserve.gross() - reserve.bestEstimate())
                .total(
                        Boxes.link(Text.of("Gross reserve", "Provision brute"), StudyTab.SELECTION.address(study.id())),
                        reserve.gross())
                .row(Text.of("Ceded to reinsurers", "Part des réassureurs"), reserve.net() - reserve.gross())
                .total(Text.of("Net reserve", "Provision nette"), reserve.net());
        move(reserve)
                .ifPresent(move -> listing.row(
                        Boxes.link(
                                Text.of("Gross move since last signed", "Variation brute depuis la dernière signée"),
                                StudyTab.MOVEMENT.address(study.id())),
                        move));
        return new Card(
                study.status() == StudyStatus.APPROVED
                        ? Text.of("What was signed", "Ce qui a été signé")
                        : Text.of("What is to be signed", "Ce qui est à signer"),
                listing);
    }

    /** A submitted version keeps the reserve that it moved from, even if that closing has been signed again since. */
    private OptionalDouble move(Reserve reserve) {
        if (study.status() == StudyStatus.DRAFT) {
            return study.move();
        }
        StudyContent.Previous previous = workbench
                .department()
                .movements()
                .get(workbench.user(), study.id())
                .previous();
        return previous == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(reserve.gross() - previous.gross().doubleValue());
    }

    private Div version(Version version) {
        Formats formats = Formats.current();
        Div head = Boxes.row(
                Boxes.words("strong", Text.of("Version {0}", "Version {0}", version.number())),
                StudyPage.badge(version.status()));
        Div box = Boxes.box("version", head);
        Div links = Boxes.box("row downloads");
        if (version.reserve() != null) {
            head.add(Boxes.words(
                    "push", Text.plain(formats.money(version.reserve().gross()))));
            links.add(reports(version));
        }
        String seal = version.seal();
        if (seal != null) {
            Signature last = version.signatures().get(version.signatures().size() - 1);
            box.add(
                    Boxes.words(
                            "muted small",
                            Text.of(
                                    "{0} {1}, {2}",
                                    "{0} {1}, {2}", last.step().label(), last.name(), formats.moment(last.at()))),
                    Boxes.box(
                            "seal",
                            Boxes.words("muted small", Text.of("Seal (SHA-256)", "Sceau (SHA-256)")),
                            Boxes.words("code", Text.plain(seal))));
            links.add(archive(version.number()));
        }
        box.add(links);
        return box;
    }

    private Anchor[] reports(Version version) {
        User reader = workbench.user();
        String name = study.segment() + " " + study.closing().valuation() + " v" + version.number()
                + (version.seal() == null ? say(" unsigned", " non signée") : "");
        return Downloads.reports(
                name,
                () -> Report.study(workbench.department().versions().snapshot(reader, study.id(), version.number()))
                        .labelledBy(workbench.catalog()));
    }

    /** The right to it is checked again when the link is followed. */
    private Anchor archive(int version) {
        User reader = workbench.user();
        Supplier<Versions.Archive> archive =
                () -> workbench.department().versions().archive(reader, study.id(), version);
        Anchor link = Downloads.link(
                Text.of("Signed archive", "Archive signée"),
                archive.get().fileName(),
                out -> archive.get().writeTo(out));
        link.setTitle(say(
                "Data, parameters, results and signatures, which the command tardif verify checks and runs again",
                "Données, paramètres, résultats et signatures, que la commande tardif verify contrôle et recalcule"));
        return link;
    }
}
