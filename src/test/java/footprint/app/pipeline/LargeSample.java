package footprint.app.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The sample, with rows in every table that it lacks, and five copies of each product that can be copied. All figures are made up. */
public final class LargeSample {

    /** Each table's name and its lines. */
    private static final String MORE = """
      products|product,unit,mass_kg,kind,group,rules|jam,piece,0.4,,spreads,|syrup,kg,,intermediate,,|coffee,kg,,,,|pith,kg,,intermediate,,
      sales|product,produced,sold|jam,90,90|syrup,40,40|coffee,10,10|pith,1,0
      inputs|activity,item,amount,unit,fate,cut_off|jam,fruit,0.3,kg,,|jam,lid,1,piece,packaging,|jam,gasoil,0.1,MJ,,|jam,crate,0.02,kg,packaging,|syrup,fruit,1,kg,,|syrup,lid,0.1,piece,waste,|coffee,beef,0.01,kg,,|coffee,pith,0.1,kg,,|coffee,plastic,1,g,,a label|lid,film,4,g,,|orchard,diesel,50,MJ,,|ranch,feed,900,kg,,|herd,feed,900,kg,,|mill,electricity,9,kWh,,
      emissions|activity,flow,compartment,amount,unit|syrup,methane (fossil),air,1,g|orchard,nitrous oxide,air,0.1,kg
      outputs|activity,item,amount,unit,price|orchard,apples,1000,kg,|ranch,beef,290,kg,|herd,heifer,1,piece,|mill,oil,1,kg,3|mill,cake,2,kg,1
      activities|activity,own,allocation,justification|jam,yes,,|orchard,no,,|ranch,no,,|herd,no,,|mill,no,economic,prices differ
      supply|item,from,share|fruit,apples,0.8|fruit,oil,0.2
      mappings|name,to|gasoil,diesel
      materials|material,virgin,disposal,annex_material|crate,plastic,landfill,PP
      annex-c|material,a,r1,r2,version|PP,0.5,0,0,illustrative
      reuse|activity,item,uses|jam,crate,20
      use|product,item,amount,unit|coffee,electricity,0.2,kWh
      crops|activity,kind,harvested_n_kg,fixes_nitrogen|orchard,annual,9,no
      fertilisers|activity,type,mass_kg|orchard,limestone,100
      pesticides|activity,ingredient,amount,unit|orchard,glyphosate,1,g
      metals|activity,metal,amount,unit|orchard,copper,1,g
      composting|activity,system,input_t,basis,methane_kg,nitrous_oxide_kg|orchard,open,0.5,wet,1,0.1
      rice|activity,area_ha,days,water,methane_kg|orchard,0.0002,120,irrigated,0.03
      drained-peat|activity,area_ha,drainage_cm,co2_t_per_ha_cm,model|orchard,0.02,50,0.4,illustrative
      land-use-change|activity,area_ha,co2_t_per_ha,basis,reference,changed_in,year|orchard,0.01,10,former-use,illustrative,2020,2025
      additional|activity,kind,amount,unit,year|jam,offset,1,kg,2025
      overlaps|activity,flow,measured|orchard,nitrous oxide,adds
      coir|activity,part,item,grown_in,processed_in,buffering,fibre_price,pith_price|pith,pith,feed,LK,LK,none,4,1
      furnaces|activity,carbonate_carbon_kg|mill,0.03
      validated-results|product,issued,single_score|potting-mix,2025-01-01,0.01
      processes|activity,process|mill,other
      co-products|activity,output,dry_matter|mill,oil,0.9|mill,cake,0.6
      cattle|activity,animal,rearing,own_life,calves,cow_kg,calves_kg,milk_kg,carcass_kg|ranch,cull-cow,heifer,heifer,3,650,200,24997,290
      phosphorus-losses|activity,area_ha,mineral,slurry,solid_manure|orchard,1,80,0,0
      plant-books|activity,item,total,unit,months,normal_operation|pellets,electricity,1000,kWh,12,yes
      """;

    private LargeSample() {}

    /** It leaves the small sample in the workspace. */
    public static void write(Path workspace, Path input) throws IOException {
        Path small = workspace.resolve("small");
        org.apache.commons.io.file.PathUtils.copyDirectory(
                Path.of("input").toAbsolutePath(), Files.createDirectories(small));
        for (String table : MORE.lines().toList()) {
            List<String> lines = List.of(table.split("\\|"));
            Files.write(small.resolve(lines.get(0) + "-more.csv"), lines.subList(1, lines.size()));
        }
        CopiedProducts.write(small, input, 5);
    }
}
