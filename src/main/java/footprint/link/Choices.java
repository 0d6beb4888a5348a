package footprint.link;

import footprint.sampling.Design;

/**
 * The job's settings that bear on linking.
 *
 * @param planning true while a sample is being drawn, when nobody need have answered yet
 */
public record Choices(int lastYear, double pigMeatRatio, Design sampling, boolean planning) {}
