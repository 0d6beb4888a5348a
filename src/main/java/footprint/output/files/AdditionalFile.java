package footprint.output.files;

import footprint.standards.api.Disclosure;

/** additional.csv: the additional environmental information that is reported beside the results. */
final class AdditionalFile {
    static final ProductFile<Disclosure.Information> FILE = new ProductFile<>(
            "additional.csv",
            Columns.<Disclosure.Information>none()
                    .text("subject", Disclosure.Information::subject)
                    .text("information", Disclosure.Information::name)
                    .number("value", Disclosure.Information::value)
                    .text("unit", Disclosure.Information::unit)
                    .text("section", Disclosure.Information::section)
                    .text("note", Disclosure.Information::note),
            (profile, rows) -> profile.additional().forEach(rows));

    private AdditionalFile() {}
}
