// Classes: each can be named, and its waiting words approved as one table.

import { call, latest, project } from '../session.js';
import { button, empty, fill, h } from '../dom.js';
import { failure } from '../parts/card.js';
import { List } from '../parts/list.js';
import { attempt, remember, rememberReceipt } from '../parts/notice.js';
import { count, inLanguage, languageName, number, sureness } from '../parts/text.js';

/**
 * @typedef {{id: string, name: string, depth: number, members: ?string[], pending: number, approved: number}} WordClass
 * @typedef {{lang: string, text: string, inherent?: string[], forms?: Array<{text: string, features: ?string[]}>}} Cell
 * @typedef {{id: string, pos?: string, class: string, cells: Cell[], support: number, confidence: number}} TableRow
 */

/**
 * A word with its gender, and under it its forms.
 * @param {Cell} cell
 * @returns {HTMLElement}
 */
function wordCell(cell) {
  return h('td', inLanguage('b', cell.lang, cell.text), cell.inherent?.map(value => h('span.feature', value)),
    cell.forms && h('p.forms', cell.forms.map(form => h('span', inLanguage('bdi', cell.lang, form.text), h('small', form.features?.join(' '))))));
}

/** @returns {{element: HTMLElement, refresh: () => void, undone: (id: string) => void, want: (name: string) => void, keys: Object<string, () => void>}} */
export function classesView() {
  const askClasses = latest('classes'), askTable = latest('class-table');
  /** @type {Set<string>} the IDs of the words that are left out */
  const leftOut = new Set();
  /** @type {{name: string, rows: TableRow[]}} the table that is in sight */
  let shown = { name: '', rows: [] };

  const list = new List('Classes', { row: listRow, onMove: show, reload: refresh });
  const name = h('input', { type: 'text', dir: 'auto', ariaLabel: 'Name of the class', spellcheck: false });
  const form = h('form.naming', { onsubmit: rename }, name, h('button', { type: 'submit' }, 'Rename'));
  const summary = h('p.hint'), table = h('div'), actions = h('.actions'), pane = h('.pane');
  const body = h('.scroll', { tabIndex: 0, role: 'region', ariaLabel: 'The words of the class' }, form, summary, table);

  /** @param {WordClass} item */
  function listRow(item) {
    const label = h('.brief', h('span', item.name), inLanguage('span', project.from, item.members?.join(', ')));
    label.style.paddingInlineStart = `${item.depth}rem`;
    return [label, h('span.figure', item.pending ? `${number(item.pending)} waiting` : '✓')];
  }

  function refresh() {
    askClasses({}, classes => list.set(classes.map(item => ({ ...item, id: item.name }))), error => project.problem || fill(pane, failure(error)));
  }

  /** @param {WordClass} [item] */
  function show(item) {
    if (!item) {
      askTable.cancel();
      shown = { name: '', rows: [] };
      fill(pane, empty('There are no classes', 'Learning puts words in a class when they fill the same slots of its rules.'));
      return;
    }
    askTable(item.name, rows => {
      if (item.name !== shown.name) [name.value, body.scrollTop] = [item.name, 0];
      shown = { name: item.name, rows };
      summary.textContent = `Words of ${item.name}: ${number(item.approved)} approved, ${number(rows.length)} waiting.${rows.length ? ' A word that you leave out stays in the queue.' : ''}`;
      if (body.parentNode !== pane) fill(pane, body, actions);
      fill(table, rows.length > 0 && h('table.words',
        h('tr', h('th'), h('th', languageName(project.from)), h('th', languageName(project.to)), h('th'), h('th.figure', 'Seen'), h('th.figure', 'Sure')),
        rows.map(tableRow)));
      showActions();
    }, error => fill(pane, failure(error)));
  }

  /** @param {TableRow} row */
  function tableRow(row) {
    const onchange = () => {
      if (!leftOut.delete(row.id)) leftOut.add(row.id);
      showActions();
    };
    return h('tr', h('td', h('input', { type: 'checkbox', checked: !leftOut.has(row.id), ariaLabel: `Approve ${row.cells[0].text}`, onchange })),
      row.cells.map(wordCell), h('td.soft', [row.pos, row.class !== shown.name && row.class].filter(Boolean).join(', ')),
      h('td.figure', `${number(row.support)}×`), h('td.figure', sureness(row.confidence)));
  }

  /** @returns {string[]} */
  const ticked = () => shown.rows.map(row => row.id).filter(id => !leftOut.has(id));

  function showActions() {
    fill(actions, ticked().length > 0 && button(`Approve ${count(ticked().length, 'word')}`, 'a', approve, 'primary'),
      button('Name the class', 'e', () => name.select()));
  }

  function approve() {
    const ids = ticked(), className = shown.name;
    if (!ids.length || className !== list.current?.name) return; // the next table has not come yet
    attempt(async () => {
      const receipt = await call('decide', { action: 'approve', ids });
      rememberReceipt(`Approved ${count(receipt.ids.length, 'word')} of “${className}”`, receipt, className);
    });
  }

  /** @param {SubmitEvent} event */
  function rename(event) {
    event.preventDefault();
    if (name.value.trim() === shown.name) return;
    attempt(async () => {
      const back = await call('rename-class', { name: shown.name, to: name.value });
      remember(`Renamed “${back.to}” to “${back.name}”`, 'rename-class', back, back.to);
      name.blur();
      list.want(back.name);
      refresh();
    });
  }

  return {
    element: h('.split', h('aside', list.element), pane),
    refresh,
    undone: id => list.want(id),
    want: className => list.want(className),
    keys: { a: approve, e: () => name.select(), j: () => list.move(1), k: () => list.move(-1) },
  };
}
