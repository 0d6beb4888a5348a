package footprint.app.settings;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.Language;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** What a job file or --set may say: each setting with its default, the texts that it accepts and how a message describes those. */
public enum Setting {
    YEAR("latest", "latest|(19|20|21)\\d\\d", "a year such as 2025, or latest"),
    DECIMAL("auto", "auto|point|comma", "auto, point or comma"),
    SEED("1", "-?\\d{1,18}", "a whole number"),
    DATASETS("true", "true|false", "true or false"),
    REPORT("true", "true|false", "true or false"),
    DISCLOSE_INPUTS("false", "true|false", "true or false"),
    KIND("portfolio", "portfolio|sampling|organisation", "portfolio, organisation or sampling"),
    BALANCE_TOLERANCE("0.1%", Setting.SHARE, "a percentage such as 0.1%, or a fraction"),
    APPROACH("square-root", "square-root|half-production", "square-root or half-production"),
    CAPACITY_CLASSES(
            "", "|\\[?\\s*(\\d+(\\.\\d+)?([,;]\\s*|\\s+))*(\\d+(\\.\\d+)?)?\\s*]?", "class limits such as [500, 2000]"),
    RESERVES("2", "\\d{1,4}", "a number of sites for each stratum"),
    DETAIL_LIMIT("2000", "\\d{1,9}", "a number of products"),
    DETAIL("", "(?s).*", "ids of products or groups"),
    CATEGORY_RULES("", ".*", "names of YAML files in jobs/"),
    INDICATORS("", ".*", "columns of results.csv"),
    CHANGE_THRESHOLD("5%", Setting.SHARE, "a percentage such as 5%, or a fraction"),
    KEEP("7", "[1-9]\\d{0,5}", "a number of runs, 1 or more"),
    SCHEDULE("", ".*", "a cron expression such as '30 2 * * *'"),
    TIMEZONE("", ".*", "a time zone such as Europe/Amsterdam"),
    SETTLE("3", "\\d{1,5}(\\.\\d+)?", "a number of seconds"),
    METRICS_PORT("", "|[0-5]?\\d{1,4}|6[0-4]\\d{3}", "a port number"),
    METRICS_ADDRESS("127.0.0.1", "[\\w.:-]+", "an address of this machine"),
    STORE(
            "",
            "|jdbc:postgresql://[\\w.:,\\[\\]-]+/\\w+(\\?ssl(mode|rootcert)=[\\w./-]+(&ssl(mode|rootcert)=[\\w./-]+)?)?",
            "jdbc:postgresql://HOST:PORT/DATABASE, with no user or password"),
    BROKER("", "|tcp://[\\w.:\\[\\]-]+(\\?sslEnabled=true)?", "tcp://HOST:PORT, with no user or password"),
    WORKER_WAIT("60", "[1-9]\\d{0,4}", "a number of seconds"),
    NITROGEN_MODEL("standard", "standard|balance", "standard or balance"),
    PIG_MEAT_RATIO("1.47", "1\\.47|1\\.54", "1.47, or 1.54 as the method prints it"),
    PUBLISH_WAIT("30", "\\d{1,5}", "a number of seconds"),
    SHARD_SIZE("250", "\\d{1,4}", "a number of products, or 0 to link all products together"),
    ITERATIONS(
            "0",
            "0|[2-9]|[1-9]\\d{1,5}",
            "a number of Monte Carlo iterations from 2 to 999999, such as 1000, or 0 for none"),
    SENSITIVITY("true", "true|false", "true or false"),
    SENDER("", "(?s).*", "the name of your company"),
    CONTACT("", "(?s).*", "whom a supplier can ask, with an e-mail address or telephone number"),
    DEADLINE("", "|\\d{4}-\\d\\d-\\d\\d", "a date such as 2027-01-31"),
    LANGUAGE("en", ".*", "en, de, fr, nl, es or it"),
    DISCLOSE_PROCESSES("false", "true|false", "true or false"),
    JUDGE_DATASETS("false", "true|false", "true or false");

    private static final String SHARE = "\\d{1,3}(\\.\\d+)? ?%|0(\\.\\d+)?";

    private final String fallback;
    private final String pattern;
    private final String accepted;

    Setting(String fallback, String pattern, String accepted) {
        this.fallback = fallback;
        this.pattern = pattern;
        this.accepted = accepted;
    }

    String fallback() {
        return fallback;
    }

    /** The source is the file or option that gave the name, for the message. */
    static Setting named(String name, String source) {
        List<String> names = Stream.of(values()).map(Words::label).toList();
        if (!names.contains(name)) {
            throw new WrongUsage("%s: unknown setting '%s'.%s Accepted: %s."
                    .formatted(source, name, Spelling.hint(name, names), String.join(", ", names)));
        }
        return values()[names.indexOf(name)];
    }

    /** Returns the value in our spelling. */
    String check(String value, String source) {
        String chosen = spelt(value);
        if (!chosen.matches(pattern) || !chosen.isEmpty() && !exists(chosen)) {
            // A refused address may hold a password.
            throw new WrongUsage("%s: %s cannot be %s. Accepted: %s."
                    .formatted(source, Words.label(this), isAddress() ? "this" : "'" + value + "'", accepted));
        }
        return chosen;
    }

    private String spelt(String value) {
        if (value.isBlank()) {
            return fallback;
        }
        if (pattern.equals("true|false") && value.matches("(?i)yes|on|no|off")) {
            return String.valueOf(value.matches("(?i)yes|on"));
        }
        return List.of(TIMEZONE, CATEGORY_RULES, SENDER, CONTACT).contains(this) || isAddress()
                ? Words.trim(value)
                : Words.key(value);
    }

    private boolean exists(String value) {
        return switch (this) {
            case TIMEZONE -> ZoneId.getAvailableZoneIds().contains(value);
            case LANGUAGE -> Language.named(value).isPresent();
            case DEADLINE -> isDate(value);
            case SCHEDULE -> Schedule.of(value).isPresent();
            default -> true;
        };
    }

    private static boolean isDate(String value) {
        try {
            LocalDate.parse(value);
            return true;
        } catch (DateTimeException e) {
            return false;
        }
    }

    private boolean isAddress() {
        return this == STORE || this == BROKER;
    }
}
