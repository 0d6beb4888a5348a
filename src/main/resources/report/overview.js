// The first page's totals and charts. Each row of data has a name, its climate change in kg and its single score in Pt.
'use strict';

(() => {
  const { overview, charts, choose, figure, percent } = footprint;
  const byId = (id) => document.getElementById(id);
  const [climate, score] = [
    { at: 1, title: 'Climate change', total: overview.total[0], ...(overview.bySales ? { unit: 't CO2 eq', scale: 0.001 } : { unit: 'kg CO2 eq', scale: 1 }) },
    { at: 2, title: 'Single score', total: overview.score, ...(overview.bySales ? { unit: 'Pt', scale: 1 } : { unit: 'µPt', scale: 1e6 }) },
  ];
  const basis = overview.bySales ? 'a year’s sales' : 'one of each product';
  const known = [climate, score].filter((each) => each.total !== null && overview.products.length > 0);

  for (const [id, each] of [['total-climate', climate], ['total-score', score]]) {
    byId(id).textContent = known.includes(each) ? `${figure(each.scale * each.total)} ${each.unit}` : 'unknown';
    byId(`${id}-text`).textContent = `${each.title.toLowerCase()} of ${basis}`;
  }
  byId('results').hidden = known.length === 0;
  if (known.length === 0) return;
  byId('basis').textContent = overview.bySales ? 'For a year’s sales, over the whole life cycle.' : 'For one of each product. With a sales table, these charts show a year’s sales.';

  const largest = (rows, at) => rows.filter((row) => row[at]).sort((a, b) => Math.abs(b[at]) - Math.abs(a[at])).slice(0, 10);

  function draw() {
    const { at, title, unit, scale, total } = chosen();
    const bars = (rows) => rows.map((row) => ({ name: row[0], value: scale * row[at], label: `${figure(scale * row[at])}  (${percent(row[at] / Math.abs(total))})`, key: row[3] }));
    const lists = { 'largest-products': largest(overview.products, at), stages: overview.stages.filter((row) => row[at]), purchases: largest(overview.purchases, at), suppliers: largest(overview.suppliers, at) };
    Object.entries(lists).forEach(([id, rows]) => { byId(`${id}-section`).hidden = rows.length === 0; });
    Object.entries(lists).filter(([, rows]) => rows.length > 0).forEach(([id, rows]) => {
      charts.ranking(id, bars(rows), `${title}, ${unit}`, id === 'largest-products' ? (bar) => { location.href = footprint.linkTo(bar.key); } : null);
    });
    charts.trend(overview.runs.map((run) => ({ name: run[0], value: run[at] === null ? null : scale * run[at], withheld: run[3] })), `${title}, ${unit}`);
  }

  const shares = footprint.indicators.map((indicator, index) => [indicator.title, indicator.points * overview.total[index] / Math.abs(overview.score)]);
  byId('categories-section').hidden = !overview.score;
  const chosen = choose('score', known, (each) => each.title, draw);
  draw();
  if (overview.score) charts.ranking('categories', largest(shares, 1).map(([name, share]) => ({ name, value: share, label: percent(share) })), 'Share of the single score', null);
})();
