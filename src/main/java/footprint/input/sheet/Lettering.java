package footprint.input.sheet;

import java.util.Locale;

/** What a font does to the meaning of its text. */
record Lettering(boolean struck, Height height) {
    static final Lettering PLAIN = new Lettering(false, Height.LEVEL);

    enum Height {
        LEVEL,
        RAISED,
        LOWERED;

        /** From "superscript", "Sub" and the like. */
        static Height named(String name) {
            if (name.regionMatches(true, 0, "sup", 0, 3)) {
                return RAISED;
            }
            return name.regionMatches(true, 0, "sub", 0, 3) ? LOWERED : LEVEL;
        }

        /** As the binary formats number them. */
        static Height numbered(int number) {
            return number == 1 || number == 2 ? values()[number] : LEVEL;
        }
    }

    /** The lettering inside a tag of HTML, which XML Spreadsheet 2003 also uses. */
    Lettering within(String tag) {
        return switch (tag.toLowerCase(Locale.ROOT)) {
            case "s", "strike", "del" -> new Lettering(true, height);
            case "sup", "sub" -> new Lettering(struck, Height.named(tag));
            default -> this;
        };
    }
}
