// The report's plots.
'use strict';

footprint.charts = (() => {
  const { figure, percent } = footprint;
  const COLOURS = { 'raw-materials': '#0072b2', manufacturing: '#e69f00', distribution: '#009e73', use: '#cc79a7', 'end-of-life': '#56b4e9', corporate: '#777777' };
  const drawn = new Set();
  window.addEventListener('resize', () => drawn.forEach((chart) => chart.resize()));
  window.addEventListener('beforeprint', () => drawn.forEach((chart) => chart.resize()));

  function plot(id, option) {
    const element = document.getElementById(id);
    const chart = echarts.getInstanceByDom(element) ?? echarts.init(element, null, { renderer: 'svg' });
    chart.resize();
    // Rich-text tooltips are drawn, never parsed as HTML.
    chart.setOption({ animation: false, textStyle: { fontFamily: 'system-ui, sans-serif' }, ...option, tooltip: { renderMode: 'richText', ...option.tooltip } }, true);
    drawn.add(chart);
    return chart;
  }

  const bars = (categories, name, formatter) => ({
    grid: { left: 240, right: 70, top: 36, bottom: 50 },
    yAxis: { type: 'category', inverse: true, data: categories.map((category) => category.title), axisTick: { show: false } },
    xAxis: { type: 'value', name, nameLocation: 'middle', nameGap: 28, axisLabel: { formatter } },
  });

  const LOWER = '#0072b2';
  const HIGHER = '#d55e00';

  /** Braces would be read as the library's own mark-up. */
  const plain = (text) => text.replace(/[{}]/g, '');

  /** For a chart with one bar a row, whose names may be long. */
  function rows(id, names, title, formatter) {
    document.getElementById(id).style.height = `${36 * names.length + 100}px`;
    const option = bars(names.map((name) => ({ title: plain(name) })), title, formatter);
    return { ...option, grid: { ...option.grid, left: 400 }, yAxis: { ...option.yAxis, axisLine: { onZero: false }, axisLabel: { width: 385, overflow: 'break', lineHeight: 14, formatter: (name) => name.replace(/^(.{119}).{2,}$/su, '$1…') } } };
  }

  /** A line with two ends, from a row's low to its high. */
  const whiskers = (data) => ({
    type: 'custom', data, encode: { y: 0, x: [1, 2] }, silent: true, z: 3, tooltip: { show: false },
    renderItem(_, api) {
      const [[from, y], [to]] = [1, 2].map((end) => api.coord([api.value(end), api.value(0)]));
      const line = (x1, y1, x2, y2) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke: '#1c2529', lineWidth: 1.5 } });
      return { type: 'group', children: [line(from, y, to, y), line(from, y - 4, from, y + 4), line(to, y - 4, to, y + 4)] };
    },
  });

  return {
    /** Bars from the largest down, each with its own label. The function, if any, is told of a click on one. */
    ranking(id, all, title, onClick) {
      document.getElementById(id).style.height = `${30 * all.length + 44}px`;
      const chart = plot(id, {
        grid: { left: 200, right: 122, top: 4, bottom: 36 },
        yAxis: { type: 'category', inverse: true, data: all.map((bar) => plain(bar.name)), axisTick: { show: false }, axisLine: { onZero: false, show: false }, triggerEvent: true,
          axisLabel: { width: 190, overflow: 'break', lineHeight: 13, color: onClick ? LOWER : '#1c2529', formatter: (name) => name.replace(/^(.{46}).{2,}$/su, '$1…') } },
        xAxis: { type: 'value', name: title, nameLocation: 'middle', nameGap: 14, axisLabel: { show: false }, splitLine: { show: false }, min: (all) => Math.min(0, all.min), max: (all) => Math.max(0, all.max) },
        tooltip: { formatter: (bar) => plain(all[bar.dataIndex].name) },
        series: [
          { type: 'bar', barWidth: 18, cursor: onClick ? 'pointer' : 'default', data: all.map((bar) => ({ value: bar.value, itemStyle: { color: (id === 'stages' && COLOURS[bar.name]) || (bar.value < 0 ? HIGHER : LOWER) } })) },
          { type: 'scatter', symbolSize: 0, silent: true, label: { show: true, position: 'right', color: '#1c2529', opacity: 1, formatter: (bar) => all[bar.dataIndex].label }, data: all.map((bar, row) => [Math.max(0, bar.value), row]) },
        ],
      });
      chart.off('click');
      if (onClick) chart.on('click', (event) => onClick(all[event.dataIndex] ?? all.find((bar) => plain(bar.name) === event.value)));
    },

    /** A run that lacks some products is paler, since its total cannot be compared with the others. */
    trend(runs, title) {
      document.getElementById('trend').style.height = '300px';
      plot('trend', {
        grid: { left: 8, right: 8, top: 44, bottom: 20, containLabel: true },
        xAxis: { type: 'category', data: runs.map((run) => (run.withheld > 0 ? `${run.name}\n${run.withheld} withheld` : run.name)), axisTick: { show: false }, axisLabel: { fontSize: 10, lineHeight: 13 } },
        yAxis: { type: 'value', name: title, nameTextStyle: { align: 'left' }, nameGap: 26, axisLabel: { formatter: (value) => value.toLocaleString('en') } },
        tooltip: { trigger: 'axis', valueFormatter: figure },
        series: [{ type: 'bar', barMaxWidth: 48, label: { show: runs.length <= 10, position: 'top', formatter: (bar) => figure(bar.value) },
          data: runs.map((run) => ({ value: run.value, itemStyle: { color: run.withheld > 0 ? '#a9cfe6' : LOWER } })) }],
      });
    },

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

    /** The intervals are by indicator, and empty with no simulation. */
    profile(product, categories, intervals) {
      const weighted = (category, value) => (value === null ? null : footprint.scale * category.points * value);
      const points = (category) => weighted(category, product.total[category.index]);
      const sorted = [...categories].sort((a, b) => points(b) - points(a));
      const limits = intervals.length === 0 ? [] : sorted.map((category, row) => [row, ...[0, 2].map((end) => weighted(category, intervals[category.index][end]))]).filter(([, low, high]) => low < high);
      const labels = { show: true, position: 'right', formatter: (bar) => figure(points(sorted[bar.dataIndex])), color: '#1c2529', opacity: 1 };
      plot('profile', {
        ...bars(sorted, `Weighted result, ${footprint.points} per ${product.per}${limits.length > 0 ? ', with 95% intervals' : ''}`, (value) => value.toLocaleString('en')),
        tooltip: { trigger: 'axis', valueFormatter: figure },
        series: [
          { type: 'bar', data: sorted.map((category) => ({ value: points(category), itemStyle: { color: points(category) < 0 ? HIGHER : '#56b4e9' } })) },
          whiskers(limits),
          // Each figure stands past the end of its bar and of its interval.
          { type: 'scatter', symbolSize: 0, silent: true, tooltip: { show: false }, label: labels, data: sorted.map((category, row) => [Math.max(0, points(category), limits.find(([at]) => at === row)?.[2] ?? 0), row]) },
        ],
      });
    },

    /** From the baseline by each cause to the scenario. The axis need not start at 0, so the two ends are marks and no bars. */
    waterfall(baseline, causes, scenario, title) {
      let level = baseline;
      const steps = causes.filter((cause) => cause.value).map((cause) => {
        level += cause.value;
        return { name: cause.name, from: level - cause.value, to: level, text: `${cause.value > 0 ? '+' : ''}${figure(cause.value)}` };
      });
      const all = [{ name: 'Baseline', from: baseline, to: baseline, text: figure(baseline) }, ...steps, { name: scenario, from: level, to: level, text: figure(level) }];
      const option = rows('waterfall', all.map((step) => step.name), title, (value) => value.toLocaleString('en', { maximumSignificantDigits: 6 }));
      plot('waterfall', {
        ...option,
        xAxis: { ...option.xAxis, scale: true },
        tooltip: { formatter: (bar) => plain(all[bar.dataIndex].name) },
        series: [{
          type: 'custom', encode: { y: 0, x: [1, 2] }, data: all.map((step, row) => [row, step.from, step.to]),
          renderItem({ dataIndex }, api) {
            const step = all[dataIndex];
            const [[from, y], [to]] = [step.from, step.to].map((value) => api.coord([value, dataIndex]));
            const isEnd = dataIndex === 0 || dataIndex === all.length - 1;
            const fill = isEnd ? '#1c2529' : (step.to < step.from ? LOWER : HIGHER);
            return {
              type: 'group',
              children: [
                { type: 'line', shape: { x1: to, y1: y, x2: to, y2: y + (dataIndex < all.length - 1 ? api.size([0, 1])[1] : 0) }, style: { stroke: '#5b6770' } },
                { type: 'rect', shape: { x: Math.min(from, to) - (isEnd ? 2 : 0), y: y - 11, width: Math.max(Math.abs(to - from), isEnd ? 4 : 1), height: 22 }, style: { fill } },
                { type: 'text', style: { text: step.text, x: Math.max(from, to) + 7, y, verticalAlign: 'middle', fill: '#1c2529', fontWeight: isEnd ? 'bold' : 'normal' } },
              ],
            };
          },
        }],
      });
    },

    tornado(influences, title) {
      const signed = (share) => `${share > 0 ? '+' : ''}${String(+(100 * share).toPrecision(2)).replace('-', '−')}%`;
      plot('tornado', {
        ...rows('tornado', influences.map((each) => each.name), `Change of the result: ${title.toLowerCase()}`, signed),
        legend: { top: 0 },
        tooltip: { formatter: (bar) => plain(influences[bar.dataIndex].place) },
        series: [['10% less', -0.1, LOWER], ['10% more', 0.1, HIGHER]].map(([name, step, color]) => ({
          name, type: 'bar', stack: 'both', color, barWidth: 18,
          data: influences.map((each) => ({ value: step * each.elasticity, label: { show: step * each.elasticity > 0, position: 'right', formatter: (bar) => signed(bar.value) } })),
        })),
      });
    },

    /** The score's place says which of each branch's shares to draw. Those under 2% are put together. */
    chain(product, place) {
      const flows = [{ parent: -1, name: product.title, share: 1 }];
      const grow = (parent, drawnAs, whole) => {
        const parts = product.chain.map(([above, stage, name, shares], number) => ({ above, stage, name, share: shares[place], number }))
          .filter((part) => part.above === parent && part.share >= (parent < 0 ? 0.0001 : 0.02));
        if (parent >= 0) parts.sort((a, b) => b.share - a.share);
        parts.forEach((part) => grow(part.number, flows.push({ ...part, parent: drawnAs }) - 1, part.share));
        const other = whole - parts.reduce((sum, part) => sum + part.share, 0);
        if (parent >= 0 && parts.length > 0 && other >= 0.001) flows.push({ parent: drawnAs, stage: parts[0].stage, name: 'other', share: other });
      };
      grow(-1, 0, 1);
      document.getElementById('chain').hidden = flows.length === 1;
      if (flows.length === 1) return;
      const label = (index) => `${plain(flows[index].name).replace(/^(.{21}).{2,}$/su, '$1…')}  ${percent(flows[index].share)}`;
      const colour = (flow) => (flow.parent < 0 ? '#1c2529' : COLOURS[flow.stage]);
      const leaves = flows.filter((flow, index) => !flows.some((other) => other.parent === index)).length;
      document.getElementById('chain').style.height = `${Math.max(300, 30 * leaves + 160)}px`;
      plot('chain', {
        tooltip: { formatter: (item) => (item.dataType === 'node' ? plain(flows[item.name].name) : '') },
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
