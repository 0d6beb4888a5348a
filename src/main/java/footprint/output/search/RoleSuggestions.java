package footprint.output.search;

import footprint.basics.search.NameSearch;
import footprint.basics.search.ProductName;
import footprint.basics.search.Terms;
import footprint.basics.unit.BuiltInData;
import footprint.basics.unit.Locations;
import footprint.inventory.rules.UnboundRole;
import footprint.standards.api.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** Ranks the datasets that could fill one role, by the usual names in role-names.csv. */
record RoleSuggestions(NameSearch<Candidate> candidates, UnboundRole unbound) {
    private static final Map<String, List<Phrase>> PHRASES = BuiltInData.read("role-names.csv").stream()
            .collect(Collectors.toMap(row -> row.get("role"), RoleSuggestions::phrasesIn));

    /** A name may start with one of these and say what it is later. With any other noun, as in "Tuna, in sunflower oil", it is something else. */
    private static final Set<String> SERVICES = Set.of("transport", "freight", "treatment", "disposal");

    private static final Pattern WORLD = Pattern.compile("(?i)|GLO|RoW");
    private static final Pattern EUROPE = Pattern.compile("(?i)RER|WEU|EU.{0,12}|Europe.*|ENTSO-E|UCTE");
    private static final Pattern IN_EUROPE = Pattern.compile(
            "(AL|AT|BA|BE|BG|BY|CH|CY|CZ|DE|DK|EE|ES|FI|FR|GB|GR|HR|HU|IE|IS|IT|LI|LT|LU|LV|MD|ME|MK|MT|NL|NO|PL|PT|RO|RS|SE|SI|SK|UA|XK)(-.*)?");
    private static final Pattern IN_NORTH_AMERICA = Pattern.compile("(US|CA|MX)(-.*)?");
    private static final Pattern PLACE_IN_NAME = Pattern.compile("\\{[^{}]+}|[,/|] ?[A-Z]{2}(?=,|$| [US]$)");

    private record Phrase(List<String> terms, List<String> without, boolean standIn) {}

    private record Found(
            Candidate candidate, boolean standIn, int phrase, Place place, ProductName name, boolean aside) {}

    /** From best to worst. */
    private enum Place {
        SAME,
        SAME_COUNTRY,
        REGION,
        OTHER
    }

    private static List<Phrase> phrasesIn(CSVRecord row) {
        return Stream.of("phrases", "stand_ins")
                .flatMap(column -> Stream.of(row.get(column).split("\\|", 0))
                        .filter(phrase -> !phrase.isEmpty())
                        .map(phrase -> {
                            List<String> words = List.of(
                                    (phrase + " " + row.get("without")).strip().split(" ", 0));
                            return new Phrase(terms(words, false), terms(words, true), column.equals("stand_ins"));
                        }))
                .toList();
    }

    private static List<String> terms(List<String> words, boolean withMinus) {
        return words.stream()
                .filter(word -> word.startsWith("-") == withMinus)
                .flatMap(word -> Terms.of(word).stream())
                .toList();
    }

    Offer offer() {
        Role role = unbound.role();
        List<Found> all = found();
        var seen = new HashSet<String>();
        List<Offer.Suggestion> fitting = all.stream()
                .filter(found ->
                        found.candidate.measure().per(role.measure()).isPresent() && seen.add(found.candidate.text()))
                .limit(Offer.MOST)
                .map(found -> new Offer.Suggestion(
                        found.candidate.text(),
                        found.candidate.description() + (found.standIn ? ", only a stand-in" : "")))
                .toList();
        if (!fitting.isEmpty()) {
            return Offer.of(fitting, "");
        }
        return Offer.of(
                List.of(),
                all.stream()
                        .findFirst()
                        .map(Found::candidate)
                        .map(other -> "'%s' is per %s. It serves if you give in capacity how many %s one %2$s serves."
                                .formatted(
                                        other.text(),
                                        other.measure().unit(),
                                        role.measure().unit()))
                        .orElse(
                                "No dataset has a usual name for this. Search with 'footprint find', or write none and a reason."));
    }

    private List<Found> found() {
        Role role = unbound.role();
        List<Phrase> phrases = Stream.concat(
                        Stream.of(new Phrase(Terms.of(role.description()), List.of(), false)),
                        PHRASES.getOrDefault(role.name(), List.of()).stream())
                .toList();
        var all = new ArrayList<Found>();
        for (int i = 0; i < phrases.size(); i++) {
            Phrase phrase = phrases.get(i);
            for (NameSearch.Match<Candidate> match : candidates.having(phrase.terms)) {
                if (fits(phrase, match)) {
                    all.add(new Found(
                            match.thing(), phrase.standIn, i, placeOf(match.thing()), match.name(), match.aside()));
                }
            }
        }
        // Another country's grid is another thing, whereas its boiler or lorry will do.
        boolean isGrid = role.isGridMix() && !unbound.location().isEmpty();
        boolean wantsWholeLife = role.description().contains("life cycle");
        return all.stream()
                .filter(found -> !isGrid || found.place != Place.OTHER)
                .sorted(Comparator.comparing((Found found) -> found.candidate.isIllustrative())
                        .thenComparing(found -> role.isGridMix() ? found.place : Place.SAME)
                        .thenComparing(Found::standIn)
                        .thenComparing(found -> found.candidate.isPastGate() != wantsWholeLife)
                        .thenComparingInt(Found::phrase)
                        .thenComparing(found -> found.place.compareTo(Place.REGION) < 0 ? found.place : Place.REGION)
                        .thenComparing(Found::aside)
                        .thenComparing(found -> found.candidate.isIncomplete())
                        .thenComparing(found -> !found.name.terms().contains("market"))
                        .thenComparingInt(found -> found.name.terms().size()
                                - Terms.of(found.candidate.location()).stream()
                                        .filter(found.name.terms()::contains)
                                        .toList()
                                        .size())
                        .thenComparing(Found::place)
                        .thenComparing(found -> found.candidate.text()))
                .toList();
    }

    private boolean fits(Phrase phrase, NameSearch.Match<Candidate> match) {
        ProductName name = match.name();
        boolean wrongWay = !unbound.role().isTreatment()
                && (name.isWaste() || match.thing().treats());
        return !wrongWay
                && (phrase.terms.contains(name.noun()) || SERVICES.contains(name.noun()))
                && phrase.without.stream().noneMatch(name.terms()::contains);
    }

    private Place placeOf(Candidate candidate) {
        // USLCI gives the continent as the location of "Electricity, at grid, US, 2010".
        Matcher named = PLACE_IN_NAME.matcher(candidate.names().get(0));
        String place = named.find() && covers(candidate.location(), "")
                ? named.group().replaceAll("^[,/|{] ?|}$", "")
                : candidate.location();
        place = Locations.parse(place).orElse(place);
        String wanted = unbound.location();
        if (!wanted.isEmpty() && place.equals(wanted)) {
            return Place.SAME;
        }
        if (!wanted.isEmpty() && (wanted.startsWith(place + "-") || place.startsWith(wanted + "-"))) {
            return Place.SAME_COUNTRY;
        }
        return covers(place, wanted) ? Place.REGION : Place.OTHER;
    }

    /** Whether the place is a region that holds the wanted location. Any region holds "". */
    private static boolean covers(String place, String wanted) {
        if (EUROPE.matcher(place).matches()) {
            return wanted.isEmpty()
                    || IN_EUROPE.matcher(wanted).matches()
                    || EUROPE.matcher(wanted).matches();
        }
        return place.equals("RNA")
                ? wanted.isEmpty() || IN_NORTH_AMERICA.matcher(wanted).matches()
                : WORLD.matcher(place).matches();
    }
}
