package footprint.app.cli;

import footprint.app.settings.Version;
import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Failure;
import footprint.input.xml.Limit;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.LogManager;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, and the one place where a fault becomes a message and an exit status. */
@Command(
        name = "footprint",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionText.class,
        description = "Calculates the EU Environmental Footprint of every product from the spreadsheets in input/.",
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            WatchCommand.class,
            PublishCommand.class,
            ExplainCommand.class,
            DiffCommand.class,
            WhatIfCommand.class,
            CompareCommand.class,
            RunsCommand.class,
            ExportCommand.class,
            BundleCommand.class,
            VerifyCommand.class,
            FreezeCommand.class,
            FindCommand.class,
            CatalogueCommand.class,
            InventoryCommand.class,
            InitCommand.class,
            WorkerCommand.class,
            BenchmarkCommand.class
        },
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:done", "1:done, with errors in the input", "2:wrong usage", "3:failed, nothing published"})
public final class Main {
    private static final int WRONG_USAGE = 2;
    static final int FAILED = 3;

    private Main() {}

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"footprint " + Version.NUMBER};
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Utf8Restart.run().ifPresent(System::exit);
        Stop.listen();
        int status = FAILED;
        Optional<Charset> console = Optional.ofNullable(System.console()).map(Console::charset);
        try {
            status = execute(
                    new PrintWriter(System.out, true, Terminal.charsetOf("stdout", System.getProperties(), console)),
                    new PrintWriter(System.err, true, Terminal.charsetOf("stderr", System.getProperties(), console)),
                    args);
        } finally {
            Stop.exit(status);
        }
    }

    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(out, err, FileSystems.getDefault(), args);
    }

    /** The paths among the arguments are those of this file system. */
    public static int execute(PrintWriter out, PrintWriter err, FileSystem files, String... args) {
        boolean verbose = List.of(args).contains("--verbose");
        if (verbose) {
            System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "info");
        }
        System.setProperty("hsqldb.reconfig_logging", "false");
        LogManager.getLogManager().reset();
        try {
            return new CommandLine(new Main())
                    .registerConverter(Path.class, files::getPath)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err, verbose))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            return explain(e, err, verbose);
        }
    }

    static int explain(Throwable fault, PrintWriter err, boolean verbose) {
        if (verbose) {
            fault.printStackTrace(err);
        }
        for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
            if (cause instanceof WrongUsage || cause instanceof Failure || cause instanceof Limit.Exceeded) {
                err.println(cause.getMessage());
                return cause instanceof WrongUsage ? WRONG_USAGE : FAILED;
            }
        }
        err.println(describe(ExceptionUtils.getRootCause(fault)));
        return FAILED;
    }

    private static String describe(Throwable root) {
        if (root instanceof OutOfMemoryError) {
            return "Out of memory; nothing was published. Give Java more, as in JAVA_OPTS=-Xmx4g.";
        }
        if (root instanceof IOException) {
            return "A file could not be read or written: " + root.getMessage()
                    + ". Check the path, its permissions and the free space.";
        }
        return "Failed: " + root + ". Add --verbose for the details.";
    }
}
