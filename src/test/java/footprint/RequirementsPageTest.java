package footprint;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.basics.finding.Requirement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the tables of docs/requirements.md equal to the lists in the code. With REWRITE_DOCS=true in the environment, it rewrites them. */
class RequirementsPageTest {
    private static final Path PAGE = Path.of("docs/requirements.md");

    @ParameterizedTest
    @CsvSource({
        "PEF method,basics.finding.PefRequirement",
        "OEF method,impact.organisation.OefRequirement",
        "Growing media,standards.growingmedia.GrowingMediaRequirement",
        "Food and beverages,standards.food.FoodRequirement",
        "Bio-based fertilisers,standards.fertiliser.FertiliserRequirement"
    })
    void thePageListsEveryRequirement(String heading, String list) throws Exception {
        String table = Stream.of(Class.forName("footprint." + list)
                        .asSubclass(Requirement.class)
                        .getEnumConstants())
                .map(requirement -> "| " + requirement.citation() + " | " + requirement.title() + " |\n")
                .collect(Collectors.joining("", "| Rule | Title |\n| --- | --- |\n", ""));
        Pattern section = Pattern.compile("(?m)(^## " + heading + "\n(?:[^|#\n].*\n|\n)*)((?:\\|.*\n)+)");
        if (Boolean.parseBoolean(System.getenv("REWRITE_DOCS"))) {
            Files.writeString(PAGE, section.matcher(page()).replaceFirst("$1" + Matcher.quoteReplacement(table)));
        }
        assertThat(section.matcher(page()).results().map(found -> found.group(2)))
                .as("Run this test with REWRITE_DOCS=true to bring the page up to date")
                .containsExactly(table);
    }

    private static String page() throws IOException {
        return Files.readString(PAGE).replace("\r\n", "\n");
    }
}
