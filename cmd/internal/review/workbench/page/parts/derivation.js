// A translation's derivation, each step linked to its rule.

import { project } from '../session.js';
import { h, link } from '../dom.js';
import { inLanguage } from './text.js';

const causes = {
  loan: 'from a past sentence', guess: 'guessed from a similar word', copy: 'copied',
  unknown: 'unknown word', join: 'side by side, with no rule', swap: 'swapped, with no rule',
};

function cause({ kind, rule }) {
  if (!rule) return causes[kind];
  if (rule.id.startsWith('~')) return 'a piece of past translations'; // draft material, which is in no queue
  if (rule.pending) return link('queue', { id: rule.id }, 'waiting for review');
  return link(kind === 'word' ? 'words' : 'grammar', { id: rule.id }, rule.name || 'lexicon');
}

/** @param {Array<{kind: string, source: string, target: string}>} steps as explain gives them */
export function derivation(steps) {
  return h('ul.derivation', steps.map(step => h('li',
    h(`.step.${step.kind}`, h('p', inLanguage('span', project.from, step.source), h('span.soft', ' → ', inLanguage('span', project.to, step.target))),
      h('span.figure', { title: step.note ?? (step.rule ? `${step.rule.source} → ${step.rule.target}` : '') }, cause(step))),
    step.children && derivation(step.children))));
}
