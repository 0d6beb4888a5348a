package footprint.basics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import footprint.input.format.unusable.UnusableFormat;
import footprint.inventory.background.Gap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Every problem code in the source is expected by some test, in the form "code file". */
class EveryCodeTest {
    private static final Pattern REPORTING = Pattern.compile("(.*\\.)?(Refusal|error|warn\\w*|refus\\w*)");
    private static final Pattern CODE = Pattern.compile("[a-z]+(-[a-z]+)*");
    private static final Pattern EXPECTATION =
            Pattern.compile("([a-z-]+) (\\S+\\.(csv|xlsx|ods|zip|pdf|xml|spold|json)|method$|\\S+/$)");

    private static void scan(String folder, TreeScanner<Void, Void> scanner) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (var manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                Stream<Path> files = Files.walk(Path.of(folder))) {
            var sources = manager.getJavaFileObjectsFromPaths(
                    files.filter(file -> file.toString().endsWith(".java")).toList());
            scanner.scan(
                    ((JavacTask) compiler.getTask(null, manager, null, List.of("-proc:none"), null, sources)).parse(),
                    null);
        }
    }

    /** Collects the codes in the calls that report a problem. */
    private static final class Reported extends TreeScanner<Void, Void> {
        final Set<String> codes = new TreeSet<>();

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            note(
                    call.getMethodSelect() instanceof MemberSelectTree member
                            ? member.getIdentifier()
                            : call.getMethodSelect(),
                    call.getArguments());
            return super.visitMethodInvocation(call, unused);
        }

        @Override
        public Void visitNewClass(NewClassTree call, Void unused) {
            note(call.getIdentifier(), call.getArguments());
            if (call.getIdentifier().toString().equals("Problem")) {
                addCodes(call.getArguments().get(1));
            }
            return super.visitNewClass(call, unused);
        }

        /** A code comes with at least a place and a message. */
        private void note(Object name, List<? extends ExpressionTree> arguments) {
            if (arguments.size() >= 3 && REPORTING.matcher(name.toString()).matches()) {
                addCodes(arguments.get(0));
            }
        }

        private void addCodes(ExpressionTree argument) {
            if (argument instanceof ConditionalExpressionTree choice) {
                addCodes(choice.getTrueExpression());
                addCodes(choice.getFalseExpression());
            } else if (argument instanceof LiteralTree literal
                    && literal.getValue() instanceof String text
                    && CODE.matcher(text).matches()) {
                codes.add(text);
            }
        }
    }

    @Test
    void everyCodeIsExpectedWithItsFile() throws IOException, ClassNotFoundException {
        var reported = new Reported();
        scan("src/main/java", reported);
        reported.codes.add(UnusableFormat.CODE);
        // These codes are the names of constants. The ILCD reader keeps its own to its package.
        for (Class<?> kinds : List.of(Gap.Kind.class, Class.forName("footprint.input.format.ilcd.Defects$Kind"))) {
            Stream.of(kinds.getEnumConstants())
                    .map(kind -> Words.label((Enum<?>) kind))
                    .forEach(reported.codes::add);
        }
        assertThat(reported.codes)
                .hasSizeGreaterThan(100)
                .contains("ambiguous-flow", "impossible-loop", "skipped-file", "encoding", "bad-date", "too-few-years")
                .contains("allocation-sum", "disputed-flow");
        var expected = new HashSet<String>();
        scan("src/test/java", new TreeScanner<>() {
            @Override
            public Void visitLiteral(LiteralTree literal, Void unused) {
                EXPECTATION
                        .matcher(String.valueOf(literal.getValue()))
                        .results()
                        .forEach(match -> expected.add(match.group(1)));
                return null;
            }
        });
        assertThat(reported.codes.stream().filter(code -> !expected.contains(code)))
                .as("codes that no test expects")
                .isEmpty();
    }
}
