// Shows generated code and disassembly. Each line starts with '+', '-' or a space.

const CONTEXT = 3;
const TOKEN = new RegExp([
  /(?<comment>\/\/.*|;\s[0-9a-f]{8}.*)/,
  /(?<keyword>#\w+|\b(?:const|uniform|in|out|inout|flat|layout|struct|return|if|else|for|while|break|discard)\b)/,
  /(?<type>\b(?:void|bool|u?int|float|[biu]?vec\d|mat\w+|sampler\w+|texture(?:\dD|Cube))\b)/,
  /(?<call>\b[A-Za-z_]\w*(?=\()|^\s*(?:[sv]|ds|image|buffer|tbuffer|global)_\w+)/,
  /(?<numeral>\b\d[\w.]*)/].map(part => part.source).join('|'), 'g');

function highlight(text) {
  const parts = [];
  let done = 0;
  for (const match of text.matchAll(TOKEN)) {
    const kind = Object.keys(match.groups).find(name => match.groups[name]);
    parts.push(text.slice(done, match.index), html('span', {class: kind}, match[0]));
    done = match.index + match[0].length;
  }
  return [parts, text.slice(done)];
}

/** Where something changed, the lines far from it are folded away until they are asked for. */
function drawListing({lines, nodes = []}) {
  const changed = line => line[0] !== ' ';
  const folds = lines.some(changed);
  const parts = [];
  let hidden = [];
  let number = 0;
  function fold() {
    const makers = hidden;
    hidden = [];
    if (makers.length === 0) return;
    const button = html('button', {click: () => button.replaceWith(...makers.map(make => make()))},
        `${makers.length} unchanged ${makers.length === 1 ? 'line' : 'lines'}`);
    parts.push(button);
  }
  lines.forEach((line, i) => {
    const at = line[0] === '-' ? null : ++number;
    const make = () => html({'+': 'ins', '-': 'del', ' ': 'div'}[line[0]],
        {'data-line': at ?? '', 'data-sign': line[0], 'data-from': nodes[at - 1] || null}, highlight(line.slice(1)));
    if (folds && !lines.slice(Math.max(0, i - CONTEXT), i + CONTEXT + 1).some(changed)) {
      hidden.push(make);
    } else {
      fold();
      parts.push(make());
    }
  });
  fold();
  return parts;
}

function drawCode(listings) {
  const view = html('div', {class: 'listing', tabindex: 0});
  const label = html('p', {class: 'hint'});
  return [
    switcher('Listing', listings.map(listing => ({title: listing.title, choose: () => {
      replace(label, listing.label);
      replace(view, drawListing(listing)).scrollTop = 0;
    }}))),
    view, label];
}
