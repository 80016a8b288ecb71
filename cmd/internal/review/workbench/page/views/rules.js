// The approved entries, or the approved words: browsed by group or class, searched, edited and retired.

import { call, latest, pauses, project } from '../session.js';
import { button, empty, fill, h, section } from '../dom.js';
import { examples, failure, relatives, waiting } from '../parts/card.js';
import { notation } from '../parts/direction.js';
import { List } from '../parts/list.js';
import { attempt, rememberReceipt } from '../parts/notice.js';
import { Pane } from '../parts/pane.js';
import { brief, count, number, palette, plain, quote } from '../parts/text.js';

const done = { approve: 'Approved', edit: 'Edited', reject: 'Rejected', retire: 'Retired', undo: 'Undone' };
const maxUses = 4; // that a card quotes
const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function rulesView({ words = false } = {}) {
  const noun = words ? 'word' : 'rule';
  const askListing = latest('browse'), askRecord = latest('record', pauses.translate);
  const use = h('div'), history = h('div'), tally = h('p.tally');
  const tree = h('nav.tree', { ariaLabel: words ? 'Classes' : 'Groups' });
  let group = '', total = 0, recorded = {};

  const list = new List(words ? 'Words' : 'Rules', { row: item => [brief(item), h('span.figure', item.name ?? item.class)], onMove: show, reload: refresh });
  const search = h('input', { type: 'search', dir: 'auto', placeholder: `Search the ${noun}s`, ariaLabel: `Search the ${noun}s`, oninput: () => list.rewind() });
  const pane = new Pane({
    actions: h('.actions', button('Edit', 'e', edit), button('Retire', 'r', retire, 'danger'), h('span.gap'), button('Notation', 'n', () => pane.toggleNotation(), 'quiet')),
    left: card => [section('Use', use), examples({ ...card, examples: [] })],
    right: card => [section('History', history), relatives(card)],
  });

  function refresh() {
    askListing({ words, group, text: search.value, limit: list.limit }, listing => {
      const passing = listing.items.length + listing.more;
      total = listing.total;
      tally.textContent = passing === total ? count(total, `approved ${noun}`) : `${number(passing)} of ${count(total, noun)}`;
      showTree(listing.tree);
      list.set(listing.items, listing.more);
    }, error => project.problem || pane.replace(failure(error)));
  }

  function showTree(branches) {
    const hadFocus = tree.contains(document.activeElement);
    tree.hidden = !branches.length && !group;
    fill(tree, [{ name: '', depth: -1, count: total }, ...branches].map(({ name, depth, count: size }) => {
      const onclick = () => {
        group = name;
        list.rewind();
      };
      const label = !words && depth > 0 ? name.slice(name.lastIndexOf('.') + 1) : name;
      const branch = h('button', { type: 'button', onclick, ariaCurrent: name === group ? 'true' : null },
        h('span', label || (words ? 'All classes' : 'All groups')), h('span.figure', number(size)));
      branch.style.setProperty('--depth', depth + 1);
      return branch;
    }));
    if (hadFocus) tree.querySelector('[aria-current]')?.focus();
  }

  function show(item) {
    if (!item) {
      return pane.replace(total ? empty('Nothing matches', `No approved ${noun} has that.`)
        : empty(`No ${noun} is approved yet`, `The ${noun}s that you approve in the queue gather here.`));
    }
    pane.show(item, list.next);
    if (recorded.id === item.id && recorded.revision === project.revision) return;
    recorded = { id: item.id, revision: project.revision };
    fill(use, waiting('Translating past sentences…'));
    fill(history);
    askRecord(item.id, record => showRecord(item, record), error => fill(use, failure(error)));
  }

  function showRecord(item, record) {
    fill(use,
      h('p.hint', record.matching ? `Used in ${number(record.used)} of ${count(record.matching, 'recent sentence')} with these words.` : 'No past sentence has these words.'),
      record.uses.slice(0, maxUses).map(line => quote(line, palette(item))));
    fill(history, h('p', h('code', record.place)), record.history?.map(d => h('.event',
      h('p', h('b', done[d.action] ?? d.action), ` by ${d.who}, ${when.format(new Date(d.time))} `, d.how && h('span.soft', `(${d.how})`)),
      d.action === 'edit' && d.changes?.filter(change => change.before).map(change => notation(`was ${withoutHeader(change.before)}`)),
    )) ?? h('p.hint', 'Written by hand.'));
  }

  // The log has each row of the lexicon under the line of headings.
  const withoutHeader = text => words ? text.slice(text.indexOf('\n') + 1) : text;

  function retire() {
    const item = list.current;
    if (!item || pane.editing) return;
    attempt(async () => {
      rememberReceipt(`Retired “${plain(item.sides[0])}”`, await call('decide', { action: 'retire', ids: [item.id] }), item.id);
      list.set(list.items.filter(other => other.id !== item.id));
    });
  }

  function edit() {
    pane.edit(saved => {
      list.want(saved);
      refresh();
    });
  }

  return {
    element: h('.split', h('aside', h('.filters', search), tree, tally, list.element), pane.element),
    refresh,
    undone: id => list.want(id),
    enter(parameters) {
      if (parameters.has('id')) [group, search.value] = ['', parameters.get('id')];
    },
    keys: { e: edit, r: retire, n: () => pane.toggleNotation(), j: () => list.move(1), k: () => list.move(-1), '/': () => search.select() },
  };
}
