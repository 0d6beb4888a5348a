// Shared by the pages. Users' text only ever reaches a page as a text node.
'use strict';

const footprint = {
  rows: [],

  /** Three significant digits, and a dash for unknown. */
  figure(value) {
    if (value === null || Number.isNaN(value)) return '–';
    const size = Math.abs(value);
    if (size !== 0 && (size < 0.001 || size >= 1e9)) return value.toExponential(2).replace('-', '−');
    return value.toLocaleString('en', size >= 1000 || size === 0 ? { maximumFractionDigits: 0 } : { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }).replace('-', '−');
  },

  percent: (share) => (share === null ? '–' : `${(100 * share).toFixed(1).replace('-', '−')}%`),

  /** The address of a product's page, which stays the same from run to run. */
  linkTo: (key) => `product.html#${encodeURIComponent(key)}`,

  /** Fills a drop-down, and calls the function whenever another entry is chosen. It returns one that gives the chosen entry. */
  choose(id, entries, title, draw) {
    const list = document.getElementById(id);
    list.replaceChildren(...entries.map((entry) => footprint.element('option', title(entry))));
    list.addEventListener('change', draw);
    return () => entries[list.selectedIndex];
  },

  element(tag, content = [], attributes = {}) {
    const element = document.createElement(tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.append(...[content].flat());
    return element;
  },
};
