package footprint.input.rows;

import org.jspecify.annotations.Nullable;

/** Whom to write to at a site, and in which language. That is null where the site has none of its own. */
public record Contact(String address, @Nullable Language language) {
    public static final Contact NONE = new Contact("", null);
}
