package footprint.basics.process;

import org.jspecify.annotations.Nullable;

/**
 * An input or output of a process dataset. Signs stay as the file has them: a negative input is an output, and an avoided product is a negative input.
 *
 * @param amount for the whole of the process's reference amount, before allocation; NaN if the file gives none that can be read
 * @param allocated the fraction of it that falls to the reference flow
 * @param provider the id of the dataset that the file links it to; "" to find one by the flow
 * @param spread the uncertainty that the file states for the amount
 */
public record DatasetExchange(
        DatasetFlow flow,
        boolean input,
        double amount,
        double allocated,
        String provider,
        @Nullable Distribution spread) {

    public DatasetExchange(DatasetFlow flow, boolean input, double amount) {
        this(flow, input, amount, 1, "", null);
    }

    public DatasetExchange withProvider(String id) {
        return new DatasetExchange(flow, input, amount, allocated, id, spread);
    }

    /** Both ways of writing a treatment, an input of 1 and an output of -1, give -1. */
    public double netOutput() {
        return input ? -amount : amount;
    }
}
