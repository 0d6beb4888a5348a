package footprint.app.cli;

import footprint.app.export.Verifier;
import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Words;
import footprint.output.bundle.Manifest;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "verify",
        description = "Recalculates a bundle from its own input files, and says whether every figure in it agrees.")
final class VerifyCommand extends WorkspaceCommand {
    private static final int DIFFERENCES_SHOWN = 20;

    @CommandLine.Parameters(paramLabel = "ZIP", description = "A zip that 'footprint bundle' has written.")
    private Path zip = Path.of("");

    @CommandLine.Option(
            names = "--background",
            paramLabel = "DIR",
            description =
                    "A folder with your own copies of the background data and the method package (default: the input folder).")
    private @Nullable Path background;

    @Override
    public Integer call() throws Exception {
        if (!Files.isRegularFile(zip) || background != null && !Files.isDirectory(background)) {
            throw new WrongUsage(
                    Files.isRegularFile(zip)
                            ? "There is no folder %s.".formatted(background)
                            : "There is no file %s.".formatted(zip));
        }
        Path folder = background == null ? options.inputPath() : background;
        Verifier.Verdict verdict =
                new Verifier(zip, Files.isDirectory(folder) ? folder : null, new ProgressBars()).verify();
        Manifest manifest = verdict.manifest();
        try (InputStream in = Files.newInputStream(zip)) {
            terminal()
                    .say("Bundle:   %s, made by Footprint %s"
                            .formatted(
                                    Words.some(
                                            manifest.of(Manifest.Kind.SUBJECT).keySet()),
                                    String.join(
                                            "",
                                            manifest.of(Manifest.Kind.PROGRAM).keySet())));
            terminal().say("SHA-256:  " + DigestUtils.sha256Hex(in));
        }
        verdict.differences().stream()
                .limit(DIFFERENCES_SHOWN)
                .forEach(difference -> terminal().say("  " + difference));
        if (!verdict.missing().isEmpty()) {
            terminal()
                    .error(
                            "Nothing was recalculated. The bundle refers to these files, and %s holds none with the same content. Put your own copies in a folder, and name it with --background:"
                                    .formatted(folder),
                            verdict.missing());
            return Main.FAILED;
        }
        if (!verdict.differences().isEmpty()) {
            terminal()
                    .say("DOES NOT AGREE: %s%s."
                            .formatted(
                                    Words.count(verdict.differences().size(), "difference"),
                                    verdict.differences().size() > DIFFERENCES_SHOWN
                                            ? ", of which the first are shown"
                                            : ""));
            return 1;
        }
        if (verdict.uncompared().isEmpty()) {
            terminal()
                    .say(
                            "AGREES: every figure agrees. %s in its tables, workbook and studies were recalculated from its input files, and no file has been changed."
                                    .formatted(Words.count(verdict.figures(), "figure")));
            return 0;
        }
        verdict.uncompared().forEach(difference -> terminal().say("  " + difference));
        terminal()
                .say(
                        "AGREES IN PART: %s agree, all those in its tables among them. The documents above differ from what this build of Footprint writes, in words or in figures. To check them, use the build that made the bundle."
                                .formatted(Words.count(verdict.figures(), "figure")));
        return 1;
    }
}
