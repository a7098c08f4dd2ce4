// The page: its findings, chart and table, and the dialog that the address's fragment opens.

const review = dataOf('review');
const STATUSES = ['broken', 'over budget', 'waived', 'within budget', 'no budget', 'removed'];
const MOST_FINDINGS = 6;
let details = null;
const dialog = byId('material');
const addressOf = row => `#m${row.index}`;
const open = row => location.assign(addressOf(row));
const growthOf = ({before, after}) => before == null || after == null ? null : after - before;
review.rows.forEach((row, index) => row.index = index);

function thumbnails(row) {
  const indices = [...new Set([row.pictureBefore, row.picture])].filter(index => index != null);
  return html('span', {class: 'thumbnails'}, indices.map(index =>
    html('img', {src: review.pictures[index], loading: 'lazy', alt: index === row.picture ? '' : 'Before',
      title: index === row.picture ? null : 'Before'})));
}

/** A figure of another kind than its column's says so. */
const cycles = (title, stage) => ({title, unit: `${review.basis} cycles`, key: row => row[stage].after, cell: row =>
  [row[stage].after != null && row.basis !== review.basis && html('small', {}, `${row.basis} `), figure(row[stage].after)]});

const table = sortableTable([
  review.pictures.length > 0 && {title: '', cell: thumbnails},
  {title: 'Material', text: true, key: row => row.name.toLowerCase(), cell: row =>
    [html('a', {href: addressOf(row)}, row.name), html('small', {class: 'under'}, row.about)]},
  {title: 'Status', text: true, key: row => STATUSES.indexOf(row.status), cell: row =>
    [pill(row.status), row.change && row.change !== row.status && pill(row.change)]},
  cycles('Fragment', 'fragment'),
  review.baseline && {title: 'Change', unit: 'fragment', key: row => growthOf(row.fragment),
    cell: row => change(row.fragment.before, row.fragment.after)},
  review.rows.some(row => row.share != null) && {title: 'Budget', unit: 'tightest limit', key: row => row.share,
    cell: row => row.share != null && [meter(row.share), html('small', {class: 'under'}, row.tightest)]},
  cycles('Vertex', 'vertex'),
  figures('Samples', 'estimated', row => row.samples),
  {title: 'Dearest node', unit: 'estimated', text: true, key: row => row.dearest?.toLowerCase(),
    cell: row => row.dearest && html('code', {}, clip(row.dearest, 24))},
  review.rows.some(row => row.advice > 0) && {title: 'Advice', key: row => row.advice, cell: row => row.advice > 0 && String(row.advice)},
].filter(Boolean), row => ({click: () => open(row)}));

const filters = [
  ['All', () => true],
  ...STATUSES.slice(0, 3).map(status => [status, row => row.status === status]),
  ['Near budget', row => row.share > NEAR && row.share <= 1],
  ['Changed', row => row.change],
  ['Dearer', row => growthOf(row.fragment) > 0 || growthOf(row.vertex) > 0],
  ['With advice', row => row.advice > 0],
].map(([title, test]) => ({title, test, count: review.rows.filter(test).length}))
    .filter((filter, i) => i === 0 || filter.count > 0);
const view = {filter: filters[0], stage: 'fragment'};

function refresh() {
  const words = byId('search').value.toLowerCase().split(/\s+/);
  const rows = review.rows.filter(row =>
    view.filter.test(row) && words.every(word => `${row.name} ${row.about}`.toLowerCase().includes(word)));
  table.show(rows);
  replace(byId('chart'), drawChart(rows, view.stage, open));
  replace(byId('count'), `${figure(rows.length)} of ${figure(review.rows.length)}`);
}

function showFindings() {
  const all = [...review.findings, ...review.rows.flatMap(row => row.findings.map(finding =>
    ({...finding, link: html('a', {href: addressOf(row)}, row.name)})))];
  replace(byId('findings'), drawFindings(all.slice(0, MOST_FINDINGS)), all.length > MOST_FINDINGS &&
      html('details', {}, html('summary', {}, `${figure(all.length - MOST_FINDINGS)} more`), drawFindings(all.slice(MOST_FINDINGS))));
}

const opened = () => review.rows.find(row => addressOf(row) === location.hash);

async function route() {
  const row = opened();
  if (!row) return dialog.close();
  const detail = await unpack((details ??= dataOf('details'))[row.index]);
  if (row !== opened()) return;
  replace(byId('name'), row.name, pill(row.status), row.change && row.change !== row.status && pill(row.change),
      html('small', {class: 'under'}, row.about));
  replace(byId('detail'), drawMaterial(row, {...detail, findings: row.findings}, review));
  if (!dialog.open) dialog.showModal();
  byId('detail').scrollTop = 0;
  byId('detail').focus();
}

function step(by) {
  const next = table.items[table.items.indexOf(opened()) + by];
  if (next) location.replace(addressOf(next));
}

function toggleTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = dark ? 'light' : 'dark';
}

function pressed(event) {
  const keys = dialog.open ? {'[': () => step(-1), ']': () => step(1)} : {'/': () => byId('search').focus()};
  if (event.target === byId('search') || event.metaKey || !Object.hasOwn(keys, event.key)) return;
  event.preventDefault();
  keys[event.key]();
}

/** Choosing what is already chosen, as each switcher does when it is made, draws nothing. */
function choose(key, value) {
  if (view[key] === value) return;
  view[key] = value;
  refresh();
}

showFindings();
byId('table').append(table.element);
byId('filters').append(switcher('Show', filters.map(filter =>
  ({title: [filter.title, html('small', {}, ` ${figure(filter.count)}`)], choose: () => choose('filter', filter)}))));
byId('stages').append(switcher('Stage', ['fragment', 'vertex'].map(stage =>
  ({title: stage, choose: () => choose('stage', stage)}))));
document.querySelector('.key.waived').hidden = !review.rows.some(row => row.status === 'waived');
byId('since').hidden = !review.baseline;
byId('search').addEventListener('input', refresh);
byId('theme').addEventListener('click', toggleTheme);
byId('previous').addEventListener('click', () => step(-1));
byId('next').addEventListener('click', () => step(1));
byId('close').addEventListener('click', () => dialog.close());
dialog.addEventListener('click', event => event.target === dialog && dialog.close());
// No element has this id, so the page stays where it is.
dialog.addEventListener('close', () => !dialog.open && opened() && location.replace('#all'));
addEventListener('keydown', pressed);
addEventListener('hashchange', route);
refresh();
route();
