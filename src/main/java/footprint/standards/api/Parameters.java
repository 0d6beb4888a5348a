package footprint.standards.api;

import footprint.basics.problem.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures that a rule needs and its row does not give. Every default that it takes is listed in defaults.csv. */
public interface Parameters {
    /** The user's figure from the parameters table, or else the standard's default. */
    double value(String parameter);

    /** The parameters with a prefix and these endings, which are shares of one whole. */
    Map<String, Double> split(List<String> parts, String prefix) throws Refusal;

    /** Looks a default up without taking it. */
    Optional<Default> defaultNamed(String parameter);

    /** Lists an assumption that is no parameter. */
    void assume(String what, double value, String unit);
}
