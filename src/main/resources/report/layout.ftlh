<#macro page title root="" class="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="connect-src 'none'; object-src 'none'">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}style.css">
</head>
<body class="${class}">
<#nested>
</body>
</html>
</#macro>

<#macro grid of empty="None.">
<#if of.rows?size == 0><p class="soft">${empty}</p><#else>
<div class="wide"><table>
<thead><tr><#list of.header as title><th<#if of.isFigure(title?index)> class="figure"</#if>>${title?remove_beginning("#")}</th></#list></tr></thead>
<tbody><#list of.rows as row><tr><#list row as cell><td class="<#if of.isFigure(cell?index)>figure<#elseif cell?is_first && ["error", "warning", "fail", "not-checked", "pass"]?seq_contains(cell)>${cell}</#if>">${cell}</td></#list></tr>
</#list></tbody>
</table></div>
<#if of.more gt 0><p class="soft">And ${of.more} more<#nested>.</p></#if>
</#if>
</#macro>
