package footprint.input.rows;

import java.util.List;

/**
 * The ids that a file contributed to a run, kept so that they can be withheld if it later becomes unreadable.
 *
 * @param keys the keys of all ids that its rows are about
 * @param products the ids of the products that it defined
 */
public record FileIds(List<String> keys, List<String> products) {}
