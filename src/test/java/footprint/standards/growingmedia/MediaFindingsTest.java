package footprint.standards.growingmedia;

import static footprint.basics.finding.Finding.Verdict.FAIL;
import static footprint.basics.finding.Finding.Verdict.NOT_CHECKED;
import static footprint.basics.finding.Finding.Verdict.PASS;
import static org.assertj.core.api.Assertions.assertThat;

import footprint.basics.finding.Finding;
import footprint.basics.method.Indicator;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the guideline's findings, on input that earns a pass and on input that nearly does. */
class MediaFindingsTest extends MediaCase {

    private static final String UTILITIES = "product,item,amount,unit,made_m3,months";
    private static final String STUDY = "product,field,value";
    private static final String INPUTS = "activity,item,amount,unit,stage,ter,ger,tir,p";

    private void datasets(String columns, String... rows) {
        input.file(
                        "background/datasets.csv",
                        Stream.concat(
                                        Stream.of("dataset,unit," + columns + ","
                                                + Indicator.CATEGORIES.stream()
                                                        .map(Indicator::column)
                                                        .collect(Collectors.joining(","))),
                                        Stream.of(rows).map(row -> row + ",0".repeat(15)))
                                .toArray(String[]::new))
                .file("roles.csv", "role,dataset");
    }

    @Test
    void marketsAreTheProductsOwn() throws IOException, Unreadable {
        blend();
        input.file("markets.csv", "product,country,share", "mix,NL,100%");

        expect(GrowingMediaRequirement.MARKETS, PASS);
        assertThat(finding("blend", GrowingMediaRequirement.MARKETS).verdict()).isEqualTo(FAIL);
    }

    @Test
    void theReferenceFlowIsOneCubicMetre() throws IOException, Unreadable {
        expect(GrowingMediaRequirement.DECLARED_UNIT, PASS);

        input.file("products.csv", PRODUCTS + ",reference_amount", MIX + ",0.9");
        expect(GrowingMediaRequirement.DECLARED_UNIT, FAIL);
    }

    @Test
    void typesOfPeatAreSharedByAreaAndNotByValue() throws IOException, Unreadable {
        bog(2024);
        fiveYears("outputs.csv", 2024, OUTPUTS + ",price", "bog,milled,1000,m3,@,9", "bog,black,1000,m3,@,5");
        expect(GrowingMediaRequirement.ALLOCATION, FAIL, "by area");

        fiveYears(
                "peat-sites.csv",
                2024,
                SITES + ",for",
                "bog,@,boreal,1,0,200,50%,forest,milled",
                "bog,@,boreal,1,0,200,50%,forest,black");
        expect(GrowingMediaRequirement.ALLOCATION, PASS);
    }

    @Test
    void climateChangeNeedsItsPartsInEveryDataset() throws IOException, Unreadable {
        datasets(
                "climate_change_fossil,climate_change_biogenic,climate_change_land_use",
                "peat,m3,26,0,0,26",
                "lime,kg,,,,0.5");
        expect(GrowingMediaRequirement.IMPACT_ASSESSMENT, PASS);

        input.file("additives.csv", "product,item,kg_m3", "mix,lime,1");
        expect(GrowingMediaRequirement.IMPACT_ASSESSMENT, FAIL, "climate_change_fossil");
    }

    @ParameterizedTest
    @CsvSource({
        "intermediate,Potting,other,PASS,same application",
        "intermediate,berries,other,FAIL,berries",
        "final,potting,other,FAIL,consumers",
        "intermediate,potting,other; otter,FAIL,no product"
    })
    void onlyLikeIsComparedWithLike(
            String kind, String application, String named, Finding.Verdict verdict, String words)
            throws IOException, Unreadable {
        input.file("products.csv", PRODUCTS, MIX, "other,m3,%s,growing-media".formatted(kind))
                .file(
                        "mixes.csv",
                        MIXES + ",compared_with",
                        "mix,potting,200,50%,0," + named,
                        "other," + application + ",200,50%,0,")
                .file(
                        "constituents.csv",
                        CONSTITUENTS,
                        "mix,peat,peat,100%,200,50%,FI,50",
                        "other,peat,peat,100%,200,50%,FI,50");

        expect(GrowingMediaRequirement.COMPARISONS, verdict, words);
    }

    @Test
    void theRecipeHoldsAllThatIsMixed() throws IOException, Unreadable {
        input.file("inputs.csv", "activity,item,amount,unit,fate", "mix,husk,1,kg,packaging", "mix,diesel,1,l,");
        expect(GrowingMediaRequirement.PRIMARY_RECIPE, PASS);

        input.file("inputs.csv", "activity,item,amount,unit", "mix,lime,4,kg");
        expect(GrowingMediaRequirement.PRIMARY_RECIPE, NOT_CHECKED, "lime");
    }

    @Test
    void aConstituentsRecipeIsNotItsBuyers() throws IOException, Unreadable {
        input.file("products-more.csv", PRODUCTS, "bag,m3,final,growing-media")
                .file("inputs.csv", "activity,item,amount,unit", "bag,mix,1,m3");

        for (var requirement : List.of(
                GrowingMediaRequirement.PRIMARY_RECIPE, GrowingMediaRequirement.MIX, GrowingMediaRequirement.USE)) {
            expect(requirement, PASS);
            assertThat(finding("bag", requirement).verdict()).isEqualTo(FAIL);
        }
    }

    @Test
    void utilitiesAreThePlantsOwnEnergyAndWaterOfAYear() throws IOException, Unreadable {
        blend();
        input.file("utilities.csv", UTILITIES, "mix,power,5000,kWh,1000,", "mix,tap water,0,m3,1000,");
        expect(GrowingMediaRequirement.PRIMARY_UTILITIES, PASS);
        assertThat(finding("blend", GrowingMediaRequirement.PRIMARY_UTILITIES).verdict())
                .isEqualTo(FAIL);

        input.file("utilities.csv", UTILITIES, "mix,power,5000,kWh,1000,");
        expect(GrowingMediaRequirement.PRIMARY_UTILITIES, NOT_CHECKED, "water");

        input.file("utilities.csv", UTILITIES, "mix,power,0,kWh,1000,", "mix,tap water,9,m3,1000,");
        expect(GrowingMediaRequirement.PRIMARY_UTILITIES, FAIL, "energy");

        input.file("utilities.csv", UTILITIES, "mix,power,5000,kWh,1000,11", "mix,tap water,9,m3,1000,");
        expect(GrowingMediaRequirement.PRIMARY_UTILITIES, FAIL, "whole year");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mix,truck,100,,,,|PASS",
                "mix,truck,100,,200,,distribution|PASS",
                "mix,truck,100,,199,,distribution|FAIL",
                "mix,truck,0,,,,|FAIL",
                "mix,truck,100,peat,,,distribution|FAIL",
                "mix,car,5,,,50,|FAIL"
            })
    void outboundLegsCarryTheWholeProduct(String leg, Finding.Verdict verdict) throws IOException, Unreadable {
        blend();
        input.file("transport.csv", "activity,mode,km,item,mass_kg,volume_l,stage", leg);

        for (var requirement :
                List.of(GrowingMediaRequirement.PRIMARY_OUTBOUND, GrowingMediaRequirement.OUTBOUND_TRANSPORT)) {
            expect(requirement, verdict);
            assertThat(finding("blend", requirement).verdict()).isEqualTo(FAIL);
        }
    }

    @ParameterizedTest
    @CsvSource({"diesel,8,l,PASS", "road,20,tkm,PASS", "diesel,0,l,FAIL", "road,0.01,tkm,FAIL", "power,2,kWh,FAIL"})
    void outboundInputsAreFuelOrFreight(String item, String amount, String unit, Finding.Verdict verdict)
            throws IOException, Unreadable {
        input.file("inputs.csv", INPUTS, "mix,%s,%s,%s,distribution,,,,".formatted(item, amount, unit));

        expect(GrowingMediaRequirement.PRIMARY_OUTBOUND, verdict);
    }

    /** Time may be rated 3 at the plant, but only 2 for outbound transport. */
    @ParameterizedTest
    @CsvSource({"3,2,PASS", "3,3,FAIL", "4,2,FAIL", "3,'',NOT_CHECKED"})
    void companyDataAreRatedWithinTheLimits(String ofRecipe, String ofOutbound, Finding.Verdict verdict)
            throws IOException, Unreadable {
        input.file(
                        "constituents.csv",
                        CONSTITUENTS + ",ter,ger,tir,p",
                        "mix,peat,peat,100%,200,50%,FI,50,1,1," + ofRecipe + ",1")
                .file("inputs.csv", INPUTS, "mix,diesel,1,l,distribution,1,1," + ofOutbound + ",1");

        expect(GrowingMediaRequirement.COMPANY_DATA_QUALITY, verdict);
    }

    @ParameterizedTest
    @CsvSource({"3,PASS", "4,FAIL", "'',NOT_CHECKED"})
    void theStudyIsRatedThreeOrBetter(String precision, Finding.Verdict verdict) throws IOException, Unreadable {
        datasets("ter,ger,tir,p,valid_until", "peat,m3,3,3,3,%s,2022,26".formatted(precision));
        input.file("study.csv", STUDY, "mix,published,2026-01-01");

        expect(GrowingMediaRequirement.STUDY_QUALITY, verdict);
    }

    @ParameterizedTest
    @CsvSource({"other,PASS", "'',NOT_CHECKED", "ef,FAIL"})
    void everyDatasetSaysThatItIsNoEfDataset(String ofLime, Finding.Verdict verdict) throws IOException, Unreadable {
        datasets("compliance", "peat,m3,other,26", "lime,kg,%s,0.5".formatted(ofLime));
        input.file("additives.csv", "product,item,kg_m3", "mix,lime,1");

        expect(GrowingMediaRequirement.SECONDARY_DATA, verdict);
    }

    @Test
    void anUnlikelyMixingLossEarnsNoPass() throws IOException, Unreadable {
        input.file("mixes.csv", MIXES, "mix,potting,300,50%,0");
        expect(GrowingMediaRequirement.MIX, PASS);

        input.file("mixes.csv", MIXES, "mix,potting,301,50%,0");
        expect(GrowingMediaRequirement.MIX, NOT_CHECKED);
        assertThat(input.calculate().problems()).containsExactly("warning large-mixing-loss mixes.csv C2");
    }

    @ParameterizedTest
    @CsvSource({
        "2024,2025,,PASS",
        "2025,2025,,PASS",
        "2023,2025,,FAIL",
        "2026,2025,,FAIL",
        "2024,,2025,PASS",
        "2023,,2025,FAIL",
        "2024,,,NOT_CHECKED"
    })
    void aPeatSitesYearsLeadUpToTheStudys(
            int last, @Nullable String reference, @Nullable String ofJob, Finding.Verdict verdict)
            throws IOException, Unreadable {
        bog(last);
        if (reference != null) {
            input.file("study.csv", STUDY, "*,reference-year," + reference);
        }
        if (ofJob != null) {
            input.set("year", ofJob);
        }

        expect(GrowingMediaRequirement.PEAT, verdict);
    }

    @Test
    void twoSitesYearsMustNotLieFarApart() throws IOException, Unreadable {
        bog(2024);
        fiveYears("peat-sites-fen.csv", 2022, SITES, "fen,@,boreal,1,0,200,50%,forest");
        fiveYears("outputs-fen.csv", 2022, OUTPUTS, "fen,milled,1000,m3,@");

        expect(GrowingMediaRequirement.PEAT, FAIL, "fen", "2022");
    }

    @Test
    void oneModelledSiteDoesNotCoverAnotherThatHasOnlyFuel() throws IOException, Unreadable {
        bog(2024);
        input.set("year", "2025")
                .file("outputs-fen.csv", "activity,item,amount,unit", "fen,milled,1000,m3")
                .file("inputs.csv", "activity,item,amount,unit", "fen,diesel,400,l");

        expect(GrowingMediaRequirement.PEAT, FAIL, "fen");
    }

    @Test
    void aSiteHasItsEnergyInEveryYear() throws IOException, Unreadable {
        bog(2024);
        fiveYears("inputs.csv", 2024, "activity,item,amount,unit,year", "bog,diesel,400,l,@");
        expect(GrowingMediaRequirement.PEAT_HARVESTING, PASS);

        input.file("inputs.csv", "activity,item,amount,unit,year", "bog,diesel,400,l,2024");
        expect(GrowingMediaRequirement.PEAT_HARVESTING, NOT_CHECKED, "2020, 2021, 2022, 2023");
    }

    @Test
    void everyModelledCoirHasItsPlaces() throws IOException, Unreadable {
        input.file("constituents.csv", CONSTITUENTS, "mix,pith,coir,100%,200,50%,LK,")
                .file(
                        "coir.csv",
                        "activity,part,item,grown_in,processed_in,buffering,fibre_price,pith_price",
                        "mill,pith,husk,LK,LK,none,4,1")
                .file("outputs.csv", "activity,item,amount,unit", "mill,pith,100,kg");
        expect(GrowingMediaRequirement.COIR, PASS);

        input.file("outputs-more.csv", "activity,item,amount,unit", "shed,pith,900,kg")
                .file("inputs.csv", "activity,item,amount,unit", "shed,husk,900,kg");
        expect(GrowingMediaRequirement.COIR, NOT_CHECKED, "shed");
    }

    @Test
    void aBillOfMaterialsCoversTheDryMassWithoutWaterOrPallets() throws IOException, Unreadable {
        input.file("mixes.csv", "product,application,density_kg_m3,moisture,mass_bill", "mix,slabs,70,0,yes")
                .file("constituents.csv", CONSTITUENTS)
                .file("inputs.csv", "activity,item,amount,unit", "mix,lime,70,kg");
        expect(GrowingMediaRequirement.MASS_BALANCE, PASS);
        expect(GrowingMediaRequirement.PRIMARY_RECIPE, PASS);

        input.climate("lime,kg,0.5", "husk,kg,0.2", "water,kg,0")
                .file("roles.csv", "role,dataset")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,stage",
                        "mix,lime,69,kg,",
                        "mix,water,50,kg,",
                        "mix,husk,20,kg,distribution");
        expect(GrowingMediaRequirement.MASS_BALANCE, FAIL, "69 kg");
        expect(GrowingMediaRequirement.PRIMARY_RECIPE, FAIL);
    }

    @Test
    void anInputMayNotBeCutOff() throws IOException, Unreadable {
        input.file("inputs.csv", "activity,item,amount,unit,cut_off", "mix,lime,0.001,kg,small");

        expect(GrowingMediaRequirement.OTHER_CONSTITUENTS, FAIL, "cut_off");
    }

    @Test
    void emissionsInUseNeedTheContentsOfEveryAdditive() throws IOException, Unreadable {
        input.file("additives.csv", "product,item,kg_m3,limestone", "mix,lime,4,100%", "mix,husk,1,0");
        expect(GrowingMediaRequirement.USE, PASS);

        input.file("additives.csv", "product,item,kg_m3,limestone", "mix,lime,4,100%", "mix,husk,1,");
        expect(GrowingMediaRequirement.USE, NOT_CHECKED, "husk");
    }

    @Test
    void verificationNeedsAVerifierAndAStatement() throws IOException, Unreadable {
        input.file("study.csv", STUDY, "mix,verifier,A. Reviewer");
        expect(GrowingMediaRequirement.VERIFICATION, NOT_CHECKED);

        input.file("study.csv", STUDY, "mix,verifier,A. Reviewer", "mix,validation-statement,Valid");
        expect(GrowingMediaRequirement.VERIFICATION, PASS);
        expect(GrowingMediaRequirement.VALIDITY, NOT_CHECKED);
    }

    /** The mix has 26 kg CO2 eq, which EF 3.1 makes 26 / 7553 x 21.06% = 0.000725 Pt. */
    @ParameterizedTest
    @CsvSource({
        "2023-06-01,0.000691,23.64,PASS,2026-06-01",
        "2023-05-31,0.000725,26,FAIL,2026-05-31",
        "2025-01-01,0.000690,26,FAIL,single_score",
        "2025-01-01,0.000725,23.63,FAIL,climate_change",
        "2025-01-01,0.1,99,PASS,2028-01-01"
    })
    void aValidationLastsThreeYearsUnlessResultsWorsen(
            String issued, String score, String climate, Finding.Verdict verdict, String words)
            throws IOException, Unreadable {
        input.file(
                        "study.csv",
                        STUDY,
                        "mix,verifier,A. Reviewer",
                        "mix,validation-statement,Valid",
                        "mix,published,2026-06-01")
                .file(
                        "validated-results.csv",
                        "product,issued,single_score,climate_change",
                        String.join(",", "mix", issued, score, climate));

        expect(GrowingMediaRequirement.VALIDITY, verdict, words);
        expect(GrowingMediaRequirement.VERIFICATION, verdict);
    }

    @ParameterizedTest
    @CsvSource({"film,PASS", "lime,FAIL"})
    void allPackagingHasAnEndOfLife(String label, Finding.Verdict verdict) throws IOException, Unreadable {
        input.file("materials.csv", "material,virgin,disposal", "film,lime,husk")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,fate",
                        "mix,film,2,kg,packaging",
                        "mix,%s,1,g,packaging".formatted(label));

        expect(GrowingMediaRequirement.PACKAGING, verdict);
    }

    @Test
    void constituentsAndAdditivesAreAllBroughtToTheFactory() throws IOException, Unreadable {
        input.file("additives.csv", "product,item,kg_m3", "mix,lime,4")
                .file("transport.csv", "activity,mode,km,item", "mix,truck,500,peat");
        expect(GrowingMediaRequirement.INBOUND_TRANSPORT, Finding.Verdict.FAIL, "2.0% of the mass (lime, 4 kg)");

        input.file("transport-lime.csv", "activity,mode,km,item", "mix,truck,50,lime");
        expect(GrowingMediaRequirement.INBOUND_TRANSPORT, Finding.Verdict.PASS);
    }

    @Test
    void aFillerOrAZeroEarnsNoPass() throws IOException, Unreadable {
        input.file("constituents.csv", CONSTITUENTS, "mix,peat,peat,100%,200,50%,FI,0")
                .file("transport.csv", "activity,mode,km,item", "mix,truck,0,peat");
        expect(GrowingMediaRequirement.USE, Finding.Verdict.FAIL, "carbon content of 0");
        expect(GrowingMediaRequirement.INBOUND_TRANSPORT, Finding.Verdict.FAIL, "peat, 200 kg");

        bog(2024);
        fiveYears("peat-sites.csv", 2024, SITES, "bog,@,boreal,1,0,200,50%,tbd");
        fiveYears("inputs.csv", 2024, OUTPUTS, "bog,diesel,0,l,@");
        input.file("transport.csv", "activity,mode,km");
        expect(GrowingMediaRequirement.PEAT, Finding.Verdict.FAIL, "land_history");
        expect(GrowingMediaRequirement.PEAT_HARVESTING, Finding.Verdict.NOT_CHECKED);
    }

    @Test
    void aSitesFuelServesAllItsTypesOfPeat() throws IOException, Unreadable {
        bog(2024);
        fiveYears(
                "peat-sites.csv",
                2024,
                SITES + ",for",
                "bog,@,boreal,3,0,200,50%,forest,milled",
                "bog,@,boreal,1,0,200,50%,forest,black");
        fiveYears("outputs.csv", 2024, OUTPUTS, "bog,milled,1000,m3,@", "bog,black,1000,m3,@");
        fiveYears("inputs.csv", 2024, OUTPUTS, "bog,diesel,100,l,@");

        expect(GrowingMediaRequirement.PEAT_HARVESTING, Finding.Verdict.PASS);
    }
}
