package footprint.link;

import footprint.allocation.Share;
import footprint.background.Defects;
import footprint.network.Network;
import java.util.List;

/** What linking found. */
public record Linked(Network network, List<Share> shares, List<Defects.Defect> defects) {}
