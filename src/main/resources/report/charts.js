// The plots of one product.
'use strict';

footprint.charts = (() => {
  const { figure, percent } = footprint;
  const COLOURS = { 'raw-materials': '#0072b2', manufacturing: '#e69f00', distribution: '#009e73', use: '#cc79a7', 'end-of-life': '#56b4e9', corporate: '#777777' };
  const drawn = [];
  window.addEventListener('resize', () => drawn.forEach((chart) => chart.resize()));
  window.addEventListener('beforeprint', () => drawn.forEach((chart) => chart.resize()));

  function plot(id, option) {
    const chart = echarts.init(document.getElementById(id), null, { renderer: 'svg' });
    // Rich-text tooltips are drawn, never parsed as HTML.
    chart.setOption({ animation: false, textStyle: { fontFamily: 'system-ui, sans-serif' }, ...option, tooltip: { renderMode: 'richText', ...option.tooltip } });
    drawn.push(chart);
  }

  const bars = (categories, name, formatter) => ({
    grid: { left: 240, right: 70, top: 36, bottom: 50 },
    yAxis: { type: 'category', inverse: true, data: categories.map((category) => category.title), axisTick: { show: false } },
    xAxis: { type: 'value', name, nameLocation: 'middle', nameGap: 28, axisLabel: { formatter } },
  });

  return {
    stages(product, categories) {
      const stages = Object.entries(product.stages);
      const whole = (category) => stages.reduce((sum, [, scores]) => sum + Math.abs(scores[category.index]), 0);
      const option = bars(categories, 'Share of the category (credits to the left)', (share) => `${Math.round(100 * share)}%`);
      option.xAxis.max = 1;
      plot('stages', {
        ...option,
        legend: { top: 0 },
        tooltip: { trigger: 'axis', valueFormatter: percent },
        series: stages.map(([name, scores]) => ({
          name, type: 'bar', stack: 'all', color: COLOURS[name], data: categories.map((category) => (whole(category) ? scores[category.index] / whole(category) : null)),
        })),
      });
    },

    profile(product, categories) {
      const points = (category) => (product.total[category.index] === null ? null : footprint.scale * category.points * product.total[category.index]);
      const sorted = [...categories].sort((a, b) => points(b) - points(a));
      plot('profile', {
        ...bars(sorted, `Weighted result, ${footprint.points} per ${product.per}`, (value) => value.toLocaleString('en')),
        tooltip: { trigger: 'axis', valueFormatter: figure },
        series: [{
          type: 'bar',
          label: { show: true, position: 'right', formatter: (bar) => figure(bar.value) },
          data: sorted.map((category) => ({ value: points(category), itemStyle: { color: points(category) < 0 ? '#d55e00' : '#0072b2' } })),
        }],
      });
    },

    chain(product) {
      const flows = product.chain;
      // Braces would be read as the library's own mark-up.
      const label = (index) => `${flows[index].name.replace(/[{}]/g, '').replace(/^(.{21}).{2,}$/su, '$1…')}  ${percent(flows[index].share)}`;
      const colour = (flow) => (flow.parent < 0 ? '#1c2529' : COLOURS[flow.stage]);
      const leaves = flows.filter((flow, index) => !flows.some((other) => other.parent === index)).length;
      document.getElementById('chain').style.height = `${Math.max(300, 30 * leaves + 160)}px`;
      plot('chain', {
        tooltip: { formatter: (item) => (item.dataType === 'node' ? flows[item.name].name.replace(/[{}]/g, '') : '') },
        series: [{
          type: 'sankey', left: 8, right: 230, top: 16, bottom: 16, nodeAlign: 'left', nodeGap: 16, nodeWidth: 12, layoutIterations: 0, draggable: false,
          label: { formatter: (node) => label(node.name), fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3, color: '#1c2529' },
          lineStyle: { color: 'target', opacity: 0.25 },
          data: flows.map((flow, index) => ({ name: String(index), itemStyle: { color: colour(flow) }, label: { show: flow.parent >= 0 } })),
          links: flows.flatMap((flow, index) => (flow.parent < 0 ? [] : [{ source: String(flow.parent), target: String(index), value: flow.share }])),
        }],
      });
    },

    interval(product, categories) {
      const relative = (category) => (product.margins[category.index] === null || !product.total[category.index] ? null : product.margins[category.index] / Math.abs(product.total[category.index]));
      plot('interval', {
        ...bars(categories, '95% interval around the result, from sampling alone', (share) => `${share > 0 ? '+' : ''}${+(100 * share).toFixed(1)}%`),
        series: [-1, 1].map((side) => ({
          type: 'bar', stack: 'both', color: '#56b4e9', barWidth: 8,
          label: { show: side > 0, position: 'right', formatter: (bar) => `±${percent(bar.value)}` },
          data: categories.map((category) => (relative(category) === null ? null : side * relative(category))),
        })),
      });
    },
  };
})();
