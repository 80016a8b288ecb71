// The queue: one candidate at a time, or many that are selected.

import { call, latest, pauses, project } from '../session.js';
import { button, empty, fill, h, section } from '../dom.js';
import { examples, failure, kinds, preview, relatives, waiting } from '../parts/card.js';
import { List } from '../parts/list.js';
import { attempt, notify, rememberReceipt } from '../parts/notice.js';
import { Pane } from '../parts/pane.js';
import { brief, count, number, plain, sureness } from '../parts/text.js';

const maxChanges = 2; // that the preview quotes
const scopes = [['', 'The whole queue'], ['needed', 'Needed by the catalogue'], ['taught', 'Taught by its corrections'], ['new', 'New since the last review']];
const confidences = {
  'Any confidence': {},
  '90% or more': { minConfidence: 0.9 },
  '75% or more': { minConfidence: 0.75 },
  '50% or more': { minConfidence: 0.5 },
  'Under 50%': { maxConfidence: 0.5 },
};

/** `source` names the call that lists the candidates, and nothing() is shown when there are none. */
export function queueView({ source = 'queue', nothing } = {}) {
  const selected = new Map();
  const askQueue = latest(source), askPreview = latest('preview', pauses.translate);
  const effect = h('div');
  let previewed = {}, waitingCount = 0, lastSelected;

  const list = new List('Candidates', { row, onMove: show, reload: refresh });
  const refilter = () => {
    selected.clear();
    list.rewind();
  };
  const word = h('input', { type: 'search', dir: 'auto', placeholder: 'Filter by word', ariaLabel: 'Filter by word', oninput: refilter });
  const [kind, group, confidence, scope] = ['Kind', 'Group or class', 'Confidence', 'Part of the queue'].map(label => h('select', { ariaLabel: label, onchange: refilter }));
  const tally = h('p.tally');
  setOptions(confidence, Object.keys(confidences).map(label => [label, label]));
  setOptions(scope, scopes);
  scope.hidden = source !== 'queue';

  const actions = h('.actions',
    button('Approve', 'a', () => decide('approve'), 'primary'), button('Reject', 'r', () => decide('reject'), 'danger'),
    button('Skip', 's', skip), button('Edit', 'e', edit), h('span.gap'), button('Notation', 'n', () => pane.toggleNotation(), 'quiet'));
  const pane = new Pane({
    actions,
    left: examples,
    right: card => [section('If you approve', effect), relatives(card)],
  });

  function row(item) {
    const onclick = event => {
      event.stopPropagation();
      select(item, event.shiftKey);
    };
    return [h('input', { type: 'checkbox', checked: selected.has(item.id), tabIndex: -1, ariaLabel: 'Select', onclick }),
      brief(item), h('span.figure', sureness(item.confidence))];
  }

  function refresh() {
    const filter = { top: list.limit, word: word.value.trim(), group: group.value, kinds: kind.value ? [kind.value] : [], ...confidences[confidence.value] };
    if (scope.value) filter.scope = scope.value;
    if (scope.value === 'needed' && !list.items.length) tally.textContent = 'Translating the catalogue…';
    askQueue(filter, queue => {
      waitingCount = queue.pending;
      const passing = queue.items.length + queue.more;
      tally.textContent = passing === waitingCount ? `${number(passing)} waiting, the most useful first` : `${number(passing)} of ${number(waitingCount)} waiting`;
      setOptions(kind, [['', 'All kinds'], ...Object.keys(kinds).filter(k => queue.kinds[k]).map(k => [k, `${kinds[k][0]}s`])]);
      const groups = (queue.groups ?? []).filter(name => !kinds[name]);
      setOptions(group, [['', 'All groups'], ...groups.map(name => [name, name])]);
      group.hidden = group.options.length === 1;
      const listed = new Set(queue.items.map(item => item.id));
      for (const id of selected.keys()) if (!listed.has(id)) selected.delete(id);
      list.set(queue.items, queue.more);
    }, error => project.problem || pane.replace(failure(error)));
  }

  function show(item) {
    if (selected.size) return showSelection();
    if (!item) {
      return pane.replace(waitingCount ? empty('Nothing matches', 'No waiting candidate passes these filters.')
        : nothing?.() ?? empty('Nothing is waiting', 'Every candidate has been decided. “alewright learn FILE” proposes more from new translations.'));
    }
    pane.show(item, list.next);
    if (previewed.id === item.id && previewed.revision === project.revision) return;
    if (previewed.id !== item.id) fill(effect, waiting('Trying it on past sentences…'));
    previewed = { id: item.id, revision: project.revision };
    askPreview(item.id, result => fill(effect, preview(result, maxChanges)), error => fill(effect, failure(error)));
  }

  function showSelection() {
    const items = [...selected.values()];
    pane.replace(
      h('.scroll', h('h1', `${count(items.length, 'candidate')} selected`), h('.selection', items.map(brief))),
      h('.actions', button(`Approve ${items.length}`, 'a', () => decide('approve'), 'primary'),
        button(`Reject ${items.length}`, 'r', () => decide('reject'), 'danger'), button('Select none', 'Esc', () => selectAll([]))));
  }

  function select(item, asRange) {
    const [from, to] = [asRange ? lastSelected : item.id, item.id].map(id => list.items.findIndex(other => other.id === id));
    const on = !selected.has(item.id);
    for (const other of from < 0 ? [item] : list.items.slice(Math.min(from, to), Math.max(from, to) + 1)) {
      if (on) selected.set(other.id, other);
      else selected.delete(other.id);
    }
    lastSelected = item.id;
    list.set(list.items);
  }

  function selectAll(items) {
    selected.clear();
    for (const item of items) selected.set(item.id, item);
    list.set(list.items);
  }

  function drop(ids) {
    askQueue.cancel();
    selected.clear();
    list.set(list.items.filter(item => !ids.includes(item.id)));
  }

  function decide(action, withNeeds = false) {
    const items = selected.size ? [...selected.values()] : [list.current];
    if (!items[0] || pane.editing) return;
    attempt(async () => {
      const receipt = await call('decide', { action, ids: items.map(item => item.id), with_needs: withNeeds });
      const what = items.length === 1 && !withNeeds ? `“${plain(items[0].sides[0])}”` : count(receipt.ids.length, 'candidate');
      rememberReceipt(`${action === 'approve' ? 'Approved' : 'Rejected'} ${what}`, receipt, items[0].id);
      drop(receipt.ids);
    });
  }

  function skip() {
    if (list.current && !list.next) notify('That is the last in the list. What you skipped is still waiting above.');
    list.move(1);
  }

  function edit() { pane.edit((saved, id) => drop(saved ? [id] : [])); }

  return {
    element: h('.split', h('aside', h('.filters', word, kind, confidence, group, scope), tally, list.element), pane.element),
    refresh,
    undone: id => list.want(id),
    enter(parameters) {
      if (!parameters.has('id') && !parameters.has('scope')) return;
      [word.value, scope.value, kind.value, group.value, confidence.selectedIndex] = [parameters.get('id') ?? '', parameters.get('scope') ?? '', '', '', 0];
      selectAll([]);
    },
    keys: {
      a: () => decide('approve'), A: () => decide('approve', true), r: () => decide('reject'), s: skip, e: edit,
      n: () => pane.toggleNotation(), j: () => list.move(1), k: () => list.move(-1), '/': () => word.select(),
      x() {
        if (list.current) select(list.current);
        list.move(1);
      },
      X: () => selectAll(list.items), Escape: () => selectAll([]),
    },
  };
}

/** Sets a menu's options if they differ, and keeps the one that is chosen even if it is no longer among them. */
function setOptions(menu, options) {
  const [chosen] = menu.selectedOptions;
  if (chosen && !options.some(([value]) => value === chosen.value)) options.push([chosen.value, chosen.text]);
  if (String(options.map(([value]) => value)) === String([...menu.options].map(option => option.value)) && chosen) return;
  fill(menu, options.map(([value, label]) => h('option', { value, selected: value === chosen?.value }, label)));
}
