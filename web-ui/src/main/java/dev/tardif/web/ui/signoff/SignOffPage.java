package dev.tardif.web.ui.signoff;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.Signature;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.AuditEntry;
import dev.tardif.persistence.audit.AuditFilter;
import dev.tardif.persistence.signoff.Decision;
import dev.tardif.persistence.signoff.SignOffState;
import dev.tardif.persistence.signoff.SignOffs;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Comment;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.look.Preferences;
import dev.tardif.web.ui.look.Scale;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that the next decision on a study rests on, and that decision. */
@Route("studies/:study/sign-off")
public final class SignOffPage extends StudyPage {
    private static final Set<Decision> FORWARD = EnumSet.of(Decision.SUBMIT, Decision.REVIEW, Decision.APPROVE);

    /** What was typed and is not yet sent, for the discussion and for a decision. */
    private String comment = "";

    private String remark = "";
    private List<Text> news = List.of();

    public SignOffPage(Workbench workbench) {
        super(workbench, StudyTab.SIGN_OFF);
    }

    @Override
    protected void arrive() {
        comment = "";
        remark = "";
        news = List.of();
    }

    @Override
    protected void draw() {
        SignOffState state = department.signOffs().get(user(), studyId());
        if (state.seal() != null) {
            explainLock();
        }
        List<Comment> comments =
                department.comments().list(user(), studyId(), Paging.FIRST).items();
        showRequest(comments);
        Div main = Boxes.stack(decision(state), checks(state.checks()));
        if (!state.changesSinceReturn().isEmpty()) {
            main.add(changes(
                    Text.of("Changed since it went back to draft", "Modifications depuis le retour au brouillon"),
                    state.changesSinceReturn()));
        }
        if (state.study().version() > 1) {
            main.add(changes(
                    Text.of(
                            "Changed since version {0}",
                            "Modifications depuis la version {0}", state.study().version() - 1),
                    state.changes()));
        }
        main.add(discussion(comments));
        show(new Notice(Tone.WARNING, news), Boxes.box("side-right", main, new Papers(workbench, state)));
    }

    /** Puts first why a draft was sent back, until it is submitted again. */
    private void showRequest(List<Comment> comments) {
        Optional<AuditEntry> request = latest(Action.CHANGES_REQUESTED)
                .filter(entry -> entry.number()
                        > latest(Action.SUBMITTED).map(AuditEntry::number).orElse(0L));
        request.flatMap(entry -> comments.stream()
                        .filter(said -> said.author().login().equals(entry.actor())
                                && !said.at().isAfter(entry.at()))
                        .reduce((earlier, later) -> later))
                .ifPresent(said -> show(new Notice(
                        Tone.WARNING,
                        Text.of(
                                "{0} has requested changes: {1}",
                                "{0} a demandé des modifications : {1}",
                                said.author().name(),
                                said.text()))));
    }

    private Optional<AuditEntry> latest(Action action) {
        AuditFilter filter = new AuditFilter(null, studyId(), null, action, null, null);
        return department.audit().list(user(), filter, new Paging(0, 1)).items().stream()
                .findFirst();
    }

    private Card decision(SignOffState state) {
        OrderedList steps = new OrderedList();
        steps.setClassName("steps signatures");
        for (Signature.Step step : Signature.Step.values()) {
            steps.add(step(step, state.signatures()));
        }
        Card card = new Card(Text.of("Signatures", "Signatures"), steps);
        Div buttons = Boxes.row();
        for (Decision decision : List.of(
                Decision.SUBMIT, Decision.REVIEW, Decision.APPROVE, Decision.REQUEST_CHANGES, Decision.TAKE_BACK)) {
            Text barred = state.barred().get(decision);
            if (state.allowed().contains(decision)) {
                Runnable ask = () -> ask(decision, state.study());
                buttons.add(
                        FORWARD.contains(decision)
                                ? Buttons.primary(decision.label(), ask)
                                : Buttons.plain(decision.label(), ask));
            } else if (barred != null && FORWARD.contains(decision)) {
                card.add(new Notice(
                        Tone.INFO,
                        Text.of("Next step: {0}. {1}", "Prochaine étape : {0}. {1}", decision.label(), barred)));
            }
        }
        return state.allowed().isEmpty() ? card : card.add(buttons);
    }

    private static ListItem step(Signature.Step step, List<Signature> signatures) {
        Signature signed = signatures.stream()
                .filter(signature -> signature.step() == step)
                .findFirst()
                .orElse(null);
        if (signed != null) {
            ListItem item = new ListItem(
                    Boxes.words("strong", Text.of("{0} {1}", "{0} {1}", step.label(), signed.name())),
                    Boxes.muted(Text.plain(Formats.current().moment(signed.at()))));
            item.setClassName("done");
            return item;
        }
        List<Text> words = switch (step) {
            case SUBMITTED -> List.of(Text.of("Submission", "Soumission"), Text.of("by an actuary", "par un actuaire"));
            case REVIEWED ->
                List.of(
                        Text.of("Review", "Revue"),
                        Text.of("by a reviewer who did not work on it", "par un réviseur qui n'y a pas travaillé"));
            case APPROVED ->
                List.of(
                        Text.of("Approval", "Approbation"),
                        Text.of("by an approver who did not work on it", "par un approbateur qui n'y a pas travaillé"));
        };
        ListItem item = new ListItem(Boxes.words("strong", words.get(0)), Boxes.muted(words.get(1)));
        if (step.ordinal() == signatures.size()) {
            item.getElement().setAttribute("aria-current", "step");
        }
        return item;
    }

    private void ask(Decision decision, Study study) {
        TextArea words = new TextArea(
                decision == Decision.REQUEST_CHANGES
                        ? say("What should be changed", "Ce qu'il faut modifier")
                        : say("Comment (optional)", "Commentaire (facultatif)"));
        words.setMinRows(3);
        words.setValue(remark);
        PasswordField password = new PasswordField(say("Your password", "Votre mot de passe"));
        password.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        password.setRevealButtonVisible(false);
        password.setVisible(decision == Decision.APPROVE);
        Formats exact = new Formats(Preferences.current().locale(), Scale.UNITS, Scale.UNITS.symbol());
        Facts facts = new Facts()
                .with(
                        Text.of("Study", "Étude"),
                        Text.of(
                                "{0}, {1}, version {2}",
                                "{0}, {1}, version {2}",
                                study.segment(),
                                study.closing().name(),
                                study.version()));
        if (study.reserve() != null) {
            facts.with(
                    Text.of("Gross reserve", "Provision brute"),
                    Text.plain(exact.money(study.reserve().gross())));
        }
        Runnable decide = () -> {
            try {
                take(decision, study, words.getValue(), password.getValue());
                remark = "";
                news = List.of();
            } catch (Conflict conflict) {
                remark = words.getValue();
                news = List.of(
                        Problems.explain(conflict),
                        Text.of(
                                "Nothing was decided. This page now shows the study as it stands.",
                                "Rien n'a été décidé. Cette page montre maintenant l'étude dans son état actuel."));
            }
            refresh();
        };
        Dialogs.ask(
                decision.label(),
                decision.label(),
                decide,
                facts,
                new Paragraph(say(consequence(decision))),
                words,
                password);
        if (decision == Decision.APPROVE) {
            password.focus();
        } else {
            words.focus();
        }
    }

    private void take(Decision decision, Study study, String words, String password) {
        SignOffs signOffs = department.signOffs();
        switch (decision) {
            case SUBMIT -> signOffs.submit(user(), study.id(), study.revision(), words);
            case TAKE_BACK -> signOffs.takeBack(user(), study.id(), study.revision(), words);
            case REQUEST_CHANGES -> signOffs.requestChanges(user(), study.id(), study.revision(), words);
            case REVIEW -> signOffs.review(user(), study.id(), study.revision(), words);
            case APPROVE -> signOffs.approve(user(), study.id(), study.revision(), password, words);
        }
    }

    private static Text consequence(Decision decision) {
        return switch (decision) {
            case SUBMIT ->
                Text.of(
                        "The study is frozen until it is approved, sent back or taken back.",
                        "L'étude est figée jusqu'à ce qu'elle soit approuvée, renvoyée ou reprise.");
            case TAKE_BACK, REQUEST_CHANGES ->
                Text.of(
                        "The study goes back to draft, and must be submitted and reviewed again.",
                        "L'étude revient au brouillon, et devra être soumise et revue de nouveau.");
            case REVIEW ->
                Text.of(
                        "Your name goes on this version as its reviewer. It then waits for approval.",
                        "Votre nom figurera sur cette version comme réviseur. Elle attendra ensuite son approbation.");
            case APPROVE ->
                Text.of(
                        "This seals the version for good, with its data, parameters, results and selection. A later change opens a new version.",
                        "La version est scellée définitivement, avec ses données, paramètres, résultats et sélection. Toute modification ouvrira une nouvelle version.");
        };
    }

    private Card checks(List<Check> checks) {
        UnorderedList list = new UnorderedList();
        list.setClassName("checks");
        for (Check check : checks) {
            Span badge = switch (check.level()) {
                case PASSED -> Tone.GOOD.badge(Text.of("Passed", "Conforme"));
                case WARNING -> Tone.WARNING.badge(Text.of("To note", "À noter"));
                case BLOCKING -> Tone.BAD.badge(Text.of("Blocks", "Bloquant"));
            };
            list.add(new ListItem(badge, Boxes.words("", check.text())));
        }
        Card card = new Card(Text.of("Checks", "Contrôles"), list);
        if (checks.stream().anyMatch(Check::blocks)) {
            card.action(Boxes.link(
                    Text.of("Go to the selection", "Aller à la sélection"), StudyTab.SELECTION.address(studyId())));
        }
        return card;
    }

    private static Card changes(Text title, List<Text> changes) {
        UnorderedList list = new UnorderedList();
        list.setClassName("changes");
        changes.forEach(change -> list.add(new ListItem(say(change))));
        return new Card(
                title, changes.isEmpty() ? Boxes.muted(Text.of("Nothing to report.", "Rien à signaler.")) : list);
    }

    private Card discussion(List<Comment> comments) {
        Card card = new Card(Text.of("Comments", "Commentaires"));
        for (Comment said : comments) {
            Text when = Text.of(
                    "{0} · version {1}", "{0} · version {1}", Formats.current().moment(said.at()), said.version());
            card.add(Boxes.box(
                    "comment",
                    Boxes.box(
                            "row baseline",
                            Boxes.words("strong", Text.plain(said.author().name())),
                            Boxes.words("muted small", when)),
                    new Paragraph(said.text())));
        }
        if (Stream.of(UserRole.ACTUARY, UserRole.REVIEWER, UserRole.APPROVER).noneMatch(user()::has)) {
            return comments.isEmpty() ? card.add(Boxes.muted(Text.of("No comment.", "Aucun commentaire."))) : card;
        }
        TextArea words = new TextArea();
        words.setAriaLabel(say("New comment", "Nouveau commentaire"));
        words.setPlaceholder(say(
                "A question or a remark. It stays on record.",
                "Une question ou une remarque. Elle restera au dossier."));
        words.setValue(comment);
        words.addValueChangeListener(change -> comment = change.getValue());
        return card.add(Boxes.box(
                "new-comment", words, Buttons.plain(Text.of("Add the comment", "Ajouter le commentaire"), () -> {
                    department.comments().add(user(), studyId(), comment);
                    comment = "";
                    refresh();
                })));
    }
}
