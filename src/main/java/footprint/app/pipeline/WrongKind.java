package footprint.app.pipeline;

import footprint.input.sheet.Unreadable;

/** A file of a kind that is not read where it lies. The reason tells the analyst where to put it, which its sender cannot do. */
final class WrongKind extends Unreadable {
    private static final long serialVersionUID = 1L;

    WrongKind(String reason) {
        super(reason);
    }

    @Override
    public String forSender() {
        return "We cannot read this kind of file. Send each table as an .xlsx or .csv file, not packed in a zip.";
    }
}
