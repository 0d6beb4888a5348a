<#import "layout.ftlh" as l>
<#macro card number text kind=""><div class="card<#if number gt 0> ${kind}</#if>"><b>${number}</b>${text}</div></#macro>
<#macro column key title figure=false><th data-key="${key}"<#if figure> class="figure"</#if>><button>${title}</button></th></#macro>
<#macro chart id title><section id="${id}-section"><h3>${title}</h3><div id="${id}" class="chart"></div></section></#macro>
<#function products count><#return count + (count == 1)?then(" product", " products")></#function>
<#macro cause of>
<li><b class="${of.error?then("error wraps", "")}">${of.title}</b>
<span class="soft"><#if of.holds == 0>Holds no product back.<#elseif of.frees == 0>One of several causes that hold ${products(of.holds)} back.<#else>Frees ${products(of.frees)}<#if of.holds gt of.frees>, and is one of several causes for ${of.holds - of.frees} more</#if>.</#if></span>
<#list of.steps as step><details<#if step?is_first && of.holds gt 0> open</#if>><summary><#if step.value != "">“${step.value}”, </#if>${step.where}<#if step.holds gt 0> <span class="soft">· ${products(step.holds)}</span></#if></summary><p>${step.message}</p></details></#list>
<#if of.more gt 0><p class="soft note">And ${of.more} more like these.</p></#if></li>
</#macro>
<@l.page (company == "")?then("Footprint", company) + ": " + job>
<p class="soft">Environmental footprint, job ${job}. ${method}.</p>
<h1>${(company == "")?then("The portfolio", company)}</h1>
<nav class="screen"><a href="#results">Results</a> <a href="#to-do">To do</a> <a href="#all">All products</a> <a href="../results.xlsx">Workbook</a><#if counts.hasRound> <a href="../round.xlsx">Supplier round</a></#if></nav>
<#if counts.illustrative><p class="banner">Illustrative: these results rest on made-up data and say nothing of real products.</p></#if>
<div class="cards">
<div class="card wide-card"><b id="total-climate"></b><span id="total-climate-text"></span></div><div class="card wide-card"><b id="total-score"></b><span id="total-score-text"></span></div>
<@card counts.complete "complete"/><@card counts.incomplete "incomplete" "doubt"/><@card counts.withheld "withheld" "bad"/>
</div>
<#if counts.withheld + counts.unsold gt 0><p class="soft">The totals and charts leave out <#if counts.withheld gt 0>${products(counts.withheld)} with no result</#if><#if counts.withheld gt 0 && counts.unsold gt 0>, and </#if><#if counts.unsold gt 0>${products(counts.unsold)} with no row in the sales table</#if>. <a href="#to-do">See what to do.</a></p></#if>

<div id="results">
<h2>Results</h2>
<p><label class="screen">Show <select id="score"></select></label><span id="basis" class="soft"></span></p>
<div class="pairs">
<@chart "largest-products" "Largest products"/><@chart "stages" "Life cycle stages"/>
<@chart "purchases" "Largest materials and other purchases"/><@chart "suppliers" "Largest suppliers with their own data"/>
<@chart "categories" "Categories' shares of the single score"/><@chart "trend" "Trend over the kept runs"/>
</div>
</div>

<#if organisation != "">
<h2>The organisation</h2>
<p><a href="product.html#organisation">${organisation}</a></p>
<@l.grid reconciliation "The total is withheld; see the problems."> in <a href="../reconciliation.csv">reconciliation.csv</a></@l.grid>
</#if>

<h2 id="to-do">To do</h2>
<#if toDo?size == 0><p class="soft">Nothing in the input holds a product back.</p><#else>
<ol class="to-do"><#list toDo[0..*6] as each><@cause each/></#list></ol>
<p class="soft"><#if toDo?size gt 6>There are ${toDo?size - 6} more causes. </#if><a href="../problems.csv">problems.csv</a> lists every cell.</p></#if>
<#if unmet.rows?size gt 0><h3>Requirements that are not met</h3>
<@l.grid unmet> in <a href="../findings.csv">findings.csv</a></@l.grid></#if>
<#if counts.hasRound><h3>Suppliers to write to</h3>
<@l.grid round "No answer is awaited."> in <a href="../round.xlsx">round.xlsx</a></@l.grid></#if>
<#if comments.rows?size gt 0><h3>Suppliers' comments</h3>
<@l.grid comments> in <a href="../comments.csv">comments.csv</a></@l.grid></#if>

<#if compared><h2>Changes since the last run</h2>
<@l.grid changes "No result has moved."> in <a href="../movements.csv">movements.csv</a></@l.grid></#if>

<#if scenarios?size gt 0>
<h2>Scenarios, by what they save</h2>
<div class="wide"><table id="ranking">
<thead><tr><th>Scenario</th><th class="figure">Products reached</th><th class="figure">Their mean change in climate change</th><th class="figure">Saved a year, t CO2 eq</th><#if organisation != ""><th class="figure">Of the total climate change</th></#if><th class="figure">Saved a year, Pt</th><th></th></tr></thead>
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

<h2 id="all">All products</h2>
<p class="screen"><input id="search" type="search" placeholder="Search by id, name, rules or status" aria-label="Search the products"></p>
<div class="wide"><table>
<thead><tr>
<@column "id" "Product"/><@column "name" "Name"/><@column "per" "Per"/><@column "rules" "Rules"/><@column "status" "Status"/>
<@column "climate" "Climate change, kg CO2 eq" true/><@column "perKg" "The same per kg sold" true/><@column "score" "Single score, µPt" true/><@column "dqr" "DQR" true/><@column "failed" "Failed findings" true/>
</tr></thead>
<tbody id="products"></tbody>
</table></div>
<p><span id="range" class="soft"></span> <span class="screen"><button id="previous">Previous</button> <button id="next">Next</button></span></p>
<script src="echarts.min.js"></script>
<script src="common.js"></script>
<script src="method.js"></script>
<script src="charts.js"></script>
<script src="totals.js"></script>
<script src="overview.js"></script>
<script src="portfolio.js"></script>
<script src="index.js"></script>
</@l.page>
