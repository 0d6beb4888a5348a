package footprint.basics.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;

/** A Lucene index of things by their terms. It lies on the heap, so nothing needs closing. */
public final class TermIndex<T> {
    private static final String FIELD = "term";
    private static final int MOST_TERMS = 100;
    private static final int LONGEST_TERM = 255;
    private static final int SHORTEST_CORRECTED = 5;

    /** Lucene tells the console which features of a newer Java it uses. The field keeps the setting from being collected. */
    private static final Logger LUCENE = Logger.getLogger("org.apache.lucene");

    private final List<T> things;
    private final IndexSearcher searcher;

    /** The score is higher the more of the wanted terms it has, and the rarer they are. */
    public record Hit<T>(T thing, double score) {}

    public TermIndex(List<T> things, Function<T, Collection<String>> terms) {
        LUCENE.setLevel(Level.SEVERE);
        this.things = things;
        var directory = new ByteBuffersDirectory();
        // Without merges, a document's number is its place in the list.
        try (var writer = new IndexWriter(directory, new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE))) {
            for (T thing : things) {
                var document = new Document();
                terms.apply(thing).stream()
                        .filter(term -> term.length() <= LONGEST_TERM)
                        .forEach(term -> document.add(new StringField(FIELD, term, Field.Store.NO)));
                writer.addDocument(document);
            }
            writer.commit();
            searcher = new IndexSearcher(DirectoryReader.open(directory));
            searcher.setQueryCache(null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that have every required term, best first. */
    public List<Hit<T>> search(Collection<String> required, Collection<String> wanted) {
        if (required.isEmpty() || required.size() > MOST_TERMS) {
            return List.of();
        }
        var builder = new BooleanQuery.Builder();
        required.forEach(term -> builder.add(new TermQuery(new Term(FIELD, term)), BooleanClause.Occur.FILTER));
        wanted.stream()
                .limit(MOST_TERMS)
                .forEach(term -> builder.add(new TermQuery(new Term(FIELD, term)), BooleanClause.Occur.SHOULD));
        BooleanQuery query = builder.build();
        try {
            int count = searcher.count(query);
            return count == 0
                    ? List.of()
                    : Stream.of(searcher.search(query, count).scoreDocs)
                            .map(hit -> new Hit<>(things.get(hit.doc), hit.score))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The term itself, unless nothing has it and it is a slip of the keyboard for one that something has. */
    public String corrected(String term) {
        if (term.length() < SHORTEST_CORRECTED
                || term.length() > LONGEST_TERM
                || !term.chars().allMatch(Character::isLetter)) {
            return term;
        }
        try {
            var all = MultiTerms.getTerms(searcher.getIndexReader(), FIELD);
            if (all == null || searcher.getIndexReader().docFreq(new Term(FIELD, term)) > 0) {
                return term;
            }
            var near = new FuzzyTermsEnum(all, new Term(FIELD, term), 1, 2, true);
            for (BytesRef other = near.next(); other != null; other = near.next()) {
                if (isSlip(term, other.utf8ToString())) {
                    return other.utf8ToString();
                }
            }
            return term;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A letter dropped, added or swapped. One that is replaced makes another substance (butane, butene), as does the m of methyl. */
    private static boolean isSlip(String typed, String known) {
        if (typed.length() == known.length()) {
            return Arrays.equals(
                    typed.chars().sorted().toArray(), known.chars().sorted().toArray());
        }
        return known.length() >= SHORTEST_CORRECTED
                && known.chars().allMatch(Character::isLetter)
                && !typed.replace("meth", "eth").equals(known.replace("meth", "eth"));
    }
}
