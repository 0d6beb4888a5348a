<#import "layout.ftlh" as l>
<@l.document "Bundle for verification">
<p class="soft">Footprint ${program}. ${method}.</p>
<h1>Bundle for verification</h1>
<p class="banner">Confidential: the annexes, the workbook and the input files name suppliers and give recipes.</p>
<table>
<thead><tr><th>Study of</th><th>Per</th><th class="figure">Climate change, kg CO2 eq</th><th>Status</th><th>Report</th><th>Confidential annex</th></tr></thead>
<tbody><#list subjects as subject><#assign path = "studies/" + subject.study?url("UTF-8")><tr><td>${subject.title}</td><td>${subject.per}</td><td class="figure">${subject.climate}</td><td class="${subject.status}">${subject.status}</td>
<td><a href="${path}.html">HTML</a>, <a href="${path}.pdf">PDF</a></td><td><a href="${path}.confidential.html">HTML</a>, <a href="${path}.confidential.pdf">PDF</a></td></tr>
</#list></tbody>
</table>
<h2>Follow the calculation in Excel</h2>
<p><a href="calculation.xlsx">calculation.xlsx</a> adds each result up with live formulas. Blue figures are given, and black ones are worked out. Change a blue one, and the result follows.</p>
<table>
<tr><th>amounts</th><td>What each activity takes or emits for one unit, with the cell and the rule that it comes from. Each line multiplies that by the units needed, which the lines above it give.</td></tr>
<tr><th>factors</th><td>The impacts of one unit of each secondary dataset and elementary flow.</td></tr>
<tr><th>impacts</th><td>The amount of each dataset and flow in each stage, times its factors.</td></tr>
<tr><th>results</th><td>The sums by stage, the single score, and whether each agrees with the published figure.</td></tr>
</table>
<h2>Recalculate everything</h2>
<p>With Footprint on any computer, <code>footprint verify ZIP --background FOLDER</code> runs the input files of this bundle again, and says whether every figure in it agrees.</p>
<p>Background data may be licensed, so they are not included. The folder must hold your own copy of each of these files. They are found by their content, under any name.</p>
<@l.grid referred "None: the study needs no file from outside this bundle."/>
<h2>Input files</h2>
<p>They are the company's own, unchanged. They may also have rows of other products, whose other files are not included.</p>
<@l.grid sources> in manifest.csv</@l.grid>
<h2>Settings</h2>
<@l.grid settings/>
</@l.document>
