package dev.tardif.cli;

import dev.tardif.api.Refusal;
import picocli.CommandLine;

/** Lists {@code serve} in the help. The launcher starts the server itself, so that it is one process to stop. */
@CommandLine.Command(description = "Start the web application. See tardif serve --help.")
final class ServeCommand implements Command {
    @Override
    public int execute() {
        throw new Refusal(
                "Start the server through the launcher: tardif serve.",
                "Démarrez le serveur par le lanceur : tardif serve.");
    }
}
