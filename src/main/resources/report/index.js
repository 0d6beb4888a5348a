// The portfolio table. Only one page of it is ever in the document, so its size does not matter.
'use strict';

(() => {
  const PAGE = 50;
  const { element, figure } = footprint;
  const products = footprint.rows.map(([id, key, name, per, rules, status, climate, perKg, score, dqr, failed]) => (
    { id, key: key || id, name, per, rules, status, climate, perKg, score, dqr, failed, words: `${id} ${name} ${rules} ${status}`.toLowerCase() }));
  const search = document.getElementById('search');
  let shown = products;
  let page = 0;

  function draw() {
    const cells = (product) => [
      element('td', element('a', product.id, { href: footprint.linkTo(product.key) })),
      element('td', product.name),
      ...[product.per, product.rules].map((text) => element('td', text, { class: 'short' })),
      element('td', product.status, { class: product.status }),
      ...[figure(product.climate), figure(product.perKg), figure(product.score), product.dqr === null ? '–' : product.dqr.toFixed(2), product.failed === null ? '–' : String(product.failed)]
        .map((text) => element('td', text, { class: 'figure' })),
    ];
    document.getElementById('products').replaceChildren(...shown.slice(page * PAGE, (page + 1) * PAGE).map((product) => element('tr', cells(product))));
    const count = (number) => number.toLocaleString('en');
    document.getElementById('range').textContent = shown.length === 0 ? 'No product matches.'
      : `${count(page * PAGE + 1)} to ${count(Math.min(shown.length, (page + 1) * PAGE))} of ${count(shown.length)}`;
    document.getElementById('previous').disabled = page === 0;
    document.getElementById('next').disabled = (page + 1) * PAGE >= shown.length;
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/);
    shown = products.filter((product) => words.every((word) => product.words.includes(word)));
    page = 0;
    draw();
  }

  function sortBy(header) {
    const { key } = header.dataset;
    const ascending = header.hasAttribute('aria-sort') ? header.getAttribute('aria-sort') === 'descending' : !header.classList.contains('figure');
    document.querySelectorAll('th[data-key]').forEach((other) => other.removeAttribute('aria-sort'));
    header.setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
    // Unknown stands last either way.
    products.sort((a, b) => (a[key] === null) - (b[key] === null) || (ascending ? 1 : -1) * ((a[key] > b[key]) - (a[key] < b[key])));
    filter();
  }

  search.addEventListener('input', filter);
  document.querySelectorAll('th[data-key]').forEach((header) => header.addEventListener('click', () => sortBy(header)));
  document.getElementById('previous').addEventListener('click', () => { page -= 1; draw(); });
  document.getElementById('next').addEventListener('click', () => { page += 1; draw(); });
  draw();
})();
