<#import "layout.ftlh" as l>
<#macro card number text bad=false><div class="card<#if bad && number gt 0> bad</#if>"><b>${number}</b>${text}</div></#macro>
<#macro column key title figure=false><th data-key="${key}"<#if figure> class="figure"</#if>><button>${title}</button></th></#macro>
<@l.page "Footprint: " + job>
<h1>Environmental footprint: ${job}</h1>
<p class="soft">${method}. <a href="../results.xlsx">All results as a workbook</a></p>
<#if illustrative><p class="banner">Illustrative: these results rest on made-up data and say nothing of real products.</p></#if>
<div class="cards">
<@card products "products"/><@card withheld "withheld" true/><@card errors "errors in the input" true/><@card moved "products moved"/><@card awaited "answers awaited" true/><@card failed "failed findings" true/>
</div>

<h2>What needs attention</h2>
<h3>Problems</h3>
<@l.grid problems "The input has no errors or warnings."> in <a href="../problems.csv">problems.csv</a></@l.grid>
<h3>Changes since the last run</h3>
<@l.grid changes compared?then("No result has moved.", "There is no earlier run to compare with.")> in <a href="../movements.csv">movements.csv</a></@l.grid>
<h3>Suppliers who have not answered</h3>
<@l.grid unanswered "No answer is awaited."> in <a href="../unanswered.csv">unanswered.csv</a></@l.grid>

<#if organisation != "">
<h2>The organisation</h2>
<p><a href="product.html#organisation">${organisation}</a></p>
<@l.grid reconciliation "The total is withheld; see the problems."> in <a href="../reconciliation.csv">reconciliation.csv</a></@l.grid>
</#if>

<#if scenarios?size gt 0>
<h2>Scenarios, by what they save</h2>
<div class="wide"><table id="ranking">
<thead><tr><th>Scenario</th><th class="figure">Products reached</th><th class="figure">Their mean change in climate change</th><th class="figure">Saved a year, t CO2 eq</th><#if organisation != ""><th class="figure">Of the total</th></#if><th class="figure">Saved a year, Pt</th><th></th></tr></thead>
<tbody><#list scenarios as row><tr><td>${row.name}<#if row.note != ""><br><span class="soft">${row.note}</span></#if></td>
<#if row.withheld><td class="withheld figure">withheld</td><td colspan="${(organisation != "")?then(5, 4)}"></td>
<#else><td class="figure">${row.products}</td><td class="figure">${row.meanChange}</td><td class="figure">${row.tonnes}</td><#if organisation != ""><td class="figure">${row.share}</td></#if><td class="figure">${row.points}</td>
<td class="bars"><div class="bar<#if row.bar lt 0> worse</#if>" style="width: ${row.bar?abs?string["0.0"]}%"></div></td></#if></tr>
</#list></tbody>
</table></div>
<p class="soft">A negative saving is a rise. Each product's page shows its own scenarios, and <a href="../scenario-causes.csv">scenario-causes.csv</a> has their causes.</p>
</#if>
<#if simulation?size gt 0>
<h2>Uncertainty</h2>
<p><#list simulation as sentence>${sentence} </#list>Each product's page shows its intervals, and <a href="../uncertainty.csv">uncertainty.csv</a> has them all.</p>
</#if>

<h2>Portfolio</h2>
<p class="screen"><input id="search" type="search" placeholder="Search by id, name, rules or status" aria-label="Search the products"></p>
<table>
<thead><tr>
<@column "id" "Product"/><@column "name" "Name"/><@column "per" "Per"/><@column "rules" "Rules"/><@column "status" "Status"/>
<@column "climate" "Climate, kg CO2 eq" true/><@column "score" "Single score, µPt" true/><@column "dqr" "DQR" true/><@column "failed" "Failed findings" true/>
</tr></thead>
<tbody id="products"></tbody>
</table>
<p><span id="range" class="soft"></span> <span class="screen"><button id="previous">Previous</button> <button id="next">Next</button></span></p>
<script src="common.js"></script>
<script src="portfolio.js"></script>
<script src="index.js"></script>
</@l.page>
