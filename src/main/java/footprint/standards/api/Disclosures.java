package footprint.standards.api;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Cell;

/** What a rule may say beside the results. None of it changes a number. */
public interface Disclosures {
    /** The finding goes to every product that draws on the activity. */
    void finding(Requirement requirement, Finding.Verdict verdict, String message);

    void warn(String code, String column, String message);

    /** Gives a figure for additional.csv. */
    void report(String information, double value, String unit, String note);

    /** Gives a figure for the sheet that goes to the product's buyer. */
    void handOver(String information, double value, String unit);

    /** Asks for the results per another unit too. */
    void alsoPer(String what, double inOneUnit);

    void sellIn(String country);

    /** Gives the kg of biogenic carbon in one unit of the product. */
    void containCarbon(double kilograms);

    /** Warns of another row than the rule's own. */
    void warn(String code, Cell cell, String message);

    /** Says that the row has allocated by value, and that a mass key would multiply its amounts by this factor. */
    void byMass(double factor);
}
