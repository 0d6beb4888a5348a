package footprint.input.table;

import footprint.input.sheet.Unreadable;
import java.util.List;

/** A spreadsheet with none of our tables, and the layouts that we propose for it. */
public final class UnknownLayout extends Unreadable {
    private static final long serialVersionUID = 1L;

    private final transient List<LayoutDraft> drafts;

    UnknownLayout(String reason, List<LayoutDraft> drafts) {
        super(reason);
        this.drafts = List.copyOf(drafts);
    }

    public List<LayoutDraft> drafts() {
        return drafts;
    }

    @Override
    public String forSender() {
        return "We found no table that we know in this file. Use the titles of our template, or tell us what its columns hold.";
    }
}
