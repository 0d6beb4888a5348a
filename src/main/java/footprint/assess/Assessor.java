package footprint.assess;

import footprint.ledger.Entry;
import footprint.ledger.Fact.Field;
import footprint.ledger.Stage;
import footprint.link.Linked;
import footprint.method.Method;
import footprint.method.Pedigree;
import footprint.method.Scores;
import footprint.network.Network;
import footprint.network.Node;
import footprint.network.Slot;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.rule.Disclosure;
import footprint.rule.RuleSet;
import footprint.solve.Calculable;
import footprint.solve.FlowTotals;
import footprint.solve.Footing;
import footprint.solve.Result;
import footprint.solve.Solutions;
import footprint.table.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Interprets one product after another. It is only read, so any thread may use it. */
public final class Assessor {
    private final Linked linked;
    private final Solutions solutions;
    private final RuleSet rules;
    private final Method method;
    private final List<CategoryRules> categories;
    private final Map<String, List<Disclosure.Information>> stated;
    private final Footing footing = new Footing();
    private final FlowTotals flows;
    private final Hotspots hotspots;
    private final CompanyData company;

    /** Whether any dataset says enough of itself to be worth following every product down to it. */
    private final boolean rated;

    public Assessor(Linked linked, Solutions solutions, RuleSet rules, Method method, List<CategoryRules> categories) {
        this.categories = categories;
        stated = linked.disclosure().additional().stream()
                .collect(Collectors.groupingBy(figure -> Words.key(figure.subject())));
        this.linked = linked;
        this.solutions = solutions;
        this.rules = rules;
        this.method = method;
        flows = new FlowTotals(
                linked.network().shared().stream().filter(Node::isUsed).toList());
        hotspots = new Hotspots(method, flows);
        company = new CompanyData(linked.network(), solutions.standard(), method);
        rated = company.isRated()
                || linked.network().shared().stream()
                        .anyMatch(node -> node.isUsed() && !node.pedigree().equals(Pedigree.UNKNOWN));
    }

    public Linked linked() {
        return linked;
    }

    public Footing footing() {
        return footing;
    }

    public FlowTotals flows() {
        return flows;
    }

    public CompanyData company() {
        return company;
    }

    /** What its results may be called. */
    public String label(Entry.Product product) {
        return product.header().table().equals(Table.ORGANISATION) ? "By the OEF method (JRC, 2019)." : rules.label();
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
                : field == Field.LOCATION
                        ? listed.location()
                        : field == Field.REFERENCE_YEAR && listed.year() != 0 ? String.valueOf(listed.year()) : "";
    }

    public Profile profile(Network.Listed listed, boolean detailed) {
        return profile(solutions.calculate(listed), detailed);
    }

    public Profile forDataset(Calculable subject) {
        return profile(subject.in(new Solutions(solutions.standard(), solutions.standard())), false);
    }

    public Profile profile(Result result, boolean detailed) {
        Network.Listed listed = result.listed();
        boolean intermediate =
                listed.product().isIntermediate() && listed.node().kind() != Node.Kind.BLEND;
        Result atDefaultA = intermediate && !linked.materials().isEmpty()
                ? solutions.standard().calculate(listed)
                : null;
        if (result.isWithheld()) {
            return new Profile(
                    result,
                    detailed,
                    List.of(),
                    Quality.UNKNOWN,
                    result.caveat().remarks(),
                    List.of(),
                    atDefaultA,
                    List.of());
        }
        List<CategoryRules> covering = categories.stream()
                .filter(category -> category.covers(listed.product()))
                .toList();
        List<Contributor> processes =
                detailed || rated || !covering.isEmpty() ? Contributor.of(footing.of(result)) : List.of();
        List<Hotspots.Hotspot> ranked = hotspots.of(result, processes);
        String published = fact(listed, Field.PUBLISHED);
        Quality quality = Quality.of(
                ranked,
                method,
                published.isEmpty() ? 0 : Integer.parseInt(published.substring(0, 4)),
                company::ratingsOf);
        var additional = new ArrayList<>(intermediate ? new Intermediates(linked).of(result) : List.of());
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
                List.of());
    }

    private List<Remark> findings(
            Result result, List<Contributor> processes, Quality quality, List<CategoryRules> covering) {
        List<Remark> carried = result.caveat().remarks();
        var stages = EnumSet.noneOf(Stage.class);
        result.accounts().stream()
                .filter(account ->
                        account.slot() != Slot.SUPPLIED && !account.takes().isEmpty()
                                || !Scores.isZero(account.scores()))
                .forEach(account -> stages.add(account.slot().stage()));
        var all = new ArrayList<>(carried);
        all.replaceAll(remark -> remark.rule().equals("PEF 4.4.4")
                        && !fact(result.listed(), Field.CAPITAL_GOODS).isEmpty()
                ? new Remark(remark.rule(), Remark.Verdict.PASS, "The capital goods are explained.")
                : remark);
        if (result.listed().node().kind() != Node.Kind.BLEND) {
            all.addAll(rules.findings(
                    new RuleSet.Study(result.product(), stages, result.listed().scenarios(), carried)));
        }
        all.addAll(new Conformance(result, method, field -> fact(result.listed(), field))
                .all(rated ? processes : null, quality));
        company.worstBehind(result).ifPresent(all::add);
        new CutOffs(linked.cutOffs()).of(result).ifPresent(all::add);
        covering.forEach(category -> all.addAll(category.findings(result, processes, quality)));
        all.sort(Remark.WORST_FIRST);
        var bySubject = new TreeMap<Remark, Remark>(Remark.BY_SUBJECT);
        all.forEach(remark -> bySubject.putIfAbsent(remark, remark));
        return List.copyOf(bySubject.values());
    }
}
