<#import "layout.ftlh" as l>
<@l.document sheets[0].title>
<#list sheets as sheet><div class="dense"<#if !sheet?is_first> style="page-break-before: always"</#if>>
<p class="soft">Environmental footprint<#if sheet.owner != ""> · ${sheet.owner}</#if></p>
<h1>${sheet.title}</h1>
<#if sheet.description != ""><p>${sheet.description}</p></#if>
<p>${sheet.scope}</p>
<#if sheet.cautions?size gt 0><p class="banner">${sheet.cautions?join(" ")}</p></#if>
<@l.headlines sheet.headlines/>
<@l.bars sheet.stages/>
<p class="caption">All impact categories</p>
<@l.grid sheet.results/>
<#list sheet.facts as fact><p class="soft note">${fact}</p></#list>
</div></#list>
</@l.document>
