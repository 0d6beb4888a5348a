# ADEME's Agribalyse results, per kg. Their single score is in millipoints.

# The summary: foods on the consumer's plate.
- table: datasets
  columns: {dataset: Code AGB, name: LCI Name, alias: Nom du Produit en Français}
  values: {unit: kg, location: FR, boundary: consumer, database: Agribalyse}
  scale: &millipoints {single_score: 0.001}
  figures: &figures
    single_score: [Score unique EF, Score unique EF3.1]
    climate_change: Changement climatique
    climate_change_fossil: Changement climatique - émissions fossiles
    climate_change_biogenic: Changement climatique - émissions biogéniques
    climate_change_land_use: Changement climatique - émissions liées au changement d'affectation des sols
    ozone_depletion: Appauvrissement de la couche d'ozone
    human_toxicity_cancer: Effets toxicologiques sur la santé humaine - substances cancérogènes
    human_toxicity_non_cancer: Effets toxicologiques sur la santé humaine - substances non-cancérogènes
    particulate_matter: [Particules fines, Particules]
    ionising_radiation: Rayonnements ionisants
    photochemical_ozone_formation: Formation photochimique d'ozone
    acidification: Acidification terrestre et eaux douces
    eutrophication_terrestrial: [Eutrophisation terrestre, Eutrophisation terreste]
    eutrophication_freshwater: Eutrophisation eaux douces
    eutrophication_marine: Eutrophisation marine
    ecotoxicity_freshwater: Écotoxicité pour écosystèmes aquatiques d'eau douce
    land_use: Utilisation du sol
    water_use: Épuisement des ressources eau
    resource_use_minerals_metals: Épuisement des ressources minéraux
    resource_use_fossils: Épuisement des ressources énergétiques
  optional: &lacking [climate_change_fossil, climate_change_biogenic, climate_change_land_use, ozone_depletion, human_toxicity_cancer,
    human_toxicity_non_cancer, particulate_matter, ionising_radiation, photochemical_ozone_formation, acidification,
    eutrophication_terrestrial, eutrophication_freshwater, eutrophication_marine, ecotoxicity_freshwater, land_use, water_use,
    resource_use_minerals_metals, resource_use_fossils]

# By stage: the same foods after farming and processing, without packaging or transport.
- table: datasets
  values: {dataset: "{Code AGB}-gate", name: "{LCI Name}, at the factory gate", unit: kg, location: FR, database: Agribalyse}
  scale: *millipoints
  figures: *figures
  optional: *lacking
  parts: [Agriculture, Transformation]

# By ingredient: what one ingredient brings to one kg of a food. The remainder row holds the later stages.
- table: datasets
  values: {dataset: "{Ciqual AGB} {Ingredients}", name: "{Ingredients} in one kg of {LCI Name}", unit: kg, location: FR,
    database: Agribalyse by ingredient}
  skip: {Ingredients: Autres étapes}
  scale: *millipoints
  figures: *figures
  optional: *lacking

# Farm products at the farm gate.
- table: datasets
  header-rows: 2
  columns: {dataset: LCI Name, alias: Nom du Produit en Français}
  needs: [Type de production]
  values: {unit: kg, database: Agribalyse}
  scale: *millipoints
  figures: *figures
  optional: *lacking
