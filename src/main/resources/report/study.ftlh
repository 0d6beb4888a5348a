<#import "layout.ftlh" as l>
<#-- The order is that of Annex E of the PEF and OEF methods. -->
<#macro say field><#if (facts[field]!"") == ""><span class="missing">Missing: ${field}</span><#else><span class="text">${facts[field]}</span></#if></#macro>
<#macro facts_of rows><table><#list rows as title, field><tr><th>${title}</th><td><@say field/></td></tr></#list></table></#macro>
<#assign titles = ["Summary", "General", "Goal of the study", "Scope of the study", "Life cycle inventory analysis", "Impact assessment results", "Interpreting the results", "Validation statement"]>
<#macro chapter number><h2 id="e${number}">${number}. ${titles[number - 1]}</h2></#macro>
<@l.document title>
<p class="soft">${kind}</p>
<h1>${title}</h1>
<#if note != ""><p class="banner">${note}</p></#if>
<#if status != "complete"><p class="banner">Incomplete: the data have known gaps; see 4.5.</p></#if>
<#if missing?size gt 0><p class="banner">A draft. The study table still lacks: ${missing?join(", ")}.</p></#if>
<#if !organisation && facts.markets == ""><p class="banner">The markets table names no country of sale for this product.</p></#if>
<@l.headlines headlines/>

<h2>Contents</h2>
<ol><#list titles as text><li><a href="#e${text?counter}">${text}</a></li></#list></ol>
<p>Annex I, technical details. Annex II, confidential, is a separate document.<#if !organisation> Annex III, the aggregated dataset.</#if></p>
<h2>Acronyms</h2>
<p>CFF: circular footprint formula. DQR: data quality rating. EF: Environmental Footprint. GeR, TeR, TiR, P: ratings of geography, technology, time and precision. OEF: Organisation Environmental Footprint. PEF: Product Environmental Footprint.</p>
<h2>Definitions</h2>
<p><b>Characterised:</b> an inventory expressed in one category's unit. <b>Normalised:</b> that, over one person's yearly impact. <b>Process:</b> a secondary dataset, or an activity's direct emissions.
<b>Single score:</b> the sum of the 16 weighted results. <b>Weighted:</b> a normalised result times its category's weight.</p>

<@chapter 1/>
<p><@say "summary"/></p>
<#assign main = headlines[0]>
<p>Per ${per}, climate change is ${main.climate} ${main.climateUnit}, and the single score <#if main.score == "–">is unknown<#else>${main.score} ${main.points}</#if>. ${boundary} ${quality} Chapter 6 has all categories.</p>
<@l.bars categoryChart/>

<@chapter 2/>
<#if organisation><@facts_of {"Organisation": "name", "Sector": "sector", "NACE code": "nace", "Locations": "locations", "Reporting year": "year"}/>
<#else><@facts_of {"Product": "id", "CPA code": "cpa", "Company": "owner", "Location": "location", "Countries of sale": "markets"}/></#if>
<@facts_of {"Date of publication": "published", "Verifier": "verifier"}/>
<p>${label} Annex I lists the requirements that were looked at: ${conformance}.</p>

<@chapter 3/>
<@facts_of {"Intended application": "application", "Limitations": "limitations", "Reasons": "reasons", "Audience": "audience", "Commissioner": "commissioner", "Verifier": "verifier"}/>

<@chapter 4/>
<h3>4.1 ${organisation?then("Reporting unit", intermediate?then("Declared unit", "Functional unit") + " and reference flow")}</h3>
<#if !intermediate><@facts_of {"What": "what", "How much": "how-much", "How well": "how-well", "How long": "how-long"}/></#if>
<#if organisation><p>The results cover the whole reporting interval, of ${facts["months"]!"12"} months.</p><#else><p>${referenceFlow}</p></#if>
<h3>4.2 System boundary</h3>
<#if organisation><@facts_of {"Organisational boundary": "boundary"}/>
<@l.grid sites "No sites are listed."/>
<#if (facts["subset"]!"") != ""><@facts_of {"Subset of the portfolio": "subset", "Reason": "subset-justification"}/></#if>
<#if (facts["downstream-justification"]!"") != ""><@facts_of {"Why downstream is left out": "downstream-justification"}/></#if></#if>
<p>${boundary} <#if discloses>Each stage shows its largest processes, with their situation and option in the data needs matrix. An asterisk marks company-specific data.<#else>Annex II names the processes of each stage.</#if> A dashed stage has no burden.</p>
<table class="boundary"><tr><#list stages as stage, processes><td<#if processes?size == 0> class="outside"</#if>><b>${stage}</b><#list processes as process><p>${process}</p></#list></td></#list></tr></table>
<h3>4.3 Impact categories</h3>
<p>All 16 categories, by the method package: ${method}. Chapter 6 gives their units, and the three parts of climate change.</p>
<h3>4.4 Additional information</h3>
<@facts_of {"Biodiversity": "biodiversity"}/>
<h3>4.5 Assumptions and limitations</h3>
<p><@say "limitations"/></p>
<#if roleGaps.rows?size gt 0><#if discloses><p>These roles and items have no dataset:</p><@l.grid roleGaps/><#else><p>Annex II lists the roles and items that were left out for want of a dataset: ${roleGaps.rows?size + roleGaps.more} in all.</p></#if><p>Apart from them, ${gaps?uncap_first}</p><#else><p>${gaps}</p></#if>
<#if gapList.rows?size gt 0><#if discloses><@l.grid gapList/><#else><p>Annex II lists ${gapList.rows?size + gapList.more} gaps in the secondary datasets.</p></#if></#if>
<#if proxies.rows?size gt 0><p>${proxies.rows?size + proxies.more} of the datasets are proxies, or not known to be EF-compliant<#if !discloses>. Annex II lists them.<#else>:</#if></p><#if discloses><@l.grid proxies/></#if><#else><p>Every dataset is declared EF-compliant.</p></#if>

<@chapter 5/>
<h3>5.1 Screening</h3>
<p><@say "screening"/></p>
<h3>5.2 Modelling choices</h3>
<#list choices as choice><p>${choice}</p></#list>
<#if materials.rows?size gt 0><p>The circular footprint formula has B = 0 and these parameters.<#if intermediate> The results take A = 1, as the product is an intermediate.</#if></p><@l.grid materials/></#if>
<#if discloses && terms.rows?size gt 0><@l.grid terms/></#if>
<#if (facts["capital-goods"]!"") != ""><p class="text">Capital goods: ${facts["capital-goods"]}</p></#if>
<h3>5.3 Multi-functional processes</h3>
<p>${allocation}<#if allocated> Annex II has the factors.</#if></p>
<h3>5.4 Data collection</h3>
<p>Annex II lists the company-specific data, each with its cell. The secondary datasets come from these sources<#if !discloses>, and Annex II names each</#if>:</p>
<@l.grid databases/>
<#if discloses><@l.grid datasets/></#if>
<@l.grid cutOffList "No listed input is cut off."/>
<h3>5.5 Data quality</h3>
<p>${quality} </p>
<#if discloses><@l.grid ratings "No process can be rated, as the single score is unknown."/>
<p>All processes in the data needs matrix:</p>
<@l.grid matrix/><#else><p>Annex II rates the most relevant processes, and places all processes in the data needs matrix.</p></#if>

<@chapter 6/>
<h3>6.1 Results, per ${per}</h3>
<@l.grid results/>
<#if withoutUse.rows?size gt 0><p>Without the use stage, and the use stage alone:</p><@l.grid withoutUse/></#if>
<#if classes.rows?size gt 0><p>Direct and indirect impacts:</p><@l.grid classes/></#if>
<#if parts.rows?size gt 0><p>By the standard's own breakdown:</p><@l.grid parts/></#if>
<h3>6.2 Additional information</h3>
<#if hidesInformation><p>It would give away the recipe, so it stands in Annex II.</p><#else><@l.grid additional/></#if>
<#if defaultA.rows?size gt 0><p>With the default A of the circular footprint formula:</p><@l.grid defaultA/></#if>

<@chapter 7/>
<h3>7.1 Robustness</h3>
<p>${quality} ${robustness}</p>
<!-- robustness -->
<h3>7.2 Most relevant categories, stages, processes and flows</h3>
<@l.bars stageChart/>
<@l.grid discloses?then(hotspots, relevantStages) "None can be named, as the single score is unknown."/>
<p class="soft note">${l.rankedApart}</p>
<#if !discloses><p>The most relevant processes and flows would give away the recipe, so they stand in Annex II.</p></#if>
<h3>7.3 Conclusions and recommendations</h3>
<p><@say "conclusions"/></p>

<@chapter 8/>
<p><@say "validation-statement"/></p>

<h2>Annex I. Technical details</h2>
<h3>Defaults of the method that were used</h3>
<@l.grid defaults/>
<h3>Requirements</h3>
<@l.grid verdicts/>
<#if !organisation><h2>Annex III. Aggregated dataset</h2>
<p>It is a separate file in the ILCD format. Publishing the dataset means publishing this report.</p></#if>
</@l.document>
