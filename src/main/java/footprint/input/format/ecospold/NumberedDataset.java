package footprint.input.format.ecospold;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One product of an EcoSpold 1 dataset, before it is linked. Its name may not be unique yet.
 *
 * @param number the dataset's own
 * @param productNumber that of its product's exchange, which the inputs of its customers repeat
 * @param exchangeNumbers in the order of its exchanges
 */
record NumberedDataset(
        String number,
        String productNumber,
        Cell source,
        ProcessDataset.Description description,
        ProcessDataset.Type type,
        DatasetExchange product,
        List<DatasetExchange> exchanges,
        List<String> exchangeNumbers,
        List<Problem> defects) {

    String name() {
        return description.name();
    }

    /** The same for the same content, in whatever order. */
    String fingerprint() {
        return DigestUtils.sha256Hex(number
                        + product
                        + IntStream.range(0, exchanges.size())
                                .mapToObj(i -> exchangeNumbers.get(i) + exchanges.get(i))
                                .sorted()
                                .collect(Collectors.joining()))
                .substring(0, 12);
    }
}
