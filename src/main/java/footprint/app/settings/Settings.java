package footprint.app.settings;

import footprint.inventory.index.LinkSettings;
import footprint.output.questionnaire.Letterhead;
import java.time.Year;

/** A job's name and its validated settings, grouped by the part of the program that heeds them. */
public record Settings(
        String job,
        ReadSettings reading,
        LinkSettings linking,
        ResultSettings results,
        WatchSettings watch,
        ClusterSettings cluster,
        Letterhead letterhead,
        StatedSettings stated) {

    public boolean isSampling() {
        return linking.planning();
    }

    public boolean isOrganisation() {
        return linking.organisation();
    }

    /** The year that questionnaires ask about: the job's, or else the population's, or else the last whole one. */
    public int yearToAsk(int ofPopulation) {
        if (linking.rules().lastYear() != Integer.MAX_VALUE) {
            return linking.rules().lastYear();
        }
        return ofPopulation != 0 ? ofPopulation : Year.now().getValue() - 1;
    }
}
