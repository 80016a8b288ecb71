// A list with a cursor, which stays on its item, or else at its place, when the items change.

import { button, fill, h } from '../dom.js';
import { number } from './text.js';

const pageSize = 100;

export class List {
  items = [];
  limit = pageSize;
  element = h('.list', { role: 'listbox', tabIndex: 0 });
  #at = 0;
  #more = 0;
  #wanted;

  /** row(item) gives an item's content, onMove(item) is told where the cursor is, and reload() asks for `limit` items. */
  constructor(label, { row, onMove, reload }) {
    Object.assign(this, { row, onMove, reload });
    this.element.ariaLabel = label;
  }

  get current() { return this.items[this.#at]; }
  get next() { return this.items[this.#at + 1]; }

  /** Starts from the top with the next items, as after a change of filter. */
  rewind() {
    [this.items, this.#at, this.limit] = [[], 0, pageSize];
    this.reload();
  }

  /** Puts the cursor on an ID, as soon as the items have it. */
  want(id) { this.#wanted = id; }

  set(items, more = this.#more) {
    const ids = new Map(items.map((item, at) => [item.id, at]));
    const kept = this.items.slice(this.#at).find(item => ids.has(item.id));
    const at = ids.get(this.#wanted) ?? ids.get(kept?.id) ?? Math.min(this.#at, items.length - 1);
    [this.items, this.#more, this.#wanted] = [items, more, undefined];
    fill(this.element,
      items.map((item, n) => h('.row', { role: 'option', onclick: () => this.moveTo(n) }, this.row(item))),
      more > 0 && button(`${number(more)} more`, '', () => this.#extend(), 'more'));
    this.moveTo(at);
  }

  move(by) {
    this.moveTo(this.#at + by);
    if (this.#more > 0 && this.items.length === this.limit && this.#at >= this.limit - 2) this.#extend();
  }

  moveTo(at) {
    this.element.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    this.#at = Math.max(0, Math.min(at, this.items.length - 1));
    const row = this.current && this.element.children[this.#at];
    if (row) {
      row.ariaSelected = true;
      this.element.ariaActiveDescendantElement = row;
      row.scrollIntoView({ block: 'nearest' });
    }
    this.onMove(this.current);
  }

  #extend() {
    this.limit += pageSize;
    this.reload();
  }
}
