package footprint.standards.circular;

/**
 * The weights of the circular footprint formula (PEF method, 4.4.8.1), per kg of material. B is 0.
 *
 * @param substituted kg of virgin material that a kg of recyclate replaces, quality included
 */
public record Formula(double a, double r1, double qualityIn, double r2, double substituted, double r3) {
    public Formula withA(double other) {
        return new Formula(other, r1, qualityIn, r2, substituted, r3);
    }

    public double virgin() {
        return 1 - r1 + r1 * (1 - a) * qualityIn;
    }

    public double recycled() {
        return r1 * a;
    }

    public double recycling() {
        return (1 - a) * r2;
    }

    public double credit() {
        return -recycling() * substituted;
    }

    /** Rates that sum to 1 on paper may miss it by a rounding error. */
    public double disposal() {
        return 1 - r2 - r3 < 1e-9 ? 0 : 1 - r2 - r3;
    }
}
