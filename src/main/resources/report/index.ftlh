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
