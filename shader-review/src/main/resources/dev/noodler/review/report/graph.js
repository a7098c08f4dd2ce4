// Draws a graph as the editor does, with each node's cycles where the editor has its thumbnail.

const HEADER = 24;
/** A node with less than this share of the dearest one's cost is drawn faintly. */
const SLIGHT = 0.03;
const HEAT = [[255, 237, 160], [254, 178, 76], [240, 90, 40], [189, 0, 56]];

/** The colour of a share of the dearest node's cost. The root spreads out the many cheap nodes. */
function heatOf(share) {
  const at = Math.sqrt(share) * (HEAT.length - 1);
  const low = Math.min(HEAT.length - 2, Math.floor(at));
  const mixed = HEAT[low].map((channel, i) => Math.round(channel + (HEAT[low + 1][i] - channel) * (at - low)));
  return {'--heat': `rgb(${mixed})`, '--on-heat': share > 0.45 ? '#fff' : '#2b1500'};
}

const coloured = role => ({'--role': `var(--${role})`});

function drawPanel({title, lines, role, area: [x, y, width, height]}) {
  return svg('g', {class: 'panel', style: coloured(role), transform: `translate(${x} ${y})`},
      svg('rect', {width, height, rx: 8}),
      svg('rect', {width, height: 28, rx: 8}),
      svg('text', {class: 'title', x: 14, y: 15}, clip(title, Math.floor(width / 9))),
      lines.map((line, i) => svg('text', {x: 14, y: 42 + 16 * i}, line)));
}

function drawCable({path: [x1, y1, x2, y2, reach], role}) {
  return svg('path', {class: 'cable', style: coloured(role),
    d: `M${x1} ${y1}C${x1 + reach} ${y1} ${x2 - reach} ${y2} ${x2} ${y2}`});
}

function drawCard(card, cycles, most, mark, pick) {
  const [x, y, width, height] = card.area;
  const roomy = card.room[2] >= 60;
  const [left, top, side, tall] = roomy ? card.room : [width - 76, height + 5, 76, 36];
  const label = figure(cycles);
  return svg('g', {class: 'card', transform: `translate(${x} ${y})`, 'data-node': card.id, click: () => pick(card.id),
    style: {...coloured(card.role), ...heatOf(cycles / most)}},
  svg('title', {}, `${card.id}: ${label} cycles, estimated`),
  svg('rect', {class: mark ? 'ring marked' : 'ring', x: -7, y: -7, width: width + 14, height: height + 14, rx: 12}),
  svg('rect', {class: 'body', width, height, rx: 6}),
  svg('rect', {class: 'head', width, height: Math.min(HEADER, height), rx: 6}),
  svg('text', {class: 'title', x: 10, y: Math.min(HEADER, height) / 2}, clip(card.title, Math.floor(width / 7.5))),
  height > HEADER && svg('text', {class: mark ? 'name marked' : 'name', y: mark ? -22 : -11},
      clip(card.id, 20), mark && ` · ${mark}`),
  card.words.map(([x, y, text, style]) => svg('text', {class: style, x, y}, text)),
  card.dots.map(([cx, cy, role]) => svg('circle', {cx, cy, r: 4, style: coloured(role)})),
  roomy && cycles < 0.05 && svg('rect', {class: 'well', x: left, y: top, width: side, height: tall, rx: 6}),
  cycles >= 0.05 && svg('g', {class: cycles < SLIGHT * most ? 'heat slight' : 'heat'},
      svg('rect', {x: left, y: top, width: side, height: tall, rx: 6}),
      svg('text', {x: left + side / 2, y: top + tall / 2 + 1,
        style: {'font-size': `${Math.min(32, 105 / label.length)}px`}}, label)));
}

function boundsOf(areas, margin) {
  const edge = (value, sign) => sign * largest(areas.map(area => sign * value(area)), -Infinity);
  const [left, top] = [edge(area => area[0], -1), edge(area => area[1], -1)];
  return [left - margin, top - margin,
    edge(area => area[0] + area[2], 1) - left + 2 * margin, edge(area => area[1] + area[3], 1) - top + 2 * margin];
}

/** Lets the mouse and the keys move and zoom a picture. */
function steer(picture, whole) {
  let view;
  const look = next => picture.setAttribute('viewBox', (view = next).join(' '));
  const move = (dx, dy) => look([view[0] + dx, view[1] + dy, view[2], view[3]]);
  const fit = () => look(whole);
  function zoom(factor, {x, y} = {x: view[0] + view[2] / 2, y: view[1] + view[3] / 2}) {
    const scale = Math.min(2 * whole[2], Math.max(200, view[2] / factor)) / view[2];
    look([x + (view[0] - x) * scale, y + (view[1] - y) * scale, view[2] * scale, view[3] * scale]);
  }
  const keys = {
    '+': () => zoom(1.4), '=': () => zoom(1.4), '-': () => zoom(1 / 1.4), 'f': fit,
    'ArrowLeft': () => move(-view[2] / 8, 0), 'ArrowRight': () => move(view[2] / 8, 0),
    'ArrowUp': () => move(0, -view[3] / 8), 'ArrowDown': () => move(0, view[3] / 8)};
  fit();
  fill(picture, {
    keydown: event => {
      if (event.ctrlKey || event.metaKey || !Object.hasOwn(keys, event.key)) return;
      event.preventDefault();
      keys[event.key]();
    },
    pointermove: event => {
      const scale = picture.getScreenCTM().a;
      if (event.buttons) move(-event.movementX / scale, -event.movementY / scale);
    },
    // A plain wheel goes on scrolling the page.
    wheel: event => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoom(Math.exp(-event.deltaY / 300),
          new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse()));
    }}, []);
  return {look, zoom, fit};
}

/** `nodes` maps an id to its `cycles` and its `mark`; `most` is the top of the scale. */
function drawGraph(sketch, nodes, most) {
  const whole = boundsOf([[...sketch.cards[0].area.slice(0, 2), 600, 200],
    ...[...sketch.cards, ...sketch.panels].map(part => part.area)], 50);
  // From the top down, so that no card hides the name of the one below it.
  const cards = new Map(sketch.cards.toSorted((a, b) => a.area[1] - b.area[1]).map(card =>
    [card.id, drawCard(card, nodes.get(card.id)?.cycles ?? 0, most, nodes.get(card.id)?.mark, pick)]));
  const picture = svg('svg', {tabindex: 0, role: 'img', style: {'aspect-ratio': `${whole[2]} / ${whole[3]}`},
    'aria-label': 'The graph. Arrows move it, plus and minus zoom, and F shows it all.'},
  sketch.panels.map(drawPanel), sketch.cables.map(drawCable), [...cards.values()]);
  const {look, zoom, fit} = steer(picture, whole);

  function pick(id) {
    cards.forEach((card, each) => card.classList.toggle('picked', each === id));
  }

  function reveal(id) {
    const card = sketch.cards.find(each => each.id === id);
    if (!card) return;
    pick(id);
    look(boundsOf([card.area], 220));
    picture.scrollIntoView({block: 'center'});
  }

  const tool = (text, label, click) => html('button', {'aria-label': label, title: label, click}, text);
  const element = html('div', {class: 'graph'}, picture, html('div', {class: 'foot'},
      html('span', {class: 'legend'}, 'Estimated cycles',
          html('span', {class: 'scale', style: {'--ramp': HEAT.map(colour => `rgb(${colour})`).join()}},
              [0, 1 / 4, 1].map(share => html('span', {}, figure(share * most))))),
      [...nodes.values()].some(node => node.mark) && html('span', {class: 'key marked'}, 'Changed'),
      html('span', {class: 'hint'}, 'Drag moves · Ctrl and the wheel zoom'),
      html('div', {class: 'switcher'}, tool('−', 'Zoom out', () => zoom(1 / 1.4)),
          tool('+', 'Zoom in', () => zoom(1.4)), tool('Fit', 'Show it all', fit))));
  return {element, reveal};
}
