package footprint.input.format.pact;

import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads PACT product footprints: one, a list, or the response or event of an API. */
public final class PactReader implements BackgroundReader {
    private static final Pattern START = Pattern.compile("\\s*[{\\[]");
    private static final Pattern OWN_FIELD = Pattern.compile(
            "\"(companyIds|productNameCompany|precedingPfIds|declaredUnitOfMeasurement|p[cC]fExcludingBiogenic\\w*)\"\\s*:|\"pcf\"\\s*:\\s*\\{");

    /** Enough for some 30,000 footprints in a file, which are read as one tree. */
    private static final long MOST_TOKENS = 5_000_000;

    private static final JsonMapper JSON = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(200)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());

    @Override
    public boolean recognises(Part file) throws IOException {
        String head = file.head();
        return START.matcher(head).lookingAt()
                && (OWN_FIELD.matcher(head).find()
                        || head.contains("\"specVersion\"") && head.contains("\"companyName\""));
    }

    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var footprints = new ArrayList<PactFootprint>();
        files.walk(file -> {
            try {
                collect(JSON.readTree(Limit.FILE_BYTES.bound(file.content())), file, footprints);
            } catch (StreamConstraintsException e) {
                throw new Unreadable(
                        "The PACT file %s is too large or too deeply nested. Ask for its footprints in several files."
                                .formatted(file.path().substring(1)),
                        e);
            } catch (JacksonException e) {
                TokenStreamLocation where = e.getLocation();
                throw new Unreadable(
                        "The PACT file %s is not valid JSON%s, or states a field twice. Ask its sender for it again."
                                .formatted(
                                        file.path().substring(1), where == null ? "" : " at line " + where.getLineNr()),
                        e);
            }
        });
        if (footprints.isEmpty()) {
            throw new Unreadable(
                    "This looks like a PACT file, but holds no product footprint. Ask its sender for the footprint in PACT 3.");
        }
        Set<String> current = footprints.stream()
                .filter(footprint -> !footprint.isDeprecated())
                .flatMap(footprint -> footprint.names().stream())
                .collect(Collectors.toSet());
        return footprints.stream()
                .map(footprint -> footprint.dataset(footprint.isDeprecated() ? current : Set.of()))
                .toList();
    }

    private static void collect(JsonNode node, Part file, List<PactFootprint> found) {
        if (node.has("pcf") || node.has("productNameCompany")) {
            found.add(new PactFootprint(node, file.place()));
        } else {
            node.forEach(child -> collect(child, file, found));
        }
    }
}
