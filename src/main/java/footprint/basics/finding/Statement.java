package footprint.basics.finding;

import footprint.basics.problem.Words;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Tells what a user has stated from what only fills a cell, so that no finding passes on "tbd". */
public final class Statement {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "|x+|0+|na|nan|nil|null|ka|tb[acd]|todo|wip|draft|pending|later|open|blank|empty|missing|unknown|test|dummy|placeholder|text|loremipsum.*|not(yet)?(applicable|available|known|stated|given|decided)?|tobe(added|advised|announced|completed|confirmed|decided|defined|determined|done|filledin)|tofollow");
    private static final Pattern YES_OR_NO = Pattern.compile(
            "y|n|yes|no|ok|true|false|none|noone|nobody|nothing|(un|not(yet)?)(verified|validated|needed|required|relevant)");
    private static final int LONGEST_FILLER = 40;

    private Statement() {}

    /** Whether a text answers a question to which "none" is an answer, such as the one on limitations. */
    public static boolean answers(String text) {
        return !text.isEmpty() && !PLACEHOLDER.matcher(start(text)).matches();
    }

    /** Whether a text names something or gives a reason, which a bare yes or no does not. */
    public static boolean says(String text) {
        return answers(text) && !YES_OR_NO.matcher(start(text)).matches();
    }

    private static String start(String text) {
        return Words.squash(StringUtils.left(Words.trim(text), LONGEST_FILLER));
    }
}
