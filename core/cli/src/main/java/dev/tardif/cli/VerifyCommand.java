package dev.tardif.cli;

import dev.tardif.api.Text;
import dev.tardif.io.archive.Check;
import dev.tardif.io.archive.Verification;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tardif verify}. */
@CommandLine.Command(
        description = "Check a signed study's hashes, run it again and compare. The exit status is 2 if it fails.",
        sortOptions = false)
final class VerifyCommand implements Command {
    @Parameters(paramLabel = "ARCHIVE", description = "The archive of an approved version.")
    private Path archive = Path.of("");

    @Option(
            names = "--seal",
            paramLabel = "SHA-256",
            description = "The seal that the signed report prints, which the archive must have.")
    private @Nullable String seal;

    @Mixin
    private final PluginOptions plugins = new PluginOptions();

    @Mixin
    private final Console console;

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        Verification verification = Verification.of(archive, plugins.catalog());
        if (seal != null) {
            verification = verification.against(seal);
        }
        console.print(new VerifyAnswer(verification));
        if (verification.passed()) {
            return 0;
        }
        Text cause = verification.checks().stream()
                .filter(Check::blocks)
                .findFirst()
                .orElseThrow()
                .text();
        console.fail(Text.of("{0}: {1}", "{0} : {1}", archive, cause));
        return Main.BAD_INPUT;
    }
}
