// Fills the product page from the data file that holds the product named after the # in the address.
'use strict';

(() => {
  const { element, figure, percent, charts } = footprint;
  const name = location.hash.slice(1) || '0';
  const isOrganisation = name === 'organisation';
  [footprint.scale, footprint.points] = isOrganisation ? [1, 'Pt'] : [1e6, 'µPt'];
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
    byId('cards').replaceChildren(card(figure(product.total[0]), 'kg CO2 eq'), card(figure(product.score === null ? null : footprint.scale * product.score), `${footprint.points} single score`),
      card(product.dqr === null ? '–' : product.dqr.toFixed(2), 'data quality (1 is best)'), card(product.status, 'status'));
    section('study', product.study !== '', () => {
      byId('study').href = `studies/${encodeURIComponent(product.study)}.html`;
      byId('annex').href = `studies/${encodeURIComponent(product.study)}.confidential.html`;
    });
    document.querySelector('#results-section th:last-child').append(`, ${footprint.points}`);
    byId('brief').hidden = product.study !== '';
  }

  function breakdown(product) {
    byId('parts-head').replaceChildren(...['Indicator', 'Unit'].map((text) => element('th', text)), ...product.parts.map((part) => element('th', part.name, { class: 'figure' })));
    table('parts', product.parts.length === 0 ? [] : indicators.filter((indicator) => indicator.declared)
      .map((indicator) => [indicator.title, indicator.unit, ...product.parts.map((part) => part.scores[indicator.index])]));
  }

  // The page's address gives the product's place in the whole list, and each data file holds a stretch of that.
  let file = 0;
  let place = Number(name);
  while (place >= footprint.productsByFile[file]) place -= footprint.productsByFile[file++];

  let whatIf = { scenarios: [], intervals: [], influences: [[], []] };
  footprint.showWhatIf = (products) => { whatIf = { ...whatIf, ...products[isOrganisation ? 0 : place] }; };

  footprint.show = (products, findings) => {
    const product = products[isOrganisation ? 0 : place];
    const known = product.status !== 'withheld';
    header(product);
    section('stages', known, () => charts.stages(product, categories));
    section('profile', known, () => charts.profile(product, categories, whatIf.intervals));
    footprint.whatIf(whatIf, product, indicators, section);
    section('chain', product.chain.length > 1, () => charts.chain(product));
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
  for (const folder of footprint.hasWhatIf ? ['whatif', 'data'] : ['data']) {
    // Without this, scripts that are added to a page run in any order.
    document.body.append(Object.assign(element('script', [], { src: `${folder}/${isOrganisation ? name : file}.js` }), { async: false }));
  }
})();
