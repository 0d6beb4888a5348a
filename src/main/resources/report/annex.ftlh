<#import "layout.ftlh" as l>
<@l.page title + ": confidential annex" "../" "study">
<p class="soft">Annex II</p>
<h1>${title}</h1>
<p class="banner">Confidential: for the verifier only. It names suppliers and gives the recipe.</p>
<h2>Suppliers</h2>
<@l.grid suppliers/>
<h2>Findings</h2>
<@l.grid findings/>
<h2>Data most worth improving</h2>
<@l.grid improvements/>
<!-- robustness -->
<h2>Allocation factors</h2>
<@l.grid shares/>
<h2>Activity data and direct flows, per ${per}</h2>
<@l.grid rows>; <code>footprint explain</code> shows any of them</@l.grid>
</@l.page>
