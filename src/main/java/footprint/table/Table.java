package footprint.table;

import footprint.method.Indicator;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The input tables. The first column names what a row is about, and a star marks a required one. */
public enum Table {
    PRODUCTS("product* unit* name kind mass_kg reference_amount site group rules"),
    ACTIVITIES(
            "activity* name site own location years allocation justification live_weight_kg animals milking_days weaning_kg final_kg males castrates females"),
    OUTPUTS(
            "activity* item* amount* unit* mass_kg price key share type treatment year period role fat protein substitutes substitutes_amount"),
    INPUTS("activity* item* amount* unit* fate dataset_ter dataset_ger stage class for per year period ter ger tir p"),
    EMISSIONS("activity* flow* amount* unit* compartment location stage class for per year period ter ger tir p"),
    DATASETS("dataset* unit* name location single_score "
            + Indicator.ALL.stream().map(Indicator::column).collect(Collectors.joining(" "))
            + " boundary ter ger tir p valid_until compliance illustrative"),
    SUPPLY("item* from* share* year"),
    SITES("site* name location key key_total stage"),
    POPULATION("item* activity* production* unit* country technology capacity year allocation"),
    QUESTIONS("item* question* table* subject* unit* compartment stage for role type treatment substitutes also"),
    /** Our own form, whose rows are rows of the outputs, inputs and emissions tables. */
    QUESTIONNAIRE(
            "question* answer* unit* fat protein price mass_kg key comment activity* table* subject* year compartment stage for role type treatment substitutes also number questions"),
    MATERIALS("material* virgin*"),
    SALES("product* produced* sold* stock_change turnover unit site year"),
    ORGANISATION("field* value*"),
    /** ADEME's synthese.csv, as published. */
    AGRIBALYSE(
            "Code_AGB* Nom_du_Produit_en_Français* LCI_Name* Score_unique_EF* Changement_climatique* Changement_climatique_émissions_fossiles Changement_climatique_émissions_biogéniques "
                    + "Changement_climatique_émissions_liées_au_changement_d'affectation_des_sols Appauvrissement_de_la_couche_d'ozone Effets_toxicologiques_sur_la_santé_humaine_substances_cancérogènes "
                    + "Effets_toxicologiques_sur_la_santé_humaine_substances_non-cancérogènes Particules_fines Rayonnements_ionisants Formation_photochimique_d'ozone Acidification_terrestre_et_eaux_douces "
                    + "Eutrophisation_terrestre Eutrophisation_eaux_douces Eutrophisation_marine Écotoxicité_pour_écosystèmes_aquatiques_d'eau_douce Utilisation_du_sol Épuisement_des_ressources_eau "
                    + "Épuisement_des_ressources_minéraux Épuisement_des_ressources_énergétiques");

    /** The tables of ours that results are calculated from. The others are only recognised. */
    public static final Set<Table> CALCULATED = Collections.unmodifiableSet(EnumSet.range(PRODUCTS, QUESTIONS));

    private final List<String> columns;
    private final List<String> required;

    Table(String spec) {
        columns = List.of(spec.replace("*", "").split(" "));
        required = columns.stream()
                .filter(column -> (" " + spec).contains(" " + column + "*"))
                .toList();
    }

    public List<String> columns() {
        return columns;
    }

    public List<String> required() {
        return required;
    }
}
