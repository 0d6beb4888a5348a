package footprint.standards.api;

/**
 * The job's settings that rules heed.
 *
 * @param lastYear the greatest int where the job sets none
 */
public record RuleSettings(int lastYear, boolean balancesNitrogen) {}
