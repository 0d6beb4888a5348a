package footprint.basics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellingIndexTest {
    private static String word(Random random) {
        return random.ints(random.nextInt(1, 16), 0, 5)
                .mapToObj(i -> "ab01-".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    @Test
    void itFindsWhatComparingWithEveryKeyFinds() {
        var random = new Random(22);
        Set<String> keys = Stream.generate(() -> word(random)).limit(600).collect(Collectors.toSet());
        var index = new SpellingIndex(keys);
        int found = 0;
        for (int i = 0; i < 1500; i++) {
            String word = word(random);
            assertThat(index.probably(word)).as(word).isEqualTo(Spelling.probably(word, keys));
            found += index.probably(word).isEmpty() ? 0 : 1;
        }
        assertThat(found).isBetween(300, 1400);
    }
}
