# Carbonfact's open results for textile and footwear processes. They are per kg of output, unless a row names its unit.
- table: datasets
  columns: {dataset: descriptor, name: Activity, unit: Functional unit, p: P_dqr, tir: TiR_dqr, ter: TeR_dqr, ger: GR_dqr}
  optional: [unit, p, tir, ter, ger]
  values: {unit: kg, database: Carbonfact}
  translate:
    unit: {1 kg textile: kg, 1 kg detergent: kg, 1 min ironing: min}
  figures:
    climate_change: GHG
    ozone_depletion: OZD
    human_toxicity_cancer: HTC
    human_toxicity_non_cancer: HTN
    particulate_matter: PMA
    ionising_radiation: IOR
    photochemical_ozone_formation: PCO
    acidification: ACD
    eutrophication_terrestrial: TRE
    eutrophication_freshwater: FWE
    eutrophication_marine: SWE
    ecotoxicity_freshwater: ETF
    land_use: LDU
    water_use: WTU
    resource_use_minerals_metals: MRU
    resource_use_fossils: FRU
