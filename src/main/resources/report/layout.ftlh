<#macro head title>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="connect-src 'none'; object-src 'none'">
<title>${title}</title>
<link rel="icon" href="data:,">
</#macro>

<#-- A page of the report, which loads its styles and scripts from the files beside it. -->
<#macro page title>
<!DOCTYPE html>
<html lang="en">
<head>
<@head title/>
<link rel="stylesheet" href="document.css">
<link rel="stylesheet" href="style.css">
</head>
<body>
<#nested>
</body>
</html>
</#macro>

<#-- A page that is sent on its own or made into a PDF. It loads nothing and has no script. -->
<#assign rankedApart = "Where use makes over half of a category, it is ranked apart, and the other shares are of the rest (PEF method, 6.3).">

<#macro document title language="en">
<!DOCTYPE html>
<html lang="${language}">
<head>
<@head title/>
<style>${styleSheet?no_esc}</style>
</head>
<body class="document">
<#nested>
</body>
</html>
</#macro>

<#-- A chart of plain boxes, which a mail program and a PDF show too. -->
<#macro bars of>
<#if of.rows?size gt 0><div class="figure-box"><p class="caption">${of.caption}</p>
<#if of.legend?size gt 0><p class="note"><#list of.legend as name><span class="key ${name}"></span> ${name} </#list></p></#if>
<table class="bar-chart"><#list of.rows as row><tr><td class="name">${row.name}</td><td><div class="track"><#list row.parts as part><div class="part ${part.kind}" style="left: ${part.from?string["0.0"]}%; width: ${part.width?string["0.0"]}%"></div></#list></div></td><td class="figure">${row.label}</td></tr>
</#list></table></div></#if>
</#macro>

<#-- A result's main figures. The first is the result itself, and the others are the same for other amounts. -->
<#macro headlines all>
<table class="headline"><tr><#list all as each><td><span class="soft">Per ${each.per}</span><b>${each.climate} <span class="unit">${each.climateUnit}</span></b>Single score <#if each.score == "–">unknown<#else>${each.score} ${each.points}</#if></td></#list></tr></table>
</#macro>

<#macro grid of empty="None.">
<#if of.rows?size == 0><p class="soft">${empty}</p><#else>
<div class="wide"><table>
<thead><tr><#list of.header as title><th<#if of.isFigure(title?index)> class="figure"</#if>>${title?remove_beginning("#")}</th></#list></tr></thead>
<tbody><#list of.rows as row><tr><#list row as cell><td class="<#if of.isFigure(cell?index)>figure<#elseif cell?is_first>${{"Not met": "fail", "Not checked": "not-checked", "Met": "pass"}[cell]!""}</#if>">${cell}</td></#list></tr>
</#list></tbody>
</table></div>
<#if of.more gt 0><p class="soft">And ${of.more} more<#nested>.</p></#if>
</#if>
</#macro>
