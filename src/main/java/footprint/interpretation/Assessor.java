package footprint.interpretation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Method;
import footprint.basics.method.Pedigree;
import footprint.basics.method.Scores;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.FlowTotals;
import footprint.impact.solve.Footing;
import footprint.impact.solve.Origins;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Entry;
import footprint.input.rows.Fact.Field;
import footprint.input.rows.Particular;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import footprint.interpretation.conformance.CategoryRules;
import footprint.interpretation.conformance.Conformance;
import footprint.interpretation.conformance.CutOffs;
import footprint.interpretation.conformance.Intermediates;
import footprint.interpretation.contribution.Breakdown;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.quality.CompanyData;
import footprint.interpretation.quality.Quality;
import footprint.inventory.Linked;
import footprint.inventory.checks.StandIns;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RuleSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Interprets one product after another. It is only read, so any thread may use it. */
public final class Assessor {
    private final Linked linked;
    private final Solutions solutions;

    private final Method method;
    private final List<CategoryRules> categories;
    private final Map<String, List<Disclosure.Information>> stated;
    private final Footing footing = new Footing();
    private final FlowTotals flows;
    private final Origins origins;
    private final Map<Entry.Rules, CompanyData> company = new EnumMap<>(Entry.Rules.class);

    /** Whether any dataset says enough of itself to be worth following every product down to it. */
    private final boolean rated;

    public Assessor(Linked linked, Solutions solutions, Method method, List<CategoryRules> categories) {
        this.categories = categories;
        stated = Stream.concat(linked.disclosure().additional().stream(), linked.disclosure().handOver().stream())
                .collect(Collectors.groupingBy(figure -> Words.key(figure.subject())));
        this.linked = linked;
        this.solutions = solutions;

        this.method = method;
        origins = new Origins(linked.network().shared());
        flows = new FlowTotals(
                linked.network().shared().stream().filter(Node::isUsed).toList());
        Stream.concat(
                        Stream.of(linked.network().leading()),
                        solutions.variants().stream().map(Solutions.Variant::rules))
                .distinct()
                .toList()
                .forEach(rules -> company.put(
                        rules,
                        new CompanyData(
                                linked.network(),
                                solutions.of(new Solutions.Variant(rules, false)),
                                method,
                                linked.standards().of(rules).companyLimits())));
        rated = company().isRated()
                || linked.network().shared().stream()
                        .anyMatch(node -> node.isUsed() && !node.pedigree().equals(Pedigree.UNKNOWN));
    }

    public Linked linked() {
        return linked;
    }

    public Footing footing() {
        return footing;
    }

    public List<Node> originsOf(Result result) {
        return origins.of(result);
    }

    public FlowTotals flows() {
        return flows;
    }

    public CompanyData company() {
        return requireNonNull(company.get(linked.network().leading()));
    }

    private CompanyData companyOf(Entry.Product product) {
        return company.getOrDefault(product.rules(), company());
    }

    private RuleSet rulesOf(Entry.Product product) {
        return linked.standards().of(product.rules());
    }

    /** What its results may be called. */
    public String label(Entry.Product product) {
        return product.header().table().equals(Table.ORGANISATION)
                ? "By the OEF method (JRC, 2019)."
                : rulesOf(product).label();
    }

    /** All that stands beside a product's results. */
    public List<Disclosure.Information> informationOn(Profile profile) {
        return Stream.concat(
                        stated.getOrDefault(Words.key(profile.result().product().id()), List.of()).stream(),
                        profile.additional().stream())
                .toList();
    }

    /** What the study table says, or else what the product's own rows do. */
    public String fact(Network.Listed listed, Field field) {
        String stated = linked.facts().of(listed.product(), field);
        return !stated.isEmpty()
                ? stated
                : field == Field.OWNER
                        ? linked.works().particulars().text(Particular.Field.NAME)
                        : field == Field.LOCATION
                                ? listed.location()
                                : field == Field.REFERENCE_YEAR && listed.year() != 0
                                        ? String.valueOf(listed.year())
                                        : "";
    }

    public Profile profile(Network.Listed listed, boolean detailed) {
        return profile(solutions.calculate(listed), detailed);
    }

    /** Whether its profile, short of full detail, follows from the network and the rules' tables alone. */
    public boolean isPlain(Entry.Product product) {
        return !product.isIntermediate() && rulesOf(product).layout().isEmpty();
    }

    /** What any one product's rows can change for all the others. */
    public String mode() {
        return rated + " " + company().isRated();
    }

    public Profile forDataset(Calculable subject) {
        return profile(subject.in(solutions.withDefaultA()), false);
    }

    public Profile profile(Result result, boolean detailed) {
        Network.Listed listed = result.listed();
        boolean intermediate =
                listed.product().isIntermediate() && listed.node().kind() != Node.Kind.BLEND;
        Result atDefaultA = intermediate
                        && !(linked.materials().isEmpty()
                                && linked.network().atGate().isEmpty())
                ? solutions.withDefaultA().calculate(listed)
                : null;
        if (result.isWithheld()) {
            return new Profile(
                    result,
                    detailed,
                    List.of(),
                    Quality.UNKNOWN,
                    Stream.concat(
                                    Stream.of(new Remark(
                                            "PEF 3.2.3",
                                            Remark.Verdict.NOT_CHECKED,
                                            "It is withheld, so most requirements were not looked at. "
                                                    + result.note())),
                                    result.caveat().remarks().stream()
                                            .filter(remark -> !remark.rule().equals(StandIns.RULE))
                                            .flatMap(remark -> rulesOf(listed.product()).adapt(remark).stream()))
                            .toList(),
                    List.of(),
                    atDefaultA,
                    List.of());
        }
        List<CategoryRules> covering = categories.stream()
                .filter(category -> category.covers(listed.product()))
                .toList();
        List<Contributor> processes =
                detailed || rated || !covering.isEmpty() ? Contributor.of(footing.of(result)) : List.of();
        RuleSet rules = rulesOf(listed.product());
        var hotspots = new Hotspots(method, flows, rules.relevance());
        List<Hotspots.Hotspot> ranked = hotspots.of(result, processes);
        String published = fact(listed, Field.PUBLISHED);
        Quality quality = Quality.of(
                result,
                ranked,
                method,
                published.isEmpty() ? 0 : Integer.parseInt(published.substring(0, 4)),
                !covering.isEmpty(),
                companyOf(listed.product())::ratingsOf);
        var additional = new ArrayList<>(intermediate ? new Intermediates(linked).of(result) : List.of());
        hotspots.withAllCategories(result).ifPresent(additional::add);
        covering.forEach(category ->
                additional.addAll(category.figures(result, method.singleScore(result.total()), processes, quality)));
        return new Profile(
                result,
                detailed,
                detailed
                        ? hotspots.withFlows(ranked)
                        : ranked.stream()
                                .filter(hotspot -> hotspot.process() == null)
                                .toList(),
                quality,
                findings(result, processes, quality, covering),
                additional,
                atDefaultA,
                listed.node().kind() == Node.Kind.BLEND
                        ? List.of()
                        : rules.layout()
                                .map(layout -> new Breakdown(result, layout)
                                        .parts(linked.disclosure()
                                                .otherUnits()
                                                .getOrDefault(
                                                        Words.key(
                                                                listed.product().id()),
                                                        List.of())))
                                .orElse(List.of()));
    }

    private List<Remark> findings(
            Result result, List<Contributor> processes, Quality quality, List<CategoryRules> covering) {
        List<Remark> carried = result.caveat().remarks();
        RuleSet rules = rulesOf(result.product());
        var stages = EnumSet.noneOf(Stage.class);
        result.accounts().stream()
                .filter(account ->
                        account.slot() != Slot.SUPPLIED && !account.takes().isEmpty()
                                || !Scores.isZero(account.scores()))
                .forEach(account -> stages.add(account.slot().stage()));
        var all = new ArrayList<>(carried);
        boolean judged = rated || !covering.isEmpty();
        // The matrix knows more than the rows do, such as what category rules allow.
        all.removeIf(remark -> remark.rule().equals(StandIns.RULE)
                && judged
                && !quality.processes().isEmpty());
        all.replaceAll(remark -> remark.rule().equals("PEF 4.4.4")
                        && !fact(result.listed(), Field.CAPITAL_GOODS).isEmpty()
                ? new Remark(remark.rule(), Remark.Verdict.PASS, "The capital goods are explained.")
                : remark);
        if (result.listed().node().kind() != Node.Kind.BLEND) {
            Set<Pedigree.Compliance> background = processes.stream()
                    .filter(Contributor::isDataset)
                    .map(process -> process.node().pedigree().compliance())
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            all.addAll(rules.findings(new RuleSet.Study(
                    result.product(),
                    stages,
                    result.listed().scenarios(),
                    carried,
                    quality.study(),
                    background,
                    field -> fact(result.listed(), field))));
        }
        all.addAll(new Conformance(result, method, field -> fact(result.listed(), field))
                .all(judged ? processes : null, quality));
        companyOf(result.product()).worstBehind(result).ifPresent(all::add);
        all.addAll(new CutOffs(linked.cutOffs(), method).of(result));
        covering.forEach(category -> all.addAll(category.findings(result)));
        var bySubject = new TreeMap<Remark, Remark>(Remark.BY_SUBJECT);
        for (Remark finding : all) {
            rules.adapt(finding)
                    .ifPresent(remark -> bySubject.merge(
                            remark, remark, (one, other) -> Remark.WORST_FIRST.compare(one, other) <= 0 ? one : other));
        }
        return List.copyOf(bySubject.values());
    }
}
