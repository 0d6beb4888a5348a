package footprint.input.rows;

import java.util.List;

/**
 * What a file fed into a run.
 *
 * @param keys the keys of all ids that its rows are about
 * @param products the ids of the products that it defined
 */
public record FileIds(List<String> keys, List<String> products) {}
