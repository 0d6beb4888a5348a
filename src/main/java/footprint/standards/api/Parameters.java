package footprint.standards.api;

import footprint.basics.problem.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures that a rule needs and its row does not give. Every default that it takes is listed in defaults.csv. */
public interface Parameters {
    /** The user's figure from the parameters table, or else the standard's default. */
    double value(String parameter);

    /** The values of the parameters prefix + part, which are shares and must sum to 1. */
    Map<String, Double> split(List<String> parts, String prefix) throws Refusal;

    /** Looks up a default without listing it as used. */
    Optional<Default> defaultNamed(String parameter);

    /** Lists an assumption that is no parameter. */
    void assume(String what, double value, String unit);
}
