package footprint.standards.api;

import footprint.basics.finding.Coverage;

/** How much of a product meets the requirements that are about all its mass. Each is worked out when it is asked for. */
public interface Coverages {
    /** Of all goods that our own activities buy for it, those with transport to the factory. */
    Coverage inbound();

    /** Of all that stays in it and its packaging, what has an end of life. */
    Coverage materials();

    /** The same for its packaging alone. */
    Coverage packaging();
}
