// The catalogue: a file's sentences with their drafts, to be corrected, confirmed and downloaded.

import { call, latest, project } from '../session.js';
import { button, empty, fill, h } from '../dom.js';
import { failure, waiting } from '../parts/card.js';
import { save } from '../parts/files.js';
import { chooseCatalogue } from '../parts/meter.js';
import { attempt, notify } from '../parts/notice.js';
import { count, number } from '../parts/text.js';
import { Beside } from './catalogue/beside.js';
import { Editor } from './catalogue/editor.js';
import { Grid } from './catalogue/grid.js';
import { origins, Sheet } from './catalogue/sheet.js';

/** @import {Changes, Row} from './catalogue/sheet.js' */

export function catalogueView() {
  const sheet = new Sheet(), askRows = latest('rows');
  const grid = new Grid(sheet, n => moveTo(n, true));
  const editor = new Editor(sheet, { onEdit: () => grid.redraw(), confirm, reopen: () => send(editor.row, { target: '' }) });
  const beside = new Beside(sheet, editor);
  /** @type {Set<number>} The rows whose confirmation is on its way. */
  const sending = new Set();
  let outbox = Promise.resolve(), asking = false, heldAsOnly = false;

  /** @type {Record<string, (row: Row) => boolean | undefined>} */
  const states = {
    'All sentences': () => true,
    'Not confirmed': row => !row.confirmed,
    Confirmed: row => row.confirmed,
    'Under 80% sure': row => sheet.sureness(row) < 0.8,
    'With doubtful words': row => row.doubts?.length > 0,
    ...Object.fromEntries(Object.entries(origins).map(([origin, [name]]) => [name, row => row.origin === origin])),
  };
  const menu = (/** @type {string} */ ariaLabel, /** @type {string[]} */ options) =>
    h('select', { ariaLabel, onchange: () => arrange(true) }, options.map(option => h('option', option)));
  const word = h('input', { type: 'search', dir: 'auto', placeholder: 'Filter', ariaLabel: 'Filter by text or item', oninput: () => arrange(true) });
  const state = menu('Show', Object.keys(states)), sorting = menu('Order', ['In file order', 'Least sure first']);
  const name = h('strong.name'), progress = h('span.tally'), problem = h('pre.failed'), none = h('p.hint.none', 'No sentence passes these filters.');
  const toolbar = h('.toolbar', name, progress, word, state, sorting, button('Learn now', '', learn, 'quiet'),
    button('Open…', '', () => chooseCatalogue(), 'quiet'), button('Download', '', download));
  const workplace = h('.workplace', { onkeydown }, h('.pane', grid.element, none, editor.element), h('.pane', beside.element));
  const element = h('.stack.catalogue');

  /** Asks for what has changed on the server. */
  function refresh() {
    const { id, version, problem: fault } = project.catalogue ?? {};
    fill(problem, fault);
    if (!project.catalogue) return; // the server is away, and the page keeps what it has
    if (!id) {
      return void (element.querySelector('.welcome') ?? fill(element, problem, h('.sheet.fill.welcome', h('.empty', h('h1', 'Translate a catalogue'),
        h('p', 'Open a workbook, a table, or an XLIFF, PO, HTML or text file. You correct its drafts here, and download the same file filled in.'), button('Open a file', 'o', () => chooseCatalogue(), 'primary')))));
    }
    if (!sheet.id && !element.querySelector('.waiting')) fill(element, waiting('Opening…'));
    if (editor.row && id === sheet.id) beside.show(editor.row);
    if (asking || (id === sheet.id && version <= sheet.version)) return;
    asking = true;
    askRows({ id: sheet.id, version: sheet.version, row: Math.max(grid.current, 0) }, changes => {
      asking = false;
      merge(changes);
    }, error => {
      asking = false;
      if (!project.problem) fill(problem, failure(error));
    });
  }

  /** @param {Changes} changes */
  function merge(changes) {
    const { row } = editor, drafting = sheet.rows.some(lacksDraft);
    if (!sheet.merge(changes)) {
      // The order holds still under the translator's hands, once it has been settled by the first drafts.
      if (drafting && (sorting.selectedIndex || state.selectedIndex)) arrange();
      return draw();
    }
    fill(name, sheet.name);
    editor.row = undefined;
    fill(element, toolbar, problem, sheet.rows.length ? workplace : h('.sheet.fill', nothingToDo()));
    grid.current = sheet.rows[row?.n]?.source === row?.source && row ? row.n : -1; // as after a restart
    arrange();
    if (!document.activeElement.matches('input, select')) editor.box.focus();
  }

  /** @param {Row} row */
  function lacksDraft(row) { return !row.confirmed && !row.origin; }

  function nothingToDo() {
    const page = empty('Nothing to translate', `${sheet.name} has ${count(sheet.kept, 'segment')} translated already, and no others.`);
    if (sheet.kept) page.append(button('Translate them anew', '', () => attempt(() => call('retranslate'))));
    return page;
  }

  /** Applies the filters and the order. With fromTop, the cursor goes to the first row. */
  function arrange(fromTop = false) {
    const text = word.value.trim().toLowerCase();
    const rows = sheet.rows.filter(row => states[state.value](row) && (!text || [row.source, row.target, row.item].some(s => s.toLowerCase().includes(text))));
    if (sorting.selectedIndex) {
      const keys = new Map(rows.map(row => [row, sheet.sureness(row)]));
      rows.sort((a, b) => keys.get(a) - keys.get(b));
    }
    grid.order = rows.map(row => row.n);
    const first = fromTop ? rows[0] : rows.find(row => row.n === grid.current) ?? rows.find(row => !row.confirmed) ?? rows[0];
    moveTo(first?.n ?? -1);
  }

  /** @param {number} n @param {boolean} [edit] */
  function moveTo(n, edit = false) {
    grid.current = n;
    draw();
    grid.reveal();
    if (edit) editor.box.focus();
  }

  function draw() {
    const { rows } = sheet, row = rows[grid.current];
    const confirmed = rows.filter(other => other.confirmed).length, undrafted = rows.filter(lacksDraft).length;
    fill(progress, [`${number(confirmed)} of ${number(rows.length)} confirmed`, undrafted > 0 && `drafting ${number(undrafted)}`,
      grid.order.length < rows.length && `${number(grid.order.length)} shown`, sheet.kept > 0 && `${number(sheet.kept)} kept as in the file`].filter(Boolean).join(' · '));
    [none.hidden, editor.element.hidden, beside.element.hidden] = [Boolean(row), !row, !row];
    grid.redraw();
    if (!row) return;
    editor.show(row);
    beside.show(row);
  }

  /** @param {number} by */
  function move(by) {
    const at = Math.max(0, Math.min(grid.order.indexOf(grid.current) + by, grid.order.length - 1));
    if (grid.order.length) moveTo(grid.order[at]);
  }

  /** Goes to the next row that still needs a person, round to the first if need be. */
  function advance() {
    const at = grid.order.indexOf(grid.current), sent = new Set([...sending].map(n => sheet.rows[n]?.source));
    const next = [...grid.order.slice(at + 1), ...grid.order.slice(0, at)].find(n => !sheet.rows[n].confirmed && !sent.has(sheet.rows[n].source));
    moveTo(next ?? grid.current, true);
  }

  /** Confirms the current row, and moves on without waiting for the disk. */
  function confirm({ anyway = false, only = false } = {}) {
    const { row, verdict, box } = editor;
    if (!row || editor.element.hidden || !box.value.trim()) return;
    if (verdict?.tags || (verdict?.findings.length && !anyway)) {
      sheet.held.add(row.n);
      heldAsOnly = only;
      return moveTo(row.n, true);
    }
    send(row, { target: box.value, anyway, only: only || (sheet.held.has(row.n) && heldAsOnly) });
    advance();
  }

  /** @param {Row} row @param {{target: string, anyway?: boolean, only?: boolean}} answer */
  function send(row, answer) {
    const catalogue = sheet.id;
    if (answer.target && answer.target !== row.target) sheet.type(row, answer.target); // until it is on disk
    sending.add(row.n);
    outbox = outbox.then(async () => {
      try {
        const done = await call('confirm', { catalogue, row: row.n, version: sheet.version, ...answer });
        if (done.saved) {
          if (sheet.typed(row) === answer.target || !answer.target) sheet.type(row);
          sheet.held.delete(row.n);
          const others = done.sheet.rows.filter(other => other.n !== row.n && (other.confirmed || ['repeat', 'mended'].includes(other.origin))).length;
          notify(answer.target ? `Saved sentence ${row.n + 1}${others ? `, and updated ${count(others, 'other')}` : ''}.` : `Sentence ${row.n + 1} is a draft again.`);
        } else {
          hold(row, done.tags ?? done.findings[0].message);
        }
        merge(done.sheet);
        if (sheet.rows.every(other => other.confirmed)) notify('Every sentence is confirmed. Download the file.');
      } catch (error) {
        hold(row, error.message);
        draw();
      }
      sending.delete(row.n);
    });
  }

  /** Says that a row was not confirmed, and goes back to it unless the translator has begun on another. @param {Row} row @param {string} cause */
  function hold(row, cause) {
    sheet.held.add(row.n);
    notify(`Sentence ${row.n + 1} is not confirmed: ${cause}`, 'failed');
    if (sending.size === 1 && sheet.rows[row.n] && sheet.typed(editor.row) === undefined) moveTo(row.n);
  }

  function download() {
    attempt(async () => {
      notify('Filling in the file…');
      await outbox;
      const file = await call('download');
      save(file);
      notify(`Downloaded ${file.name}${file.unconfirmed ? `, with drafts for ${count(file.unconfirmed, 'sentence')} that you have not confirmed` : ''}.`);
      await call('learn-confirmed');
    });
  }

  function learn() {
    attempt(async () => {
      await outbox;
      await call('learn-confirmed');
      notify('Your confirmations are in the bank.');
    });
  }

  /** The keys that work while one types. @param {KeyboardEvent} event */
  function onkeydown(event) {
    const { key, code, altKey, shiftKey, target } = event, control = event.ctrlKey || event.metaKey, inBox = target === editor.box;
    const { value, selectionStart, selectionEnd } = editor.box;
    const digit = code.match(/^Digit([1-9])$/)?.[1];
    const withAlt = altKey && !control && !shiftKey && {
      KeyT: () => editor.insertTag(),
      KeyS: () => editor.replace(editor.row.source),
      KeyK: () => beside.lookUp((inBox && value.slice(selectionStart, selectionEnd)) || String(getSelection()).trim()),
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
    }[code] || (altKey && !control && beside.offers[digit - 1] && (() => editor.replace(beside.offers[digit - 1])));
    const action = withAlt || (inBox && key === 'Enter' && !shiftKey && (() => event.repeat || confirm({ anyway: control, only: altKey })));
    if (!action || event.isComposing || !editor.row) return;
    event.preventDefault();
    action();
  }

  return {
    element,
    refresh,
    tick: refresh,
    enter: () => grid.reveal(),
    keys: {
      j: () => move(1), k: () => move(-1), e: () => editor.box.focus(), Enter: () => editor.box.focus(), '/': () => word.select(),
      o: () => chooseCatalogue(), d: () => sheet.id && download(),
    },
  };
}
