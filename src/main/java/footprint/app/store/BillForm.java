package footprint.app.store;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Ratings;
import footprint.basics.process.Distribution;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.InputRow;
import footprint.input.rows.Spread;
import footprint.input.rows.Stage;
import footprint.input.table.BillTerms;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.output.history.Bytes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The binary form in which the cache keeps a file that holds only valid rows of inputs and emissions. */
final class BillForm {
    private BillForm() {}

    static byte[] write(ParsedFiles.Bill bill) {
        var out = new Bytes();
        ExchangeRowBlock.Columns columns = bill.rows().columns();
        var headers = new IdentityHashMap<Header, Integer>();
        out.all(columns.forms(), form -> {
            Header header = form.header();
            boolean isNew = headers.putIfAbsent(header, headers.size()) == null;
            out.whole(requireNonNull(headers.get(header)));
            if (isNew) {
                out.flag(header.table() == Table.EMISSIONS)
                        .text(header.sheet())
                        .whole(header.row())
                        .all(
                                header.columns().entrySet(),
                                column -> out.text(column.getKey()).whole(column.getValue()));
            }
            write(form.attributes(), out);
        });
        out.all(columns.texts(), out::text).wholes(columns.cells()).figures(columns.amounts());
        out.all(columns.spreads().entrySet(), row -> write(row.getValue(), out.whole(row.getKey())));
        return ParsedForm.write(bill.warnings(), out).text(bill.layouts()).toArray();
    }

    private static void write(ExchangeAttributes attributes, Bytes out) {
        write(attributes.unit(), out)
                .whole(number(attributes.stage()))
                .whole(number(attributes.burdenClass()))
                .text(attributes.output())
                .whole(number(attributes.per()))
                .whole(attributes.year())
                .text(attributes.period())
                .whole(number(attributes.fate()))
                .text(attributes.compartment())
                .text(attributes.location())
                .figures(attributes.ratings().all())
                .figures(attributes.fit().all())
                .figure(attributes.serviceLife())
                .text(attributes.cutOff())
                .text(attributes.module());
        BillTerms terms = attributes.terms();
        out.flag(terms != BillTerms.NONE);
        if (terms != BillTerms.NONE) {
            write(terms.baseUnit(), out.figure(terms.baseQuantity()))
                    .figure(terms.partKilograms())
                    .text(terms.material())
                    .whole(terms.listing().kind().ordinal())
                    .whole(terms.listing().number())
                    .flag(terms.listing().guessed())
                    .flag(terms.listing().export())
                    .text(terms.note());
        }
    }

    private static Bytes write(Unit unit, Bytes out) {
        return out.text(unit.symbol()).whole(unit.dimension().ordinal()).figure(unit.size());
    }

    private static void write(Spread spread, Bytes out) {
        Distribution shape = spread.distribution();
        out.whole(shape.kind().ordinal())
                .figure(shape.deviation())
                .figure(shape.min())
                .figure(shape.max())
                .figure(spread.stated())
                .large(spread.id());
    }

    private static Spread spread(Bytes.Reading in) {
        return new Spread(
                new Distribution(Distribution.Kind.values()[in.whole()], in.figure(), in.figure(), in.figure()),
                in.figure(),
                in.large());
    }

    private static Unit unit(Bytes.Reading in) {
        return new Unit(in.text(), Dimension.values()[in.whole()], in.figure());
    }

    private static BillTerms terms(Bytes.Reading in) {
        return in.flag()
                ? new BillTerms(
                        in.figure(),
                        unit(in),
                        in.figure(),
                        in.text(),
                        new BillTerms.Listing(BillTerms.Kind.values()[in.whole()], in.whole(), in.flag(), in.flag()),
                        in.text())
                : BillTerms.NONE;
    }

    private static int number(@Nullable Enum<?> choice) {
        return choice == null ? 0 : choice.ordinal() + 1;
    }

    static ParsedFiles.Bill read(Bytes.Reading in, String file) {
        var headers = new ArrayList<Header>();
        List<ExchangeRowBlock.Form> forms = in.all(() -> {
            int number = in.whole();
            if (number == headers.size()) {
                headers.add(new Header(
                        in.flag() ? Table.EMISSIONS : Table.INPUTS,
                        file,
                        in.text(),
                        in.whole(),
                        in.all(() -> Map.entry(in.text(), in.whole())).stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
            }
            return new ExchangeRowBlock.Form(headers.get(number), attributes(in));
        });
        return new ParsedFiles.Bill(
                new ExchangeRowBlock(new ExchangeRowBlock.Columns(
                        forms,
                        in.all(in::text),
                        in.wholes(),
                        in.figures(),
                        in.all(() -> Map.entry(in.whole(), spread(in))).stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))),
                ParsedForm.warnings(in, file),
                in.text());
    }

    private static ExchangeAttributes attributes(Bytes.Reading in) {
        return new ExchangeAttributes(
                unit(in),
                choice(in, Stage.values()),
                choice(in, InputRow.BurdenClass.values()),
                in.text(),
                choice(in, InputRow.Per.values()),
                in.whole(),
                in.text(),
                choice(in, InputRow.Fate.values()),
                in.text(),
                in.text(),
                ratings(in.figures()),
                ratings(in.figures()),
                in.figure(),
                in.text(),
                in.text(),
                terms(in));
    }

    private static <E> @Nullable E choice(Bytes.Reading in, E[] all) {
        int number = in.whole();
        return number == 0 ? null : all[number - 1];
    }

    private static Ratings ratings(double[] all) {
        return new Ratings(all[0], all[1], all[2], all[3]);
    }
}
