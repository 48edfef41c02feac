package dev.tardif.web.boot;

import dev.tardif.api.Refusal;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Arrays;
import picocli.CommandLine;

/** The commands {@code backup} and {@code restore}, and otherwise {@code serve}. Bad usage gets exit status 2. */
@QuarkusMain
public final class Main {
    private static final int BAD_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        Runnable command = switch (first) {
            case "backup" -> new FileCommand.BackupCommand();
            case "restore" -> new FileCommand.RestoreCommand();
            default -> new ServeCommand();
        };
        System.exit(new CommandLine(command)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, ignored) -> {
                    System.err.printf(
                            "%s%nSee %s --help.%n",
                            fault.getMessage(), fault.getCommandLine().getCommandName());
                    return BAD_USAGE;
                })
                .setExecutionExceptionHandler((fault, line, parsed) -> {
                    if (!(fault instanceof Refusal)) {
                        throw fault;
                    }
                    System.err.println(fault.getMessage());
                    return BAD_USAGE;
                })
                .execute(Arrays.copyOfRange(arguments, command instanceof FileCommand ? 1 : 0, arguments.length)));
    }
}
