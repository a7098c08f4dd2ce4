// Makes elements. Text only ever becomes a text node or an attribute's value, never markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (name === 'style') Object.entries(value).forEach(pair => element.style.setProperty(...pair));
    else if (value != null) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child != null && child !== false) element.append(child);
  }
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const byId = id => document.getElementById(id);
const dataOf = id => JSON.parse(byId(id).textContent);

/** The materials' details are most of a report, so each is stored as gzipped JSON. */
function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

function replace(element, ...children) {
  element.replaceChildren();
  return fill(element, {}, children);
}

const WHOLE = new Intl.NumberFormat('en-US', {maximumFractionDigits: 0});
const TENTHS = new Intl.NumberFormat('en-US', {maximumFractionDigits: 1});
const figure = value => value == null ? '–' : (Math.abs(value) < 10 ? TENTHS : WHOLE).format(value);
const signed = value => (value > 0 ? '+' : '−') + figure(Math.abs(value));
const clip = (text, most) => text.length > most ? text.slice(0, most - 1) + '…' : text;
const largest = (values, least) => values.reduce((a, b) => Math.max(a, b), least);

/** A change in a figure. More is worse, unless `moreIsBetter`. */
function change(before, after, moreIsBetter = false) {
  if (before == null || after == null || Math.abs(after - before) < 0.05) return null;
  const percent = before > 0 && html('small', {}, ` (${figure(Math.abs(100 * (after - before) / before))}%)`);
  return html('span', {class: after > before !== moreIsBetter ? 'worse' : 'better'}, signed(after - before), percent);
}

const pill = word => html('span', {class: `pill ${word.replaceAll(' ', '-')}`}, word);

/** The share of a limit from which a figure is close to it. */
const NEAR = 0.9;

function meter(share) {
  return html('span', {class: share > 1 ? 'meter over' : share > NEAR ? 'meter near' : 'meter'},
      html('span', {class: 'track'}, html('span', {style: {width: `${100 * Math.min(1, share)}%`}})),
      `${WHOLE.format(100 * share)}%`);
}

/** Buttons of which one is pressed. Each option is `{title, choose}`, and the first is chosen at once. */
function switcher(label, options) {
  const buttons = options.map(option => html('button', {click: () => press(option)}, option.title));
  function press(chosen) {
    options.forEach((option, i) => buttons[i].setAttribute('aria-pressed', option === chosen));
    chosen.choose();
  }
  press(options[0]);
  return html('div', {class: 'switcher', role: 'group', 'aria-label': label}, buttons);
}

/**
 * A table that sorts by any column with a `key`. Rows are made once, and then only reordered.
 * Items with no value come last either way. A long table starts with only its first rows.
 */
function sortableTable(columns, rowAttributes = () => ({})) {
  let most = 100;
  const body = html('tbody');
  const rows = new Map();
  let given = [];
  let order = null;
  const classOf = column => column.text ? null : 'number';
  const heads = columns.map(column => html('th', {scope: 'col', class: classOf(column)},
      column.key ? html('button', {click: () => sort(column)}, column.title) : column.title,
      column.unit && html('small', {}, column.unit)));
  const table = {element: html('table', {}, html('thead', {}, html('tr', {}, heads)), body), items: [], show};

  function sort(column) {
    order = {column, sign: order?.column === column ? -order.sign : column.text ? 1 : -1};
    heads.forEach(head => head.removeAttribute('aria-sort'));
    heads[columns.indexOf(column)].setAttribute('aria-sort', order.sign > 0 ? 'ascending' : 'descending');
    show(given);
  }

  function compare(first, second) {
    const [a, b] = [first, second].map(order.column.key);
    return a == null || b == null ? (a == null) - (b == null) : order.sign * ((a > b) - (a < b));
  }

  function rowOf(item) {
    if (!rows.has(item)) {
      rows.set(item, html('tr', rowAttributes(item),
          columns.map(column => html('td', {class: classOf(column)}, column.cell(item)))));
    }
    return rows.get(item);
  }

  function showAll() {
    most = Infinity;
    show(given);
  }

  function show(items) {
    given = items;
    table.items = order ? [...items].sort(compare) : items;
    const rest = items.length - most;
    replace(body, table.items.slice(0, most).map(rowOf), rest > 0 && html('tr', {}, html('td', {colspan: columns.length},
        html('button', {class: 'more', click: showAll}, `Show the other ${figure(rest)}`))));
    return table.element;
  }

  return table;
}

/** A column of figures. */
const figures = (title, unit, key) => ({title, unit, key, cell: item => figure(key(item))});
