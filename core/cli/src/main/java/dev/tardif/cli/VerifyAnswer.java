package dev.tardif.cli;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.Verification;
import dev.tardif.io.json.JsonOut;
import java.util.List;
import java.util.Optional;

/** What an archive says that it holds, and what checking it found. */
record VerifyAnswer(Verification verification) implements Answer {
    @Override
    public void text(Page page) {
        StudyContent content = verification.content();
        SignOff signOff = verification.signOff();
        if (content != null && signOff != null) {
            page.heading(Text.of(
                    "{0}, {1} (as at {2}), version {3}",
                    "{0}, {1} (au {2}), version {3}",
                    content.segment(),
                    content.closing(),
                    content.valuation(),
                    content.version()));
            for (Signature signature : signOff.signatures()) {
                page.line(Text.of(
                        "{0} {1} ({2}), {3}",
                        "{0} {1} ({2}), {3}",
                        signature.step().label(),
                        signature.name(),
                        signature.login(),
                        signature.at()));
            }
            page.line(Text.of("Seal: {0}", "Sceau : {0}", String.valueOf(signOff.seal())));
            AuditMark head = signOff.auditHead();
            if (head != null) {
                page.line(Text.of("Audit entry: {0}:{1}", "Entrée d'audit : {0}:{1}", head.number(), head.hash()));
            }
        }
        page.heading(Text.of("Checks", "Contrôles"));
        verification.checks().forEach(check -> page.line(Text.of("  {0} {1}", "  {0} {1}", mark(check), check.text())));
        page.heading(verdict());
    }

    private static Text mark(Check check) {
        return switch (check.level()) {
            case PASSED -> Text.plain("ok       ");
            case WARNING -> Text.of("warning  ", "attention");
            case BLOCKING -> Text.of("FAILED   ", "ÉCHEC    ");
        };
    }

    private Text verdict() {
        return verification.passed()
                ? Text.of(
                        "The archive is whole, and its figures follow from its data.",
                        "L'archive est intacte, et ses chiffres découlent de ses données.")
                : Text.of("The archive is NOT verified.", "L'archive n'est PAS vérifiée.");
    }

    @Override
    public void json(JsonOut json) {
        StudyContent content = verification.content();
        SignOff signOff = verification.signOff();
        List<Check> checks = verification.checks();
        json.object(() -> {
            json.field("passed", verification.passed());
            if (content != null && signOff != null) {
                json.field("segment", content.segment())
                        .field("closing", content.closing())
                        .field("valuation", content.valuation())
                        .field("version", content.version())
                        .field("gross", content.booking().gross().doubleValue())
                        .field("net", content.booking().net().doubleValue())
                        .field("seal", Optional.ofNullable(signOff.seal()));
                signatures(signOff, json);
            }
            json.name("checks")
                    .array(
                            checks.size(),
                            index -> json.object(
                                    () -> json.field("level", checks.get(index).level())
                                            .field("text", checks.get(index).text())));
        });
    }

    private static void signatures(SignOff signOff, JsonOut json) {
        json.name("signatures").array(signOff.signatures().size(), index -> {
            Signature each = signOff.signatures().get(index);
            json.object(() -> json.field("step", each.step())
                    .field("login", each.login())
                    .field("name", each.name())
                    .field("at", each.at()));
        });
        AuditMark head = signOff.auditHead();
        if (head != null) {
            json.name("auditHead")
                    .object(() -> json.field("number", head.number()).field("hash", head.hash()));
        }
    }

    @Override
    public Table csv() {
        Table.Builder table =
                Table.builder().column(Text.plain("level"), Unit.LABEL).column(Text.plain("text"), Unit.LABEL);
        verification.checks().forEach(check -> table.row(Names.of(check.level()), check.text()));
        return table.build();
    }
}
