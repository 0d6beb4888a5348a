// The product page's sections on scenarios, uncertainty and sensitivity. Each pair of figures is climate change, and then the single score.
'use strict';

footprint.whatIf = (() => {
  const { element, figure, percent, charts, choose } = footprint;
  const byId = (id) => document.getElementById(id);
  const signed = (share) => (share > 0 ? `+${percent(share)}` : percent(Number.isFinite(share) ? share : null));
  const cell = (text) => element('td', text, { class: 'figure' });
  const MOST_BARS = 10;
  const LEAST = 0.0005;

  /** The two scores that the charts can follow. */
  const scoresOf = (product) => [
    { pair: 0, title: 'Climate change', unit: footprint.mass.unit, scale: footprint.mass.scale, known: product.total[0] !== null },
    { pair: 1, title: 'Single score', unit: footprint.points, scale: footprint.scale, known: product.score !== null },
  ];

  function scenarios(found, scores) {
    const scaled = (values, score) => (values[score.pair] === null ? null : score.scale * values[score.pair]);
    const hasChances = found.scenarios.some((scenario) => scenario.chances[0] !== null);
    const columns = (values, chances) => scores.flatMap((score) => [
      cell(figure(scaled(values, score))),
      cell(chances && values[score.pair] !== null ? signed((values[score.pair] - found.baseline[score.pair]) / Math.abs(found.baseline[score.pair])) : ''),
      ...(hasChances ? [cell(chances ? percent(chances[score.pair]) : '')] : [])]);
    byId('scenarios-head').replaceChildren(element('th', 'Scenario'),
      ...scores.flatMap((score) => [`${score.title}, ${score.unit}`, 'Change', ...(hasChances ? ['Chance lower'] : [])]).map((title) => element('th', title, { class: 'figure' })));
    byId('scenarios').replaceChildren(element('tr', [element('td', 'Baseline'), ...columns(found.baseline, null)]),
      ...found.scenarios.map((scenario) => element('tr', [element('td', scenario.name), ...columns(scenario.scores, scenario.chances)])));
    byId('waterfall-part').hidden = found.baseline[0] === null;
    if (found.baseline[0] === null) return;
    const draw = () => charts.waterfall(scaled(found.baseline, score()), chosen().causes.map(([name, effect]) => ({ name, value: scaled(effect, score()) })), chosen().name, `${score().title}, ${score().unit}`);
    const chosen = choose('waterfall-scenario', found.scenarios, (scenario) => scenario.name, draw);
    const score = choose('waterfall-score', scores, (each) => each.title, draw);
    draw();
  }

  function uncertainty(found, product, indicators) {
    const titles = [...indicators.map((indicator) => [indicator.title, indicator.unit, 1]), ['Single score', footprint.points, footprint.scale]];
    const stated = [...product.total, product.score];
    const [ofClimate, ofSingleScore] = found.notes;
    const note = product.score === null ? ofClimate : ofSingleScore;
    byId('uncertainty-note').hidden = note === '';
    byId('uncertainty-note').textContent = note;
    byId('uncertainty-count').textContent = found.intervals[0][4].toLocaleString('en');
    byId('uncertainty').replaceChildren(...found.intervals.map(([low, median, high, covered, , enough], index) => {
      const [title, unit, scale] = titles[index];
      return element('tr', [element('td', title), element('td', unit), ...[stated[index], low, median, high].map((value) => cell(figure(value === null ? null : scale * value))),
        cell(percent(covered)), element('td', low === null ? '–' : (enough ? 'yes' : 'no'))]);
    }));
  }

  function sensitivity(found, scores) {
    const draw = () => {
      const all = found.influences[score().pair].map(([name, place, isVariable, elasticity, share]) => ({ name: isVariable ? `${name} (variable)` : name, place, elasticity, share }));
      const largest = (key) => all.filter((each) => Math.abs(each[key]) >= LEAST).sort((a, b) => Math.abs(b[key]) - Math.abs(a[key])).slice(0, MOST_BARS);
      charts.tornado(largest('elasticity'), score().title);
      byId('variance-part').hidden = largest('share').length === 0;
      byId('variance').replaceChildren(...largest('share').map((each) => element('tr', [element('td', each.name), element('td', each.place), cell(percent(each.share)),
        element('td', element('div', [], { class: 'bar', style: `width: ${100 * each.share}%` }), { class: 'bars' })])));
    };
    const score = choose('sensitivity-score', scores, (each) => each.title, draw);
    draw();
  }

  /** The function shows a section if it has anything in it. */
  return (found, product, indicators, section) => {
    const scores = scoresOf(product).filter((score) => score.known || product.status === 'withheld');
    section('scenarios', found.scenarios.length > 0, () => scenarios(found, scores));
    section('uncertainty', found.intervals.length > 0, () => uncertainty(found, product, indicators));
    section('sensitivity', scores.some((score) => found.influences[score.pair].length > 0), () => sensitivity(found, scores));
  };
})();
