// Words: the approved ones by class, and the new ones of the catalogue.

import { call, project } from '../desk.js';
import { button, empty, fill, h } from '../dom.js';
import { chooseCatalogue } from '../parts/meter.js';
import { attempt, notify } from '../parts/notice.js';
import { count } from '../parts/text.js';
import { queueView } from './queue.js';
import { rulesView } from './rules.js';

function findNewWords() {
  if (!project.meter.name) return chooseCatalogue();
  attempt(async () => {
    notify(`Looking for new words in ${project.meter.name}…`);
    notify(`${project.meter.name} has ${count(await call('find-words'), 'new word')} to review.`);
  });
}

const nothing = () => empty('No new words are waiting',
  'Choose the catalogue that you will translate next, and alewright suggests a class and a translation for each word that it does not know.');

export function wordsView() {
  const parts = { Lexicon: rulesView({ words: true }), 'New words': queueView({ only: 'new-word', nothing }) };
  const tabs = h('.tabs'), body = h('.fill');
  let current;

  function open(part) {
    current = part;
    fill(tabs, Object.entries(parts).map(([title, own]) => h('button', { type: 'button', ariaPressed: own === part, onclick: () => open(own) }, title)),
      h('kbd', { title: 'Changes between the two' }, 'w'), h('span.gap'), button('Find new words in the catalogue', 'f', findNewWords, 'quiet'));
    fill(body, part.element);
    part.refresh();
  }
  open(parts.Lexicon);

  return {
    element: h('.stack', tabs, body),
    refresh: () => current.refresh(),
    undone: id => current.undone(id),
    enter(parameters) {
      if (!parameters.has('id')) return;
      parts.Lexicon.enter(parameters);
      open(parts.Lexicon);
    },
    get keys() { return { ...current.keys, f: findNewWords, w: () => open(Object.values(parts).find(part => part !== current)) }; },
  };
}
