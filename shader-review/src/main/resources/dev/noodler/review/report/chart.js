// A column for each material, dearest first, against its budget and its baseline.

const CHART = {width: 1200, plot: 190, left: 48, top: 20, mostNamed: 70, widest: 56, label: 44};

/** A round step that cuts `most` into about five. */
function stepFor(most) {
  const power = 10 ** Math.floor(Math.log10(most / 6));
  return power * [1, 2, 5, 10].find(factor => factor * power >= most / 6);
}

/** Draws one stage's cycles. `open` is called with the row that is clicked. */
function drawChart(rows, stage, open) {
  const shown = rows.filter(row => row[stage]?.after != null).sort((a, b) => b[stage].after - a[stage].after);
  if (shown.length === 0) return html('p', {class: 'empty'}, 'Nothing to chart.');
  // A few materials or a budget far above the rest would flatten them all, so those run off the top.
  const usual = shown[Math.floor(shown.length / 10)][stage];
  const ceiling = 2 * Math.max(usual.after, usual.limit ?? 0, shown.length < 10 ? usual.before ?? 0 : 0, 1);
  const dearest = Math.min(ceiling, largest(shown.map(row => Math.max(row[stage].after, row[stage].before ?? 0)), 1));
  const most = 1.05 * largest(shown.map(row => row[stage].limit ?? 0).filter(limit => limit < 2 * dearest), dearest);
  const y = value => CHART.top + CHART.plot * (1 - Math.min(1, value / most));
  const pitch = Math.min(CHART.widest, (CHART.width - CHART.left) / shown.length);
  const named = shown.length <= CHART.mostNamed;
  const width = named ? 0.72 * pitch : pitch;
  const step = stepFor(most);
  const grid = Array.from({length: Math.floor(most / step) + 1}, (_, i) => [
    svg('line', {class: 'grid', x1: CHART.left, x2: CHART.width, y1: y(i * step), y2: y(i * step)}),
    svg('text', {x: CHART.left - 8, y: y(i * step) + 4}, figure(i * step))]);

  function column(row, i) {
    const {after, before, limit} = row[stage];
    const middle = CHART.left + (i + 0.5) * pitch;
    const bar = (kind, from, to) =>
      svg('rect', {class: kind, x: middle - width / 2, width, y: y(to), height: y(from) - y(to)});
    return svg('g', {class: after > (limit ?? Infinity) ? row.status.replaceAll(' ', '-') : null, click: () => open(row)},
        svg('title', {}, `${row.name}: ${figure(after)} cycles, ${row.basis}`,
            before != null && before !== after && `, was ${figure(before)}`, limit != null && `, budget ${figure(limit)}`),
        bar('bar', 0, after),
        before != null && before < after && bar('grown', before, after),
        before != null && before > after && bar('saved', after, before),
        after > most && svg('path', {class: 'cut', d: `M${middle - pitch / 2} ${CHART.top + 16}l${pitch} -6`}),
        after > most && (i === 0 || pitch >= CHART.label) &&
            svg('text', {class: 'peak', x: middle, y: CHART.top - 5}, figure(after)),
        limit != null && limit <= most &&
            svg('line', {class: 'limit', x1: middle - pitch / 2, x2: middle + pitch / 2, y1: y(limit), y2: y(limit)}),
        named && svg('text', {transform: `translate(${middle + 3} ${y(0) + 11}) rotate(-45)`}, clip(row.short, 17)));
  }

  return svg('svg', {viewBox: `0 0 ${CHART.width} ${y(0) + (named ? 88 : 10)}`, role: 'img',
    'shape-rendering': named ? null : 'crispEdges',
    'aria-label': `The ${stage} cycles of each material against its budget. The table has the same figures.`},
  grid, shown.map(column));
}
