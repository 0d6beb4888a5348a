package footprint.basics.process;

/**
 * An input or output of a process dataset.
 *
 * @param flow the id of its flow
 * @param allocated the fraction that the process allocates to its reference flow
 */
public record DatasetExchange(
        String flow,
        String name,
        FlowType type,
        String unit,
        boolean input,
        double amount,
        String location,
        double allocated) {

    /** Both ways of writing a treatment, an input of 1 and an output of -1, give -1. */
    public double netOutput() {
        return input ? -amount : amount;
    }
}
