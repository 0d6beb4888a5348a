<#import "layout.ftlh" as l>
<@l.document title + ": confidential annex">
<p class="soft">Annex II</p>
<h1>${title}</h1>
<p class="banner">Confidential: for the verifier only. It names suppliers and gives the recipe.</p>
<#if note != ""><p class="banner">${note}</p></#if>
<#if recipeRisk != ""><p class="banner">Before you publish the study report: ${recipeRisk}</p></#if>
<@l.headlines headlines/>
<h2>Findings</h2>
<@l.grid findings/>
<h2>Most relevant processes and flows</h2>
<@l.bars climateChart/>
<@l.bars scoreChart/>
<@l.grid hotspots "None can be named, as the single score is unknown."/>
<p class="soft note">${l.rankedApart}</p>
<#if hidesInformation><h2>Additional information</h2><@l.grid additional/></#if>
<#if discloses><h2>Suppliers</h2><@l.grid suppliers/></#if>
<h2>Secondary datasets</h2>
<@l.grid datasets/>
<#if proxies.rows?size gt 0><h3>Proxies, and datasets not known to be EF-compliant</h3><@l.grid proxies/></#if>
<#if gapList.rows?size gt 0><h3>Their gaps</h3><@l.grid gapList/></#if>
<#if roleGaps.rows?size gt 0><h3>These roles and items have no dataset</h3><@l.grid roleGaps/></#if>
<#if terms.rows?size gt 0><h3>The terms of the circular footprint formula</h3><@l.grid terms/></#if>
<h2>Data quality</h2>
<@l.grid ratings "No process can be rated, as the single score is unknown."/>
<h3>Data most worth improving</h3>
<@l.grid improvements/>
<h3>The data needs matrix</h3>
<@l.grid matrix/>
<!-- robustness -->
<h2>Allocation factors</h2>
<@l.grid shares/>
<h2>Activity data and direct flows, per ${per}</h2>
<@l.grid rows>; <code>footprint explain</code> shows any of them</@l.grid>
</@l.document>
