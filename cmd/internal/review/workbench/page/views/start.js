// The first page in a folder that holds no project: past translations go in, and learning is watched.

import { call, watch } from '../session.js';
import { fill, h } from '../dom.js';
import { upload } from '../parts/files.js';

/** @typedef {{folder: string, stage?: string, step: number, steps: number, error?: string}} Starting */

const stages = {
  read: 'Reading the files', 'align sentences': 'Pairing the sentences', 'link words': 'Linking the words', tune: 'Testing itself on held-out sentences',
  generalise: 'Finding rules', classify: 'Sorting words into classes', store: 'Saving', compile: 'Preparing the drafts',
};

/** @returns {{element: HTMLElement, show: (state: Starting) => void}} */
export function startView() {
  const files = h('input', { type: 'file', multiple: true, required: true });
  const [from, to] = [0, 1].map(() => h('input', { type: 'text', placeholder: 'as in the file' }));
  const folder = h('code'), failure = h('pre.failed', { role: 'alert' }), stage = h('p.hint', { role: 'status' });
  const bar = h('progress', { ariaLabel: 'Learning' });
  const fields = h('fieldset',
    h('label', h('h2', 'Past translations, the oldest first'), files),
    h('.pair', h('label', h('h2', 'From the language'), from), h('label', h('h2', 'Into the language'), to)),
    h('button.primary', 'Learn'));
  let refusal = '';

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    refusal = '';
    try {
      await call('start', { files: await Promise.all([...files.files].map(upload)), from: from.value.trim(), to: to.value.trim() });
    } catch (error) {
      refusal = error.message;
    }
    watch();
  }

  return {
    element: h('.scroll.sheet', h('form.start', { onsubmit },
      h('h1', 'Start a project'),
      h('p.soft', 'alewright learns from what you have translated before: a TMX, XLIFF or PO file, or a table with a column for each language. The project will be in ', folder, '.'),
      fields, bar, stage, failure)),
    show(state) {
      fill(folder, state.folder);
      fields.disabled = Boolean(state.stage);
      Object.assign(bar, { hidden: !state.stage, max: state.steps || 1, value: state.step });
      fill(stage, state.stage && `${stages[state.stage] ?? state.stage}…`);
      fill(failure, refusal || state.error);
    },
  };
}
