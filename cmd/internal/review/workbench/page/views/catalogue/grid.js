// The grid of sentences. Its rows have one height, so only those in sight need exist.

import { project } from '../../session.js';
import { fill, h } from '../../dom.js';
import { inLanguage, sureness } from '../../parts/text.js';
import { marked } from './marks.js';
import { origins } from './sheet.js';

/** @import {Row, Sheet} from './sheet.js' */

const rowHeight = 50; // pixels
const margin = 6; // rows beyond those in sight
const [sure, unsure] = [0.8, 0.5];

/**
 * Where a row's translation came from, and how sure it is.
 * @param {Sheet} sheet
 * @param {Row} row
 */
export function badge(sheet, row) {
  if (sheet.held.has(row.n)) return h('span.origin.held', 'Check it');
  if (sheet.typed(row) !== undefined) return h('span.origin.typed', { title: 'Edited, and not confirmed yet' }, 'Edited');
  if (row.confirmed) return h('span.origin.confirmed', row.only ? '✓ Only here' : '✓ Confirmed');
  if (!row.origin) return h('span.figure', 'drafting…');
  const [name, meaning] = origins[row.origin], p = sheet.sureness(row);
  return [h('span.origin', { title: meaning }, name),
    h(`span.sureness.${p >= sure ? 'sure' : p >= unsure ? 'fair' : 'unsure'}`, { title: 'The chance that it needs no change' }, sureness(p))];
}

export class Grid {
  /** @type {number[]} The rows that pass the filters, in the order in which they are listed. */
  order = [];
  /** The current row, or -1. */
  current = -1;
  #body = h('.cells');
  element = h('.grid', { role: 'listbox', ariaLabel: 'Sentences', tabIndex: 0, onscroll: () => this.#draw() }, this.#body);
  /** @type {Map<number, HTMLElement>} by their place in the order */
  #drawn = new Map();
  #sheet;
  #onChoose;

  /** @param {Sheet} sheet @param {(n: number) => void} onChoose */
  constructor(sheet, onChoose) {
    [this.#sheet, this.#onChoose] = [sheet, onChoose];
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  /** Draws every row in sight anew. */
  redraw() {
    this.#body.style.height = `${this.order.length * rowHeight}px`;
    this.#drawn.clear();
    fill(this.#body);
    this.#draw();
  }

  /** Scrolls as little as shows the current row, and the next too. */
  reveal() {
    const top = this.order.indexOf(this.current) * rowHeight, { scrollTop, clientHeight } = this.element;
    if (top >= 0) this.element.scrollTop = Math.min(Math.max(scrollTop, top + 2 * rowHeight - clientHeight), top);
  }

  #draw() {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / rowHeight) - margin);
    const end = Math.min(this.order.length, Math.ceil((scrollTop + clientHeight) / rowHeight) + margin);
    for (const [at, line] of this.#drawn) {
      if (at < first || at >= end) {
        line.remove();
        this.#drawn.delete(at);
      }
    }
    for (let at = first; at < end; at++) {
      if (!this.#drawn.has(at)) this.#drawn.set(at, this.#body.appendChild(this.#line(at)));
    }
  }

  /** @param {number} at */
  #line(at) {
    const row = this.#sheet.rows[this.order[at]];
    const line = h('.sentence', {
      role: 'option', ariaSelected: row.n === this.current, ariaPosInSet: at + 1, ariaSetSize: this.order.length, onmousedown: event => {
        event.preventDefault(); // which leaves the focus to the editor
        this.#onChoose(row.n);
      },
    },
    h('span.figure', { title: `Item ${row.item}` }, row.n + 1),
    inLanguage('p', project.from, marked(row, row.source)),
    inLanguage('p', project.to, marked(row, this.#sheet.typed(row) ?? row.target, row.doubts)),
    h('span.state', badge(this.#sheet, row)));
    Object.assign(line.style, { top: `${at * rowHeight}px`, height: `${rowHeight}px` });
    return line;
  }
}
