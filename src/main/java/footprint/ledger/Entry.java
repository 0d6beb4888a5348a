package footprint.ledger;

import footprint.problem.Cell;
import footprint.problem.Words;
import footprint.table.Header;
import footprint.table.Table;
import footprint.unit.Dimension;
import footprint.unit.Measure;
import footprint.unit.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of one of our tables. A blank text is "" and a blank year is 0. */
public sealed interface Entry {
    Comparator<Entry> BY_PLACE = Comparator.comparing(entry -> entry.cell(""));

    Header header();

    int row();

    /** What the row is about: the value of its table's first column. */
    String id();

    default Cell cell(String column) {
        return header().cell(row(), column);
    }

    default Cell idCell() {
        return cell(header().table().columns().get(0));
    }

    enum Kind {
        FINAL,
        INTERMEDIATE,
        SERVICE
    }

    enum Rules {
        PEF,
        GROWING_MEDIA,
        FOOD_BEVERAGE,
        BIO_BASED_FERTILISER
    }

    enum OutputType {
        PRODUCT,
        RESIDUE,
        WASTE
    }

    enum Boundary {
        GATE,
        CONSUMER,
        GRAVE
    }

    enum Per {
        TOTAL,
        UNIT,
        FUNCTIONAL_UNIT
    }

    enum Fate {
        PRODUCT,
        PACKAGING,
        WASTE,
        RESOLD
    }

    enum BurdenClass {
        DIRECT,
        UPSTREAM,
        DOWNSTREAM
    }

    /** A row that defines its id. Two of them agree when their content is equal. */
    sealed interface Definition extends Entry {
        List<Object> content();
    }

    record Product(
            Header header,
            int row,
            String id,
            String name,
            Measure measure,
            Kind kind,
            double referenceAmount,
            String site,
            Rules rules)
            implements Definition {
        @Override
        public List<Object> content() {
            return List.of(name, measure, kind, referenceAmount, Words.key(site), rules);
        }
    }

    record Activity(
            Header header,
            int row,
            String id,
            String site,
            @Nullable Boolean own,
            String location,
            int years,
            String allocation)
            implements Definition {
        @Override
        public List<Object> content() {
            return List.of(Words.key(site), String.valueOf(own), location, years, Words.key(allocation));
        }
    }

    record Site(Header header, int row, String id, String location) implements Definition {
        @Override
        public List<Object> content() {
            return List.of(location);
        }
    }

    /** Scores that the row leaves blank are NaN. */
    record Dataset(
            Header header,
            int row,
            String id,
            List<String> names,
            Unit unit,
            String location,
            double[] scores,
            double singleScore,
            Boundary boundary,
            boolean illustrative)
            implements Definition {
        public boolean hasScores() {
            return Arrays.stream(scores).anyMatch(score -> !Double.isNaN(score));
        }

        @Override
        public List<Object> content() {
            return List.of(names, unit, location, Arrays.toString(scores), boundary, illustrative);
        }
    }

    record Output(
            Header header,
            int row,
            String id,
            String item,
            double amount,
            Measure measure,
            @Nullable Double price,
            @Nullable Double key,
            @Nullable Double share,
            OutputType type,
            String treatment,
            int year,
            String period)
            implements Entry {
        public Output measuredAs(Measure other) {
            return new Output(header, row, id, item, amount, other, price, key, share, type, treatment, year, period);
        }
    }

    record Source(Header header, int row, String id, String from, double share, int year) implements Entry {}

    /** An input or an emission. There may be tens of millions, so rows share their terms. A refused row's amount is NaN. */
    record Burden(Header header, int row, String id, String subject, double amount, Terms terms) implements Entry {
        public boolean isEmission() {
            return header.table() == Table.EMISSIONS;
        }

        public boolean isRefused() {
            return Double.isNaN(amount);
        }

        public Cell subjectCell() {
            return cell(isEmission() ? "flow" : "item");
        }

        /** The row's stage, or the one that a blank stands for. */
        public Stage stage() {
            if (terms.stage != null) {
                return terms.stage;
            }
            return isEmission() || terms.unit.dimension() == Dimension.ENERGY
                    ? Stage.MANUFACTURING
                    : Stage.RAW_MATERIALS;
        }
    }

    record Terms(
            Unit unit,
            @Nullable Stage stage,
            @Nullable BurdenClass burdenClass,
            String output,
            @Nullable Per per,
            int year,
            String period,
            @Nullable Fate fate,
            String compartment,
            String location) {}

    /** A row that is not calculated, with the ids whose results would be wrong without it. */
    record Unused(Header header, int row, String id, List<String> touches) implements Entry {}
}
