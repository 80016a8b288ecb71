// Editing a rule in its plain wording or its notation, checked and tried as it is typed.

import { call, latest, pauses } from '../session.js';
import { button, fill, h, section } from '../dom.js';
import { examples, failure, heading, preview, waiting } from './card.js';
import { direction } from './direction.js';
import { attempt, rememberReceipt } from './notice.js';
import { languageName, plain } from './text.js';

const maxChanges = 6; // that the preview quotes

/** Fills an element with an editor for a card. close(id) is given the rule's new ID, if it was saved. */
export function openEditor(element, card, close) {
  let edit = structuredClone(card.edit);
  const isRow = !edit.notation;
  const reword = latest('reword', pauses.check), tryEdit = latest('preview-edit', pauses.translate);
  const top = h('div', heading(card)), form = h('.fields'), fault = h('div', { role: 'alert' });
  const effect = h('div', h('p.hint', 'Change the wording to see which past sentences get better or worse.'));
  const save = button(card.approved ? 'Save' : 'Approve this wording', '↵', () => attempt(store), 'primary');
  const toggle = button('', '', () => attempt(switchMode));

  function field(label, holder, property, lang) {
    const oninput = event => {
      holder[property] = event.target.value;
      check();
    };
    return h('label', h('span', label), h(lang ? 'textarea' : 'textarea.code', { value: holder[property], rows: 1, lang, dir: direction(lang), spellcheck: !!lang, oninput }));
  }

  function showFields() {
    const inPlain = edit.fields.length > 0;
    fill(form,
      inPlain ? edit.fields.map(f => field(languageName(f.lang), f, 'text', f.lang)) : field('Notation', edit, 'notation', ''),
      isRow && [field('Class', edit, 'class', ''), field('Part of speech', edit, 'pos', '')],
      inPlain && card.sides.some(side => side.pieces.some(p => p.slot)) && h('p.hint', 'Keep each [slot] in its brackets. You can move it.'));
    toggle.textContent = inPlain ? 'Edit as notation' : 'Edit as plain wording';
    toggle.hidden = isRow || !card.edit.fields.length;
    const inputs = form.querySelectorAll('textarea'), input = inputs[1] ?? inputs[0];
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }

  function check() {
    tryEdit.cancel();
    reword(edit, rule => {
      save.disabled = false;
      fill(fault);
      fill(top, heading(rule));
      fill(effect, waiting('Trying it on past sentences…'));
      tryEdit(edit, result => fill(effect, preview(result, maxChanges)), error => fill(effect, failure(error)));
    }, error => {
      save.disabled = true;
      fill(fault, failure(error));
      fill(effect);
    });
  }

  /** Changes between plain wording and notation. A changed notation may have no plain wording. */
  async function switchMode() {
    const sound = await call('reword', edit);
    if (edit.fields.length) edit = { ...sound.edit, fields: [] };
    else if (sound.notation === card.notation) edit = structuredClone(card.edit);
    else throw new Error('The notation has been changed, so carry on there, or cancel and start again.');
    showFields();
  }

  async function store() {
    const sound = await call('reword', edit);
    const receipt = await call('save', edit);
    rememberReceipt(`${card.approved ? 'Saved' : 'Approved'} “${plain(sound.sides.at(-1))}”`, receipt, card.id);
    leave(sound.id);
  }

  function leave(id) {
    reword.cancel();
    tryEdit.cancel();
    close(id);
  }

  function onkeydown(event) {
    const saves = event.key === 'Enter' && !event.isComposing && !event.shiftKey && event.target.matches('textarea');
    if (saves || event.key === 'Escape') event.preventDefault();
    if (saves) save.click();
    if (event.key === 'Escape') leave();
    event.stopPropagation(); // no key decides anything while the editor is open
  }

  fill(element, h('.editor', { onkeydown, tabIndex: -1 },
    h('.scroll', top, form, fault, h('.columns', h('div', section('What your edit changes', effect)), h('div', examples(card)))),
    h('.actions', save, button('Cancel', 'Esc', () => leave()), h('span.gap'), toggle)));
  showFields();
}
