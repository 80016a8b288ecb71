// The pane that shows one card beside a list, or its editor.

import { call, latest, project } from '../session.js';
import { fill, h } from '../dom.js';
import { failure, heading } from './card.js';
import { openEditor } from './editor.js';
import { attempt } from './notice.js';

export class Pane {
  element = h('.pane');
  editing = false;
  #rule;
  #shown; // the ID and the revision
  #notation = false;
  #ahead; // a card that was fetched before it was wanted
  #askCard = latest('card');
  #askAhead = latest('card');
  #top = h('div');
  #left = h('div');
  #right = h('div');

  /** left(card) and right(card) give the two columns, and actions is the row of buttons. */
  constructor({ left, right, actions }) {
    Object.assign(this, { left, right });
    this.scroll = h('.scroll', { tabIndex: 0, role: 'region', ariaLabel: 'The rule and its evidence' }, this.#top, h('.columns', this.#left, this.#right));
    this.actions = actions;
  }

  /** Shows a rule at once, and its evidence when that has come. next is the rule that is likely to follow. */
  show(rule, next) {
    const shown = `${rule.id} ${project.revision}`;
    if (this.editing || shown === this.#shown) return;
    const isNew = rule.id !== this.#rule?.id;
    [this.#rule, this.#shown] = [rule, shown];
    fill(this.#top, heading(rule, this.#notation));
    if (!this.scroll.isConnected || isNew) {
      if (this.scroll.parentNode !== this.element) fill(this.element, this.scroll, this.actions);
      this.scroll.scrollTop = 0;
      this.#fill(this.#ahead?.id === rule.id && this.#ahead);
    }
    this.#askCard(rule.id, card => {
      this.#fill(card);
      if (next && next.id !== this.#ahead?.id) this.#askAhead(next.id, ahead => { this.#ahead = ahead; });
    }, error => fill(this.#left, failure(error)));
  }

  #fill(card) {
    fill(this.#left, card && this.left(card));
    fill(this.#right, card && this.right(card));
  }

  /** Shows something other than a card. */
  replace(...content) {
    if (this.editing) return;
    this.#askCard.cancel();
    this.#rule = this.#shown = undefined;
    fill(this.element, content);
  }

  toggleNotation() {
    this.#notation = !this.#notation;
    if (this.#rule) fill(this.#top, heading(this.#rule, this.#notation));
  }

  /** Opens the editor. done(id) is given the rule's new ID, if it was saved. */
  edit(done) {
    if (!this.#rule || this.editing) return;
    attempt(async () => {
      const card = await call('card', this.#rule.id);
      this.editing = true;
      openEditor(this.element, card, id => {
        this.editing = false;
        this.replace();
        done(id, card.id);
      });
    });
  }
}
