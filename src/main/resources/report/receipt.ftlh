<#import "layout.ftlh" as l>
<@l.document title language>
<h1 class="small">${title}</h1>
<p class="banner<#if accepted> good</#if>"><b>${verdict}</b></p>
<#list general as remark><p class="fail wraps">${remark}</p></#list>
<table class="dense receipt">
<thead><tr><#list titles as text><th>${text}</th></#list></tr></thead>
<tbody><#list lines as line><tr<#if line.remarks != ""> class="marked"</#if>><td>${line.question}</td><td>${line.answer}</td><td<#if line.wrong> class="fail wraps"</#if>>${line.remarks}</td></tr>
</#list></tbody>
</table>
<#list closing as line><p class="soft note">${line}</p></#list>
</@l.document>
