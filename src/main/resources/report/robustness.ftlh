<#import "layout.ftlh" as l>
<#if confidential><h2>Robustness</h2></#if>
<#if !confidential && intervals.rows?size gt 0><p>${simulation}</p><@l.grid intervals/></#if>
<#if discloses && scenarios.rows?size gt 0><p>These scenarios move the result:</p><@l.grid scenarios/></#if>
<#if discloses && influences.rows?size gt 0><p>These ${confidential?then("variables and rows", "variables")} move ${score} most<#if !confidential>. Annex II also lists the rows that do</#if>:</p><@l.grid influences/>
<#elseif confidential><p class="soft">No sensitivity analysis was made.</p></#if>
<#if !discloses && scenarios.rows?size + influences.rows?size gt 0><p>Annex II has the sensitivity analysis, and any scenarios.</p></#if>
