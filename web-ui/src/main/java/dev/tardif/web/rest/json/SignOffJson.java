package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.Signature;
import dev.tardif.persistence.signoff.Decision;
import dev.tardif.persistence.signoff.SignOffState;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "SignOff", description = "All that the next decision rests on.")
public record SignOffJson(
        StudyJson study,
        List<Finding> checks,
        @Schema(description = "Since the version before.") List<Text> changes,

        @Schema(description = "Since this version was last sent back.")
        List<Text> changesSinceReturn,

        List<Signed> signatures,

        @Schema(description = "The decisions that the caller may take now.")
        List<Decision> allowed,

        @Schema(description = "The others that the status allows.")
        List<Barred> barred,

        @Nullable String seal) {
    public static SignOffJson of(SignOffState state) {
        return new SignOffJson(
                StudyJson.of(state.study()),
                Finding.of(state.checks()),
                state.changes(),
                state.changesSinceReturn(),
                Signed.of(state.signatures()),
                List.copyOf(state.allowed()),
                state.barred().entrySet().stream()
                        .map(entry -> new Barred(entry.getKey(), entry.getValue()))
                        .toList(),
                state.seal());
    }

    @Schema(name = "Check")
    public record Finding(Check.Level level, Text text) {
        static List<Finding> of(List<Check> checks) {
            return checks.stream()
                    .map(check -> new Finding(check.level(), check.text()))
                    .toList();
        }
    }

    @Schema(name = "Signature")
    public record Signed(Signature.Step step, String login, String name, Instant at) {
        static List<Signed> of(List<Signature> signatures) {
            return signatures.stream()
                    .map(each -> new Signed(each.step(), each.login(), each.name(), each.at()))
                    .toList();
        }
    }

    @Schema(name = "BarredDecision")
    public record Barred(Decision decision, Text reason) {}

    @Schema(name = "Deciding")
    public record Deciding(
            @Schema(description = "The study's, as the caller saw it.")
            long revision,

            @Nullable String comment) {
        public String commentOrNone() {
            return Objects.requireNonNullElse(comment, "");
        }
    }

    @Schema(name = "Approving")
    public record Approving(
            @Schema(description = "The study's, as the caller saw it.")
            long revision,

            String password,
            @Nullable String comment) {}
}
