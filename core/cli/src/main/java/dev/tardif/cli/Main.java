package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.MethodFailure;
import dev.tardif.engine.names.Names;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The entry point. Exit status: 0, 2 for bad input or usage, and 1 for a fault of Tardif or of a plugin. */
public final class Main {
    static final int BAD_INPUT = 2;
    static final int FAULT = 1;

    private static final List<String> COMMANDS = List.of(
            "serve", "methods", "inspect", "run", "compare", "backtest", "aggregate", "verify", "backup", "restore");

    private Main() {}

    public static void main(String[] arguments) {
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Whatever a plugin prints must not end up inside the JSON on standard output.
        System.setOut(err);
        System.exit(run(out, err, arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int run(PrintStream out, PrintStream err, String... arguments) {
        Console console = new Console(out, err);
        try {
            return execute(
                    commandLine(console, arguments).setOut(new PrintWriter(out, true, StandardCharsets.UTF_8)),
                    console,
                    arguments);
        } catch (ParameterException usage) {
            err.println("tardif: " + usage.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(usage, err);
            err.println("See " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return BAD_INPUT;
        } catch (Refusal refusal) {
            console.fail(refusal.text());
            return BAD_INPUT;
        } catch (MethodFailure fault) {
            err.println("tardif: " + fault.getMessage() + "\nThis is a fault of the method, not of your data.");
            fault.printStackTrace(err);
            return FAULT;
        } catch (OutOfMemoryError full) {
            err.println(
                    "tardif: out of memory. Ask for fewer simulations, or allow more with TARDIF_JAVA_OPTIONS=-Xmx8g.");
            return FAULT;
        } finally {
            out.flush();
        }
    }

    private static int execute(CommandLine line, Console console, String[] arguments) {
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(console.err());
            return BAD_INPUT;
        }
        return ((Command) parsed.subcommand().commandSpec().userObject()).execute();
    }

    /** Describing a command to the parser takes time, so only the one that is named is described. */
    private static CommandLine commandLine(Console console, String[] arguments) {
        CommandSpec root = CommandSpec.create().name("tardif").version("Tardif " + Engine.version());
        List<String> wanted = COMMANDS;
        if (arguments.length > 0 && !arguments[0].startsWith("-")) {
            if (!COMMANDS.contains(arguments[0])) {
                throw Names.unknown(Text.of("command", "commande"), arguments[0], COMMANDS);
            }
            wanted = List.of(arguments[0]);
        } else {
            root.mixinStandardHelpOptions(true)
                    .usageMessage()
                    .description("A workbench for non-life claims reserving.");
        }
        CommandLine line = new CommandLine(root);
        for (String name : wanted) {
            line.addSubcommand(name, command(name, console));
        }
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110);
    }

    private static Command command(String name, Console console) {
        return switch (name) {
            case "methods" -> new MethodsCommand(console);
            case "inspect" -> new InspectCommand(console);
            case "run" -> new RunCommand(console);
            case "compare" -> new CompareCommand(console);
            case "backtest" -> new BacktestCommand(console);
            case "aggregate" -> new AggregateCommand(console);
            case "verify" -> new VerifyCommand(console);
            case "backup" -> new ServeCommand.Backup();
            case "restore" -> new ServeCommand.Restore();
            default -> new ServeCommand();
        };
    }
}
