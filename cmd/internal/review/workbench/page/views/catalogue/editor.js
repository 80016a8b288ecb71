// The box in which the current sentence is corrected. It is a plain text area, so that undoing, spelling
// and input methods work as everywhere; a copy of its text behind it carries the marks.

import { latest, pauses, project } from '../../session.js';
import { button, fill, h } from '../../dom.js';
import { direction, withQuotes } from '../../parts/direction.js';
import { inLanguage } from '../../parts/text.js';
import { badge } from './grid.js';
import { marked, tagsIn } from './marks.js';

/** @import {Row, Sheet, Verdict} from './sheet.js' */

const readingTime = 400; // milliseconds, after which a draft that is being read is no longer exchanged for a newer one

export class Editor {
  /** @type {Row | undefined} */
  row;
  /** @type {Verdict | undefined} of the text as it is now */
  verdict;
  #sheet;
  #onEdit;
  #shownAt = 0;
  #askCheck = latest('check-target', pauses.check);
  #source = inLanguage('p.source', project.from);
  #facts = h('p.about');
  #behind = inLanguage('.behind', project.to);
  #findings = h('.findings', { role: 'status' });
  #newer = h('p.newer');
  box = h('textarea', {
    lang: project.to, dir: direction(project.to), ariaLabel: 'Translation', oninput: () => this.#edited(), onbeforeinput: event => this.#protectTags(event),
  });

  /**
   * @param {Sheet} sheet
   * @param {{onEdit: () => void, confirm: (how?: {anyway?: boolean, only?: boolean}) => void, reopen: () => void}} actions
   */
  constructor(sheet, { onEdit, confirm, reopen }) {
    [this.#sheet, this.#onEdit] = [sheet, onEdit];
    this.#behind.ariaHidden = true;
    this.anyway = button('Confirm anyway', 'Ctrl ↵', () => confirm({ anyway: true }), 'danger');
    this.reopen = button('Take back', '', reopen, 'quiet');
    this.tag = button('Next tag', 'Alt T', () => this.insertTag(), 'quiet');
    this.element = h('.desk', this.#facts, this.#source, h('.box', this.#behind, this.box), this.#newer, this.#findings,
      h('.buttons', button('Confirm', '↵', () => confirm(), 'primary'), this.anyway, button('Only here', 'Alt ↵', () => confirm({ only: true }), 'quiet'),
        this.tag, button('Copy source', 'Alt S', () => this.replace(this.row.source), 'quiet'), this.reopen));
  }

  /** @param {Row} row the current one, which may be a newer state of the same */
  show(row) {
    const old = this.row, isNew = row.n !== old?.n || row.source !== old.source, typed = this.#sheet.typed(row);
    if (isNew) this.#shownAt = performance.now();
    const unread = !this.box.value || row.confirmed || old?.confirmed || performance.now() - this.#shownAt < readingTime;
    this.row = row;
    if (isNew || (typed === undefined && unread && this.box.value !== row.target)) {
      this.box.value = typed ?? row.target;
      this.#check();
    }
    if (isNew) fill(this.#source, marked(row, row.source));
    fill(this.#newer, typed === undefined && this.box.value !== row.target &&
      ['A newer draft: ', h('button.link', { type: 'button', onclick: () => this.replace(row.target) }, inLanguage('span', project.to, row.target))]);
    this.#draw();
  }

  #draw() {
    const { row } = this, { tags, findings = [] } = this.verdict ?? {}, held = this.#sheet.held.has(row.n);
    fill(this.#facts, h('span.item', `${row.n + 1} · ${row.item}`), badge(this.#sheet, row));
    fill(this.#behind, marked(row, this.box.value, row.doubts), '\n');
    fill(this.#findings, tags && h('p.finding.failed', tags),
      findings.map(f => h('p.finding', withQuotes(f.message), f.suggestion && h('span.soft', ' → ', inLanguage('span', project.to, f.suggestion)))),
      held && !tags && findings.length > 0 && h('p.ask', 'Not confirmed yet. Mend it, or confirm it anyway.'));
    [this.anyway.hidden, this.reopen.hidden, this.tag.hidden] = [Boolean(tags) || !findings.length, !row.confirmed, !row.tags];
  }

  #check() {
    this.verdict = undefined;
    this.#askCheck({ catalogue: this.#sheet.id, row: this.row.n, target: this.box.value }, verdict => {
      this.verdict = verdict;
      this.#draw();
    });
  }

  #edited() {
    this.#sheet.type(this.row, this.box.value === this.row.target ? undefined : this.box.value);
    this.#sheet.held.delete(this.row.n);
    this.#check();
    this.show(this.row);
    this.#onEdit();
  }

  /**
   * Lets an edit take a tag whole or not at all.
   * @param {InputEvent} event
   */
  #protectTags({ inputType, isComposing }) {
    if (isComposing || inputType.startsWith('history')) return;
    let { selectionStart: start, selectionEnd: end } = this.box;
    const caret = start === end, tags = tagsIn(this.row, this.box.value);
    if (caret && inputType.startsWith('delete')) {
      const at = inputType.endsWith('Backward') ? start - 1 : start;
      const tag = tags.find(other => other.start <= at && at < other.end);
      if (tag) ({ start, end } = tag);
    }
    for (const tag of tags) {
      if (tag.start < start && start < tag.end) start = caret ? tag.end : tag.start;
      if (tag.start < end && end < tag.end) end = tag.end;
    }
    if (start !== this.box.selectionStart || end !== this.box.selectionEnd) this.box.setSelectionRange(start, end);
  }

  /** @param {string} text typed in place of the selection, as a step that Ctrl-Z takes back */
  insert(text) {
    this.box.focus();
    document.execCommand('insertText', false, text); // nothing else adds to a text area's own history
  }

  /** @param {string} text */
  replace(text) {
    this.box.select();
    this.insert(text);
  }

  /** Inserts the first tag that the translation lacks. A pair goes around the selection. */
  insertTag() {
    const { value, selectionStart, selectionEnd } = this.box;
    const count = (/** @type {string} */ text, /** @type {string} */ tag) => text.split(tag).length;
    const lacking = (this.row.tags ?? []).map(tag => tag.text).filter(tag => count(value, tag) < count(this.row.source, tag));
    if (!lacking.length) return;
    const selected = value.slice(selectionStart, selectionEnd), closing = lacking[0].replace('‹', '‹/');
    this.insert(selected && closing !== lacking[0] && lacking.includes(closing) ? lacking[0] + selected + closing : selected + lacking[0]);
  }
}
