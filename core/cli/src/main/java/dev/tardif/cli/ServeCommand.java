package dev.tardif.cli;

import dev.tardif.api.Refusal;
import picocli.CommandLine;

/** Lists the server's commands in the help. The launcher starts the server itself, so that it is one process to stop. */
@CommandLine.Command(description = "Start the web application. See tardif serve --help.")
class ServeCommand implements Command {
    @Override
    public final int execute() {
        throw new Refusal(
                "This command must be given to the launcher, tardif.",
                "Cette commande doit être passée au lanceur, tardif.");
    }

    @CommandLine.Command(description = "Copy the server's database to one file.")
    static final class Backup extends ServeCommand {}

    @CommandLine.Command(description = "Fill a new database from such a file.")
    static final class Restore extends ServeCommand {}
}
