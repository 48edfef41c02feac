package dev.tardif.web.ui.admin;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.user.Segment;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Workbench;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Who may reach each segment. */
@Route(Addresses.ADMINISTRATION + "/segments")
public final class SegmentsPage extends AdminPage {

    public SegmentsPage(Workbench workbench) {
        super(workbench, Section.SEGMENTS);
    }

    @Override
    void drawSection() {
        List<Segment> segments =
                department.segments().list(user(), Paging.FIRST).items();
        if (segments.isEmpty()) {
            show(
                    Boxes.empty(
                            Text.of("No segment yet", "Aucun segment pour l'instant"),
                            Text.of(
                                    "A segment appears with its first study. You can then restrict it to named people here.",
                                    "Un segment apparaît avec sa première étude. Vous pourrez alors le réserver ici à certaines personnes.")));
            return;
        }
        Listing listing = new Listing()
                .column(Text.of("Segment", "Segment"))
                .column(Text.of("Access", "Accès"))
                .column(Text.of("People", "Personnes"))
                .actions();
        for (Segment segment : segments) {
            listing.row(
                    segment.name(),
                    segment.restricted()
                            ? Tone.WARNING.badge(Text.of("Restricted", "Réservé"))
                            : Boxes.muted(Text.of("Open to all", "Ouvert à tous")),
                    Text.of(
                            "{0}",
                            "{0}", segment.members().stream().map(Person::name).toList()),
                    Boxes.box(
                            "row row-actions",
                            Buttons.quiet(Text.of("Set access", "Régler l'accès"), () -> restrict(segment)),
                            Buttons.quiet(Text.of("Rename", "Renommer"), () -> rename(segment))));
        }
        show(
                new Card(Section.SEGMENTS.label(), listing)
                        .note(
                                Text.of(
                                        "A restricted segment exists only for the people named, at every closing. That holds for administrators too.",
                                        "Un segment réservé n'existe que pour les personnes désignées, à tous les arrêtés. Cela vaut aussi pour les administrateurs.")));
    }

    private void restrict(Segment segment) {
        Set<Person> people = new LinkedHashSet<>(
                department.users().colleagues(user(), Paging.FIRST).items());
        people.addAll(segment.members());
        CheckboxGroup<Person> members =
                new CheckboxGroup<>(say("Only these people", "Seulement ces personnes"), people);
        members.setItemLabelGenerator(person -> person.name() + " (" + person.login() + ")");
        members.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        members.setValue(Set.copyOf(segment.members()));
        Paragraph advice = new Paragraph(say(
                "With nobody ticked, it is open to all. Remember its reviewer and its approver.",
                "Si personne n'est coché, il est ouvert à tous. Pensez à son réviseur et à son approbateur."));
        Runnable save = () -> department
                .segments()
                .restrict(
                        user(),
                        segment.id(),
                        members.getValue().stream().map(Person::id).collect(Collectors.toSet()));
        Dialogs.ask(Text.of("Access to {0}", "Accès à {0}", segment.name()), SAVE, thenRefresh(save), advice, members);
    }

    private void rename(Segment segment) {
        TextField name = new TextField(say("Name", "Nom"));
        name.setValue(segment.name());
        name.setHelperText(say(
                "Signed versions keep the name under which they were signed.",
                "Les versions signées gardent le nom sous lequel elles l'ont été."));
        Dialogs.ask(
                Text.of("Rename the segment", "Renommer le segment"),
                SAVE,
                thenRefresh(() -> department.segments().rename(user(), segment.id(), name.getValue())),
                name);
    }
}
