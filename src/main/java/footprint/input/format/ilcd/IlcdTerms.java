package footprint.input.format.ilcd;

import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import java.util.List;

/** Ids and words that ILCD fixes, which both reading and writing need. */
public final class IlcdTerms {
    public static final String EF_COMPLIANCE = "0eb2b770-2cb1-43cf-9fbc-215df36fe9f0";
    public static final String ENTRY_LEVEL = "d92a1a12-2545-49e2-a585-55c259997756";

    /** The criteria of data quality, in the order of {@link footprint.basics.method.Ratings}. */
    public static final List<String> CRITERIA = List.of(
            "Technological representativeness",
            "Geographical representativeness",
            "Time representativeness",
            "Precision");

    /** The words for the ratings 1 to 5. */
    public static final List<String> QUALITY = List.of("Very good", "Good", "Fair", "Poor", "Very poor");

    /** The element in which our own exports say what ILCD has no field for. */
    public static final String DECLARATIONS = "footprint";

    private IlcdTerms() {}

    static FlowType flowType(String text) {
        return switch (text) {
            case "Elementary flow" -> FlowType.ELEMENTARY;
            case "Product flow" -> FlowType.PRODUCT;
            case "Waste flow" -> FlowType.WASTE;
            case "" -> FlowType.UNKNOWN;
            default -> FlowType.OTHER;
        };
    }

    static ProcessDataset.Type processType(String text) {
        if (text.startsWith("Partly")) {
            return ProcessDataset.Type.PARTLY_TERMINATED;
        }
        return text.equals("LCI result")
                ? ProcessDataset.Type.LCI_RESULT
                : ProcessDataset.Type.UNIT_PROCESS_WITH_FREE_OUTPUTS;
    }
}
