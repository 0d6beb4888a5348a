// The product page's tree, which opens from the stages down to the cells. A line is made only when the one above it is opened.
'use strict';

footprint.tree = (() => {
  const { element, figure, percent } = footprint;

  /** The score has a function that gives it from a node's indicators, and a scale and a unit to show it in. */
  return ([referenceAmount, stages], { nodes, texts }, score, total) => {
    const linesOf = (number, level) => nodes[number][3]
      .map(([supplier, amount, perUnit, unit, cell, rule, passes]) => ({ supplier, level: level * amount, value: level * amount * score.of(nodes[supplier][1]), perUnit, unit, cell, rule, passes }))
      .filter((line) => line.value !== 0).sort((a, b) => Math.abs(b.value) - Math.abs(a.value));

    function branch(name, value, about, number, level) {
      const row = [element('span', [element('span', name, { class: 'name' }), element('span', about, { class: 'soft note' })]),
        element('span', figure(score.scale * value), { class: 'figure' }), element('span', total ? percent(value / Math.abs(total)) : '', { class: 'figure' })];
      if (number === null || linesOf(number, level).length === 0) return element('div', row, { class: 'line leaf' });
      const details = element('details', element('summary', row, { class: 'line' }));
      details.addEventListener('toggle', () => details.append(...children(number, level, value)), { once: true });
      return details;
    }

    function children(number, level, value) {
      let lines = linesOf(number, level);
      // A level that only passes one unit on says nothing.
      for (let skipped = 0; skipped < 9 && lines.length === 1 && lines[0].passes; skipped++) lines = linesOf(lines[0].supplier, lines[0].level);
      const rest = value - lines.reduce((sum, line) => sum + line.value, 0);
      return [...lines.map((line) => {
        const [name, scores, source] = nodes[line.supplier];
        const about = [`${figure(line.level * line.perUnit)} ${texts[line.unit]} × ${figure(score.scale * score.of(scores) / line.perUnit)}`, texts[line.cell], texts[line.rule], texts[source] && `factor from ${texts[source]}`];
        return branch(texts[name], line.value, about.filter(Boolean).join(' · '), line.supplier, line.level);
      }), ...(Math.abs(rest) > 1e-4 * lines.reduce((sum, line) => sum + Math.abs(line.value), 0) ? [branch('further lines', rest, 'footprint explain lists them', null, 0)] : [])];
    }

    document.getElementById('tree').replaceChildren(
      element('div', [element('span', 'Amount × factor, and its cell'), element('span', score.unit, { class: 'figure' }), element('span', 'Share', { class: 'figure' })], { class: 'line head' }),
      ...stages.map(([name, number]) => branch(name, referenceAmount * score.of(nodes[number][1]), '', number, referenceAmount)));
  };
})();
