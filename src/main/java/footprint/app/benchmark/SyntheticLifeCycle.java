package footprint.app.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each made-up product a site with overheads, packaging, transport, chilled storage and losses. Its figures mean nothing. */
record SyntheticLifeCycle(RandomGenerator random, Path input, int products, int datasets) {
    private static final int GROUPS = 50;
    private static final int SITES = 20;
    private static final int PACKAGINGS = 30;

    /** Each role that the rules ask for gets a dataset of the same name. */
    private static final List<Role> ROLES = Stream.of(
                    Role.per("tkm", "truck", "truck-cooled", "lorry", "lorry-cooled", "train", "barge"),
                    Role.per("km", "car"),
                    Role.per("kWh", "residual-mix", "consumption-mix"),
                    Role.per("MJ", "gas-heat"),
                    Role.per("l", "fridge", "tap-water", "wastewater"),
                    Role.per("kg", "refrigerant", "hazardous-waste", "food-waste"),
                    Role.per("kg", "composting", "methanisation", "product-recycling"))
            .flatMap(roles -> roles)
            .toList();

    private record Role(String name, String unit) {
        static Stream<Role> per(String unit, String... names) {
            return Stream.of(names).map(name -> new Role(name, unit));
        }
    }

    void write() throws IOException {
        writeRoles();
        writeSites();
        writePackaging();
        write("inbound.csv", "activity,origin", Stream.of("*,Europe"));
        write(
                "delivery.csv",
                "product,direct,retail,local,cooled",
                rows(Math.min(GROUPS, products), i -> "G" + i + ",0.2,0.8,1,yes"));
        write("markets.csv", "product,country,share", Stream.of("*,FR,0.6", "*,BE,0.4"));
        write("storage.csv", "product,place,temperature,days", Stream.of("*,retail,chilled,5", "*,home,chilled,"));
        write("losses.csv", "product,category", Stream.of("*,dairy"));
    }

    private void writeRoles() throws IOException {
        write(
                "background/datasets-roles.csv",
                "dataset,unit,illustrative",
                ROLES.stream().map(role -> role.name + "," + role.unit + ",yes"));
        write(
                "background/emissions-roles.csv",
                "activity,flow,compartment,amount,unit",
                ROLES.stream()
                        .map(role -> role.name + ",carbon dioxide (fossil),air," + random.nextInt(50, 200) + ",g"));
        write(
                "roles.csv",
                "role,dataset,location",
                ROLES.stream()
                        .flatMap(role -> (role.unit.equals("kWh") ? Stream.of("", "FR", "BE") : Stream.of(""))
                                .map(location -> role.name + "," + role.name + "," + location)));
    }

    private void writeSites() throws IOException {
        int sites = Math.min(SITES, products);
        write(
                "products.csv",
                "product,unit,mass_kg,volume_l,site,group",
                rows(
                        products,
                        i -> "P" + i + ",piece,1," + random.nextInt(100, 200) / 100.0 + ",S" + i % sites + ",G"
                                + i % GROUPS));
        write("sites.csv", "site,location", rows(sites, i -> "S" + i + ",FR"));
        write(
                "inputs-sites.csv",
                "activity,item,amount,unit",
                rows(sites, i -> "S" + i + ",residual-mix," + random.nextInt(100, 1000) + ",MWh"));
        write("sales.csv", "product,produced,sold", rows(products, i -> {
            int made = random.nextInt(100, 100_000);
            return "P" + i + "," + made + "," + made;
        }));
    }

    private void writePackaging() throws IOException {
        write(
                "materials.csv",
                "material,r1,r2,recyclable,virgin,recycled,recycling,disposal",
                rows(
                        PACKAGINGS,
                        i -> "K" + i + ",0.25,0.5,yes,"
                                + String.join(
                                        ",",
                                        rows(4, k -> "D" + random.nextInt(datasets))
                                                .toList())));
        write(
                "inputs-packaging.csv",
                "activity,item,amount,unit,fate",
                rows(
                        2 * products,
                        i -> "P" + i / 2 + ",K" + random.nextInt(PACKAGINGS) + "," + random.nextInt(5, 50)
                                + ",g,packaging"));
    }

    private static Stream<String> rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row);
    }

    private void write(String name, String header, Stream<String> rows) throws IOException {
        Synthetic.write(input.resolve(name), header, rows);
    }
}
