package dev.tardif.web.ui.audit;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.AuditEntry;
import dev.tardif.persistence.audit.AuditFilter;
import dev.tardif.persistence.audit.AuditLog;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dates;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Downloads;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Pager;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.Workbench;
import java.text.Collator;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Filters, pages, exports and verifies the entries that are open to the user. */
public final class AuditView extends Composite<Div> {
    private static final int PAGE = 50;
    private static final int LONGEST_UNFOLDED = 220;

    /** What the reader has asked for, which outlives a view. */
    public static final class Query {
        private @Nullable Long study;
        private @Nullable Person person;
        private @Nullable Action action;
        private @Nullable LocalDate from;
        private @Nullable LocalDate to;
        private int offset;

        public Query(@Nullable Long study) {
            this.study = study;
        }
    }

    private final Workbench workbench;
    private final @Nullable Long closingId;
    private final Query query;
    private final Div verdict = Boxes.box("contents");
    private final Div entries = Boxes.box("contents");

    /** Makes the view of one closing's entries or, given none, of all. */
    public AuditView(Workbench workbench, @Nullable Long closingId, Query query) {
        this.workbench = workbench;
        this.closingId = closingId;
        this.query = query;
        getContent().setClassName("stack");
        getContent().add(filters(), verdict, entries);
        list();
    }

    private Div filters() {
        Department department = workbench.department();
        Div row = Boxes.box("row filters");
        if (closingId != null) {
            Map<Long, Text> studies = new LinkedHashMap<>();
            department
                    .studies()
                    .list(workbench.user(), closingId, Paging.FIRST)
                    .items()
                    .forEach(study -> studies.put(study.id(), Text.plain(study.segment())));
            query.study = studies.containsKey(query.study) ? query.study : null;
            row.add(choice(
                    Text.of("Study", "Étude"),
                    studies.keySet(),
                    query.study,
                    id -> Objects.requireNonNull(studies.get(id)),
                    id -> query.study = id.orElse(null)));
        }
        List<Person> people = workbench.user().has(UserRole.ADMIN)
                ? department
                        .users()
                        .list(workbench.user(), Paging.FIRST)
                        .map(user -> new Person(user.id(), user.login(), user.name()))
                        .items()
                : department.users().colleagues(workbench.user(), Paging.FIRST).items();
        List<Action> actions = Stream.of(Action.values())
                .sorted(Comparator.comparing(action -> say(action.label()), Collator.getInstance(Locale.FRENCH)))
                .toList();
        row.add(
                choice(
                        Text.of("User", "Utilisateur"),
                        people,
                        query.person,
                        person -> Text.plain(person.name()),
                        person -> query.person = person.orElse(null)),
                choice(
                        Text.of("Action", "Action"),
                        actions,
                        query.action,
                        Action::label,
                        action -> query.action = action.orElse(null)),
                date(Text.of("From", "Du"), query.from, day -> query.from = day.orElse(null)),
                date(Text.of("To", "Au"), query.to, day -> query.to = day.orElse(null)),
                Boxes.box(
                        "row push", Buttons.plain(Text.of("Verify the log", "Vérifier le journal"), this::askForMark)));
        return row;
    }

    private <T> Component choice(
            Text name,
            Collection<T> options,
            @Nullable T chosen,
            Function<T, Text> label,
            Consumer<Optional<T>> onChoice) {
        List<Optional<T>> all = new ArrayList<>(List.of(Optional.empty()));
        options.stream().map(Optional::of).forEach(all::add);
        Select<Optional<T>> list = Choices.list(
                name,
                all,
                Optional.ofNullable(chosen),
                option -> option.map(label).orElse(Text.of("Any", "Indifférent")),
                option -> {
                    onChoice.accept(option);
                    turnTo(0);
                });
        list.setLabel(say(name));
        return list;
    }

    private Component date(Text name, @Nullable LocalDate chosen, Consumer<Optional<LocalDate>> onChoice) {
        DatePicker field = Dates.field(name);
        field.setValue(chosen);
        field.addValueChangeListener(change -> {
            onChoice.accept(Optional.ofNullable(change.getValue()));
            turnTo(0);
        });
        return field;
    }

    private void turnTo(int offset) {
        query.offset = offset;
        list();
    }

    private void list() {
        ZoneId zone = ZoneId.systemDefault();
        AuditFilter filter = new AuditFilter(
                closingId,
                query.study,
                query.person == null ? null : query.person.login(),
                query.action,
                query.from == null ? null : query.from.atStartOfDay(zone).toInstant(),
                query.to == null
                        ? null
                        : query.to.plusDays(1).atStartOfDay(zone).toInstant());
        User reader = workbench.user();
        AuditLog log = workbench.department().audit();
        Paging paging = new Paging(query.offset, PAGE);
        Page<AuditEntry> page = log.list(reader, filter, paging);
        Text title = Text.of("Audit log", "Journal d'audit");
        entries.removeAll();
        if (page.items().isEmpty()) {
            entries.add(new Card(
                    title,
                    Boxes.muted(Text.of("No entry matches these filters.", "Aucune entrée ne répond à ces filtres."))));
            return;
        }
        Anchor export = Downloads.link(
                Text.of("Export all {0}, with hashes", "Tout exporter ({0}), avec les empreintes", page.total()),
                "audit.jsonl",
                out -> log.export(reader, filter, out));
        export.addClassName("small");
        entries.add(new Card(title, table(page.items()), new Pager(paging, page.total(), this::turnTo)).action(export));
    }

    private static Listing table(List<AuditEntry> entries) {
        Listing listing = new Listing()
                .column(Text.of("No.", "Nº"))
                .column(Text.of("When", "Date"))
                .column(Text.of("User", "Utilisateur"))
                .column(Text.of("Action", "Action"))
                .column(Text.of("About", "Objet"))
                .column(Text.of("Detail", "Détail"));
        for (AuditEntry entry : entries) {
            listing.row(
                    entry.number(),
                    Formats.current().moment(entry.at()),
                    entry.actor().isEmpty() ? Boxes.muted(Text.of("server", "serveur")) : entry.actor(),
                    entry.label(),
                    entry.subject().name(),
                    detail(say(entry.detail())));
        }
        listing.addClassName("audit");
        return listing;
    }

    private static Object detail(String words) {
        return words.length() <= LONGEST_UNFOLDED
                ? words
                : Boxes.folded(
                        Text.plain(words.substring(0, words.offsetByCodePoints(0, 80)) + "…"), false, new Span(words));
    }

    private void askForMark() {
        TextField number = new TextField(say("Entry number (optional)", "Numéro de l'entrée (facultatif)"));
        TextField hash = new TextField(say("Its hash (optional)", "Son empreinte (facultatif)"));
        Paragraph advice = new Paragraph(
                say(
                        "Each entry holds the hash of the one before, so a changed or removed entry shows. To find a log that was rewritten whole, also give the entry that a signed report prints.",
                        "Chaque entrée porte l'empreinte de la précédente : une entrée modifiée ou supprimée se voit. Pour déceler un journal entièrement réécrit, indiquez aussi l'entrée imprimée sur un rapport signé."));
        Dialogs.ask(
                Text.of("Verify the log", "Vérifier le journal"),
                Text.of("Verify", "Vérifier"),
                () -> verify(marks(number.getValue().strip(), hash.getValue().replaceAll("\\s", ""))),
                advice,
                number,
                hash);
    }

    private static List<AuditMark> marks(String number, String hash) {
        if (number.isEmpty() && hash.isEmpty()) {
            return List.of();
        }
        if (!number.matches("\\d{1,18}") || !hash.matches("\\p{XDigit}{64}")) {
            throw new Refusal(
                    "Give both the entry's number and its hash of 64 characters, or neither.",
                    "Indiquez à la fois le numéro de l'entrée et son empreinte de 64 caractères, ou aucun des deux.");
        }
        return List.of(new AuditMark(Long.parseLong(number), hash.toLowerCase(Locale.ROOT)));
    }

    private void verify(List<AuditMark> marks) {
        User reader = workbench.user();
        conclude(Boxes.waiting(Text.of("Verifying every entry…", "Vérification de chaque entrée…")));
        Background.compute(
                () -> workbench.department().audit().verify(reader, marks),
                found -> conclude(
                        found.intact()
                                ? new Notice(
                                        Tone.GOOD,
                                        Text.of(
                                                "The log is intact. Its last entry is number {0}, with the hash {1}.",
                                                "Le journal est intègre. Sa dernière entrée porte le numéro {0} et l'empreinte {1}.",
                                                found.head().number(),
                                                found.head().hash()))
                                : new Notice(Tone.BAD, found.faults())),
                problem -> conclude(new Notice(Tone.BAD, problem)));
    }

    private void conclude(Component news) {
        verdict.removeAll();
        verdict.add(news);
    }
}
