// Everything about one material. Its data is unpacked only when it is opened.

const section = (title, note, ...content) =>
  html('section', {}, html('h3', {}, title, note && html('small', {}, note)), content);

/** On a narrow screen a table scrolls by itself. */
const wide = table => html('div', {class: 'wide'}, table);

function drawBreach({name, value, basis, before, limit, minimum, rule, blame, waiver}) {
  return [
    html('b', {class: 'excess'}, figure(value)), ` ${name} (${basis})`, before != null && `, was ${figure(before)}`,
    `; ${rule} ${minimum ? 'needs' : 'allows'} `, html('b', {}, figure(limit)), '. ',
    blame && html('span', {class: 'blame'}, html('code', {}, blame.node),
        ` ${blame.grew ? 'grew by' : 'is dearest, with'} ${figure(blame.amount)} ${blame.unit} (estimated). `),
    waiver && html('i', {}, `Waived: ${waiver}`)];
}

const drawFindings = findings => html('ul', {class: 'findings'}, findings.map(({level, text, breach, link}) =>
  html('li', {class: level}, link, breach ? drawBreach(breach) : text)));

function drawPictures(row, pictures) {
  const same = row.picture === row.pictureBefore;
  const shown = [[same ? null : row.pictureBefore, 'Before'],
    [row.picture, same ? 'Before and after' : row.pictureBefore == null ? '' : 'After']];
  return html('div', {class: 'pictures'}, shown.filter(([index]) => index != null).map(([index, caption]) =>
    html('figure', {}, html('img', {src: pictures[index], alt: `${row.name} ${caption}`}), html('figcaption', {}, caption))));
}

function drawFigures({title, label, rows}) {
  const stage = (name, key) => ({title: name, cell: row =>
    [html('span', {class: 'lead'}, change(row[key].before, row[key].after, row.moreIsBetter)), figure(row[key].after)]});
  return section(title, label, wide(sortableTable([{title: '', text: true, cell: row => row.name},
    stage('Fragment', 'fragment'), stage('Vertex', 'vertex')]).show(rows)));
}

function drawChecks({checks, unchecked}) {
  return section('Budget', null, checks.length > 0 && wide(sortableTable([
    {title: 'Figure', text: true, cell: check => [check.name, html('small', {}, ` ${check.basis}`)]},
    {title: 'Set by', text: true, cell: check => check.rule},
    {title: 'Has', cell: check => figure(check.value)},
    {title: 'Limit', cell: check => `${check.minimum ? '≥ ' : ''}${figure(check.limit)}`},
    {title: 'Used', cell: check => meter(check.share)}]).show(checks)),
  unchecked.length > 0 && html('p', {class: 'hint'}, `Not checked, since only the driver knows them: ${unchecked.join(', ')}.`));
}

function drawMaterial(row, detail, review) {
  const most = largest(detail.nodes.flatMap(node => [node.before ?? 0, node.after ?? 0]), 1);
  const canvas = html('div');
  let graph = null;
  const views = [['After', detail.graph, 'after', 'id'], ['Before', detail.graphBefore, 'before', 'idBefore']]
      .filter(([, sketch]) => sketch?.cards.length)
      .map(([title, sketch, side, id]) => ({title, choose: () => {
        const nodes = new Map(detail.nodes.map(node =>
          [node[id], {cycles: node[side], mark: node.change === 'knock-on' ? null : node.change}]));
        graph = drawGraph(sketch, nodes, most);
        replace(canvas, graph.element);
      }}));
  const sides = views.length > 0 && switcher('Version', views);
  const nodeButton = id => html('button', {class: 'node', click: () => graph?.reveal(id)}, id);
  const nameColumn = {title: 'Node', text: true, key: node => (node.id ?? node.idBefore).toLowerCase(),
    cell: node => [nodeButton(node.id ?? node.idBefore), html('small', {}, ` ${node.type}`)]};
  const growth = node => (node.after ?? 0) - (node.before ?? 0);
  const changed = detail.nodes.filter(node => node.change).sort((a, b) => Math.abs(growth(b)) - Math.abs(growth(a)));
  const costly = detail.nodes.filter(node => node.after > 0).sort((a, b) => b.after - a.after);
  const estimated = `cycles, ${review.estimated}`;

  return [
    drawFindings(detail.findings),
    html('div', {class: 'overview'}, drawPictures(row, review.pictures), detail.figures.map(drawFigures)),
    (changed.length > 0 || detail.causes.length > 0) && section('What changed', estimated,
        html('ul', {class: 'causes'}, detail.causes.map(cause => html('li', {}, cause))),
        changed.length > 0 && html('div', {class: 'changes wide'}, sortableTable([
          nameColumn,
          {title: 'Change', text: true, key: node => node.change, cell: node => [pill(node.change), ' ', node.what]},
          figures('Before', null, node => node.before),
          figures('After', null, node => node.after),
          {title: 'Difference', key: growth, cell: node => change(node.before ?? 0, node.after ?? 0)},
        ]).show(changed))),
    views.length > 0 && section('Graph', `both stages' ${estimated}`, views.length > 1 && sides, canvas),
    detail.advice.length > 0 && section('Advice', null, html('ul', {class: 'advice'}, detail.advice.map(piece =>
      html('li', {},
          html('h4', {}, piece.title, html('span', {class: 'better'}, piece.saving)),
          html('p', {}, piece.text),
          html('p', {}, piece.nodes.map(nodeButton),
              piece.remedy && html('small', {}, `In the editor: ${piece.remedy}`)))))),
    detail.checks.length + detail.unchecked.length > 0 && drawChecks(detail),
    costly.length > 0 && section('Cost by node', review.estimated, html('div', {class: 'scrolls'}, sortableTable([
      nameColumn,
      {title: 'Cycles', key: node => node.after, cell: node =>
        html('span', {class: 'hot', style: heatOf(node.after / most)}, figure(node.after))},
      figures('Fragment', null, node => node.fragment),
      figures('Vertex', null, node => node.vertex),
      figures('Arithmetic', null, node => node.arithmetic),
      figures('Transcendentals', null, node => node.transcendentals),
      figures('Samples', null, node => node.samples),
    ]).show(costly))),
    detail.code && section('Code', detail.code.note, drawCode(detail.code.listings))];
}
