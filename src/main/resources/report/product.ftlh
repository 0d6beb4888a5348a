<#import "layout.ftlh" as l>
<#macro section id title><section id="${id}-section" hidden><h2>${title}</h2><#nested></section></#macro>
<#macro rows id titles><table><thead><tr><#list titles as title><th<#if title?starts_with("#")> class="figure"</#if>>${title?remove_beginning("#")}</th></#list></tr></thead><tbody id="${id}"></tbody></table></#macro>
<@l.page "Product">
<p class="screen"><a href="index.html">← All products</a></p>
<h1 id="title"></h1>
<p id="subtitle" class="soft"></p>
<p id="note-section" class="banner" hidden><span id="note"></span></p>
<div id="cards" class="cards"></div>
<p id="per-unit"></p>
<p id="study-section" class="screen" hidden><a id="study">Study report</a> · <a id="annex">Confidential annex</a></p>
<p id="brief" class="soft screen" hidden>For its study report and full detail, name this product in the job setting <code>detail</code>.</p>
<@section "stages" "Stages by category"><div id="stages" class="chart"></div></@section>
<@section "profile" "Weighted profile"><div id="profile" class="chart"></div></@section>
<@section "chain" "Supply chain"><p><label>Category <select id="chain-score"></select></label></p>
<p class="soft"><span class="chosen-score"></span>: each branch's share of the result. Any credits are left out, so branches may add up to more than their trunk.</p><div id="chain" class="chart"></div>
<div id="tree-part"><h3>Down to the cells: <span class="chosen-score"></span></h3><div id="tree" class="tree"></div></div></@section>
<@section "scenarios" "Scenarios"><div class="wide"><table><thead><tr id="scenarios-head"></tr></thead><tbody id="scenarios"></tbody></table></div>
<div id="waterfall-part"><h3>From the baseline to a scenario</h3><p><label>Scenario <select id="waterfall-scenario"></select></label> <label>Score <select id="waterfall-score"></select></label></p><div id="waterfall" class="chart"></div></div></@section>
<@section "uncertainty" "Uncertainty"><p class="soft">Of <span id="uncertainty-count"></span> Monte Carlo iterations, 95% lie between low and high.</p><p id="uncertainty-note" class="banner"></p>
<@rows "uncertainty", ["Indicator", "Unit", "#Result", "#Low", "#Median", "#High", "#With a stated spread", "Enough iterations"]/></@section>
<@section "sensitivity" "Sensitivity"><p><label>Score <select id="sensitivity-score"></select></label></p><h3>What moves the result most</h3><div id="tornado" class="chart"></div>
<div id="variance-part"><h3>What to measure next</h3><@rows "variance", ["Uncertain figure", "Cell", "#Share of the variance", ""]/></div></@section>
<@section "interval" "Sampling interval"><div id="sampling" class="soft"></div><div id="interval" class="chart"></div></@section>
<@section "results" "Results"><@rows "results", ["Indicator", "Unit", "#Characterised", "#Normalised, person-years", "#Weighted"]/></@section>
<@section "parts" "By the standard's own breakdown"><div class="wide"><table><thead><tr id="parts-head"></tr></thead><tbody id="parts"></tbody></table></div></@section>
<@section "hotspots" "Most relevant processes"><@rows "hotspots", ["Category", "Stage", "Process", "#Share of the category"]/></@section>
<@section "additional" "Additional information"><@rows "additional", ["Information", "#Value", "Unit", "Note"]/></@section>
<@section "findings" "Findings"><@rows "findings", ["Verdict", "Rule", "Requirement", "Finding"]/></@section>
<script src="echarts.min.js"></script>
<script src="common.js"></script>
<script src="method.js"></script>
<script src="charts.js"></script>
<script src="whatif.js"></script>
<script src="tree.js"></script>
<script src="product.js"></script>
</@l.page>
