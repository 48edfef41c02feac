package dev.tardif.web.ui.closing;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dates;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms that make and change closings and their studies. */
public final class ClosingDialogs {
    private static final Text CREATE = Text.of("Create", "Créer");
    private static final int SEGMENTS_OFFERED = 12;

    private ClosingDialogs() {}

    /** Asks for a closing, by default at the end of the last quarter, and goes to it. */
    public static void create(Workbench workbench, Text title) {
        LocalDate quarterEnd = LocalDate.now(ZoneId.systemDefault())
                .with(IsoFields.DAY_OF_QUARTER, 1)
                .minusDays(1);
        open(
                title,
                CREATE,
                quarterEnd,
                (name, date) -> workbench.department().closings().create(workbench.user(), name, date));
    }

    static void rollForward(Workbench workbench, Text title, ClosingOverview from) {
        Closing last = from.closing();
        List<Study> unsigned = from.lines().stream()
                .map(ClosingOverview.Line::study)
                .filter(study -> study.status() != StudyStatus.APPROVED)
                .toList();
        Notice warning = new Notice(
                Tone.WARNING,
                Text.of(
                        "Not approved yet, and carried over as they now stand: {0}.",
                        "Pas encore approuvées, et reconduites en l'état : {0}.", Study.some(unsigned)));
        warning.setVisible(!unsigned.isEmpty());
        open(
                title,
                Text.of("Open the next closing", "Ouvrir l'arrêté suivant"),
                YearMonth.from(last.valuation())
                        .plusMonths(monthsSincePrevious(workbench, last))
                        .atEndOfMonth(),
                (name, date) -> workbench.department().rollForward().from(workbench.user(), last.id(), name, date),
                new Paragraph(
                        say(
                                "Each study keeps its owner, reading options, factor selections, runs and weights, and waits for its new data. Typed ultimates must be justified again.",
                                "Chaque étude garde son responsable, ses options de lecture, ses choix de facteurs, ses calculs et ses poids, et attend ses nouvelles données. Les charges ultimes saisies sont à justifier de nouveau.")),
                warning);
    }

    private static long monthsSincePrevious(Workbench workbench, Closing last) {
        return workbench.department().closings().list(workbench.user(), Paging.FIRST).items().stream()
                .map(other ->
                        ChronoUnit.MONTHS.between(YearMonth.from(other.valuation()), YearMonth.from(last.valuation())))
                .filter(months -> months > 0 && months <= 12)
                .findFirst()
                .orElse(3L);
    }

    /** The name follows the date until the user gives another. */
    private static void open(
            Text title,
            Text verb,
            LocalDate proposed,
            BiFunction<String, LocalDate, Closing> opening,
            Component... notes) {
        DatePicker valuation = Dates.field(Text.of("Valuation date", "Date d'inventaire"));
        TextField name = new TextField(say("Name", "Nom"));
        valuation.setValue(proposed);
        name.setValue(YearMonth.from(proposed).toString());
        valuation.addValueChangeListener(change -> {
            if (change.getValue() != null && name.getValue().matches("(\\d{4}-\\d\\d)?")) {
                name.setValue(YearMonth.from(change.getValue()).toString());
            }
        });
        Runnable create = () -> UI.getCurrent()
                .navigate(Addresses.closing(
                        opening.apply(name.getValue(), valuation.getValue()).id()));
        Dialogs.ask(
                title,
                verb,
                create,
                Stream.concat(Stream.of(valuation, name), Stream.of(notes)).toArray(Component[]::new));
    }

    static void rename(Workbench workbench, Closing closing, Runnable onDone) {
        TextField name = new TextField(say("Name", "Nom"));
        name.setValue(closing.name());
        Runnable rename = () -> {
            try {
                workbench
                        .department()
                        .closings()
                        .rename(workbench.user(), closing.id(), closing.revision(), name.getValue());
            } finally {
                onDone.run();
            }
        };
        Dialogs.ask(Text.of("Rename the closing", "Renommer l'arrêté"), Text.of("Rename", "Renommer"), rename, name);
    }

    static void newStudy(Workbench workbench, Text title, ClosingOverview overview) {
        TextField segment = new TextField(say("Segment", "Segment"));
        segment.setHelperText(
                say(
                        "A line of business, such as motor liability. Keep its name from one closing to the next, to follow its movement.",
                        "Une branche, par exemple RC automobile. Gardez son nom d'un arrêté à l'autre pour suivre sa variation."));
        Set<Long> present =
                overview.lines().stream().map(line -> line.study().segmentId()).collect(Collectors.toSet());
        Div known = Boxes.box("row chips");
        workbench.department().segments().list(workbench.user(), Paging.FIRST).items().stream()
                .filter(other -> !present.contains(other.id()))
                .limit(SEGMENTS_OFFERED)
                .forEach(other ->
                        known.add(Buttons.bare(Text.plain(other.name()), () -> segment.setValue(other.name()))));
        Runnable create = () -> {
            Study study = workbench
                    .department()
                    .studies()
                    .create(workbench.user(), overview.closing().id(), segment.getValue());
            UI.getCurrent().navigate(StudyTab.DATA.address(study.id()));
        };
        Dialogs.ask(title, CREATE, create, segment, known);
    }

    static void assign(Workbench workbench, Study study, Runnable onDone) {
        Text owner = Text.of("Owner", "Responsable");
        List<Person> people =
                new ArrayList<>(workbench.department().studies().possibleOwners(workbench.user(), study.id()));
        if (!people.contains(study.owner())) {
            people.add(0, study.owner());
        }
        Select<Person> list =
                Choices.list(owner, people, study.owner(), person -> Text.plain(person.name()), person -> {});
        list.setLabel(say(owner));
        list.setHelperText(say("An actuary to whom the segment is open.", "Un actuaire ayant accès au segment."));
        Runnable assign = () -> {
            workbench
                    .department()
                    .studies()
                    .assign(workbench.user(), study.id(), list.getValue().id());
            onDone.run();
        };
        Dialogs.ask(
                Text.of("Hand over {0}", "Confier {0}", study.segment()),
                Text.of("Hand over", "Confier"),
                assign,
                list);
    }

    static void delete(Workbench workbench, Study study, Runnable onDone) {
        Dialogs.confirm(
                Text.of("Delete the study {0}?", "Supprimer l'étude {0} ?", study.segment()),
                Text.of(
                        "Its data, runs, selection and comments are deleted for good. The audit log keeps its entries.",
                        "Ses données, calculs, sélection et commentaires sont supprimés définitivement. Le journal d'audit garde ses entrées."),
                Text.of("Delete", "Supprimer"),
                () -> {
                    workbench.department().studies().delete(workbench.user(), study.id());
                    onDone.run();
                });
    }
}
