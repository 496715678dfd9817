package org.clockface.cli;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.clockface.model.InputException;
import org.clockface.results.Platform;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code clockface} command. */
@Command(
        name = "clockface",
        description = "Solves railway timetabling problems exactly and heuristically, and cross-checks the results.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {

    private static final List<Class<? extends Subcommand>> SUBCOMMANDS = List.of(
            SolveCommand.class,
            CheckCommand.class,
            CompareCommand.class,
            ExplainCommand.class,
            ExampleCommand.class,
            GenerateCommand.class,
            FetchCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            AnalyseCommand.class,
            BenchCommand.class,
            ListCommand.class,
            CompletionCommand.class);

    final Console console;
    final BooleanSupplier interrupted;

    private Main(Console console, BooleanSupplier interrupted) {
        this.console = console;
        this.interrupted = interrupted;
    }

    public static void main(String[] arguments) {
        Interruption interruption = Interruption.install();
        int exitCode = ExitCode.DEFECT;
        try {
            exitCode = run(Console.ofProcess(), interruption::isRequested, arguments);
        } finally {
            interruption.finished();
        }
        System.exit(exitCode);
    }

    static int run(Console console, BooleanSupplier interrupted, String... arguments) {
        CommandLine commandLine = new Main(console, interrupted)
                .commandLineFor(arguments)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((mistake, given) -> usageMistake(console, mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(console, failure));
        try {
            int exitCode = commandLine.execute(arguments);
            if (console.out().checkError()) {
                console.remark("error: standard output could not be written. Make room, or send it elsewhere.");
                return ExitCode.BAD_INPUT;
            }
            return interrupted.getAsBoolean() ? ExitCode.INTERRUPTED : exitCode;
        } catch (OutOfMemoryError e) {
            console.remark(
                    "error: this needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB of memory that Java was given. Give it more, as with JAVA_OPTS=-Xmx8g.");
            return ExitCode.BAD_INPUT;
        }
    }

    /** Reading a subcommand's options takes time, so the others are left out if the arguments begin with one. */
    CommandLine commandLineFor(String... arguments) {
        List<Class<? extends Subcommand>> named = SUBCOMMANDS.stream()
                .filter(type -> arguments.length > 0 && arguments[0].equals(nameOf(type)))
                .toList();
        CommandLine commandLine = new CommandLine(this);
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    private static String nameOf(Class<? extends Subcommand> type) {
        return type.getAnnotation(Command.class).name();
    }

    private static int usageMistake(Console console, CommandLine.ParameterException mistake) {
        console.remark("error: " + mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, console.err());
        console.remark("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static int failure(Console console, Exception failure) {
        if (failure instanceof InputException) {
            console.remark("error: " + failure.getMessage());
            return ExitCode.BAD_INPUT;
        }
        console.remark("This is a defect in Clockface or in a solver, not a result. Please report it with the input.");
        failure.printStackTrace(console.err());
        return ExitCode.DEFECT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"clockface " + Platform.clockfaceVersion()};
        }
    }
}
