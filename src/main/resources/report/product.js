// Fills the product page from the data file that holds the product named after the # in the address.
'use strict';

(() => {
  const { element, figure, percent, charts, choose } = footprint;
  const key = decodeURIComponent(location.hash.slice(1).replace(/%(?![0-9a-f]{2})/gi, '%25')).trim().toLowerCase();
  const isOrganisation = key === 'organisation' && footprint.hasOrganisation;
  [footprint.scale, footprint.points] = isOrganisation ? [1, 'Pt'] : [1e6, 'µPt'];
  footprint.mass = isOrganisation ? { scale: 0.001, unit: 't CO2 eq' } : { scale: 1, unit: 'kg CO2 eq' };
  const byId = (id) => document.getElementById(id);
  const indicators = footprint.indicators.map((indicator, index) => ({ ...indicator, index }));
  const categories = indicators.filter((indicator) => indicator.points !== 0);

  /** Shows a section, if it has anything in it. */
  function section(id, filled, fill) {
    byId(`${id}-section`).hidden = !filled;
    if (filled) fill();
  }

  function table(id, rows) {
    const cell = (value) => (typeof value === 'string' ? element('td', value) : value instanceof Element ? value : element('td', figure(value), { class: 'figure' }));
    section(id, rows.length > 0, () => byId(id).replaceChildren(...rows.map((row) => element('tr', row.map(cell)))));
  }

  function header(product) {
    document.title = product.title;
    byId('title').textContent = product.title;
    byId('subtitle').textContent = `Per ${product.per}. ${product.label}`;
    section('note', product.note !== '', () => { byId('note').textContent = product.note; });
    const card = (value, text) => element('div', [element('b', value), text], { class: value === 'withheld' ? 'card bad' : 'card' });
    byId('cards').replaceChildren(card(figure(product.total[0] === null ? null : footprint.mass.scale * product.total[0]), footprint.mass.unit), card(figure(product.score === null ? null : footprint.scale * product.score), `${footprint.points} single score`),
      card(product.dqr === null ? '–' : product.dqr.toFixed(2), 'data quality (1 is best)'), card(product.status, 'status'));
    perUnit(product);
    section('study', product.study !== '', () => {
      byId('study').href = `studies/${encodeURIComponent(product.study)}.html`;
      byId('annex').href = `studies/${encodeURIComponent(product.study)}.confidential.html`;
    });
    document.querySelector('#results-section th:last-child').append(`, ${footprint.points}`);
    byId('brief').hidden = product.study !== '';
  }

  /** The same result for a unit as it is sold and for a kg, where those are other figures. */
  function perUnit(product) {
    const [flow, unit, kilograms, hasLosses] = product.sold;
    const amounts = [...(flow === 1 ? [] : [[unit, flow]]), ...(kilograms && unit !== 'kg' ? [['kg', flow * kilograms]] : [])];
    const scaled = (value, scale) => figure(value === null ? null : scale * value);
    byId('per-unit').textContent = product.status === 'withheld' ? '' : [...(hasLosses ? [`With its losses, ${product.per} takes ${figure(flow)} ${unit} sold.`] : []),
      ...amounts.map(([name, units]) => `Per ${name} sold: ${scaled(product.total[0], 1 / units)} kg\u00a0CO2\u00a0eq${product.score === null ? '' : ` and ${scaled(product.score, 1e6 / units)}\u00a0µPt`}.`)].join(' ');
  }

  /** The Sankey diagram and the tree follow one choice of category. Without full detail, only two scores were kept. */
  function supplyChain(product, tree) {
    const known = (value) => (value === null ? NaN : value);
    const single = { title: 'Single score', unit: footprint.points, scale: footprint.scale, of: (scores) => categories.reduce((sum, each) => sum + each.points * known(scores[each.index]), 0) };
    const all = [...(product.tree ? indicators : indicators.slice(0, 1)).map((each) => ({ scale: 1, ...each, ...(each.index === 0 ? footprint.mass : {}), of: (scores) => known(scores[each.index]) })), single]
      .map((score, place) => ({ ...score, place }));
    const scores = [all.at(-1), ...all.slice(0, -1)].filter((score) => score.of(product.total));
    section('chain', scores.length > 0, () => {
      const draw = () => {
        document.querySelectorAll('.chosen-score').forEach((name) => { name.textContent = chosen().title; });
        charts.chain(product, chosen().place);
        if (product.tree) footprint.tree(product.tree, tree, chosen(), chosen().of(product.total));
      };
      const chosen = choose('chain-score', scores, (score) => score.title, draw);
      byId('tree-part').hidden = !product.tree;
      draw();
    });
  }

  function breakdown(product) {
    byId('parts-head').replaceChildren(...['Indicator', 'Unit'].map((text) => element('th', text)), ...product.parts.map((part) => element('th', part.name, { class: 'figure' })));
    table('parts', product.parts.length === 0 ? [] : indicators.filter((indicator) => indicator.declared)
      .map((indicator) => [indicator.title, indicator.unit, ...product.parts.map((part) => part.scores[indicator.index])]));
  }

  function notFound() {
    byId('title').textContent = key === '' ? 'Choose a product from the list' : `This run has no product “${key}”`;
    byId('brief').hidden = true;
  }

  // The data files hold the products in the order of their ids.
  const file = footprint.firstOfFile.findLastIndex((first) => first <= key);
  let whatIfs = [];
  footprint.showWhatIf = (products) => { whatIfs = products; };

  footprint.show = (products, findings, tree) => {
    const place = products.findIndex((each) => each.key === key);
    if (place < 0) return notFound();
    const product = products[place];
    const whatIf = { scenarios: [], intervals: [], influences: [[], []], ...whatIfs[place] };
    const known = product.status !== 'withheld';
    header(product);
    section('stages', known, () => charts.stages(product, categories));
    section('profile', known, () => charts.profile(product, categories, whatIf.intervals));
    footprint.whatIf(whatIf, product, indicators, section);
    supplyChain(product, tree);
    section('interval', product.sampling.length > 0, () => {
      byId('sampling').replaceChildren(...product.sampling.map((text) => element('p', text)));
      byId('interval').hidden = product.margins.length === 0;
      if (product.margins.length > 0) charts.interval(product, categories);
    });
    table('results', known ? indicators.map((indicator) => {
      const value = product.total[indicator.index];
      const weighted = indicator.points !== 0 && value !== null;
      return [indicator.title, indicator.unit, value, ...(weighted ? [value / indicator.perPerson, footprint.scale * value * indicator.points] : ['', ''])];
    }) : []);
    breakdown(product);
    table('hotspots', product.hotspots.map(([category, stage, process, share]) => [category, stage, process, element('td', percent(share), { class: 'figure' })]));
    table('additional', product.additional);
    table('findings', product.findings.map((index) => findings[index]).map(([verdict, rule, title, message]) => [element('td', verdict, { class: verdict }), element('td', rule, { class: 'short' }), title, message]));
  };

  window.addEventListener('hashchange', () => location.reload());
  if (file < 0 && !isOrganisation) return notFound();
  for (const folder of footprint.hasWhatIf ? ['whatif', 'data'] : ['data']) {
    // Without this, scripts that are added to a page run in any order.
    document.body.append(Object.assign(element('script', [], { src: `${folder}/${isOrganisation ? key : file}.js` }), { async: false }));
  }
})();
