// Words: the approved ones, the new ones of the catalogue, and the waiting ones a class at a time.

import { call, project } from '../session.js';
import { button, empty, fill, h } from '../dom.js';
import { chooseCatalogue } from '../parts/meter.js';
import { notify } from '../parts/notice.js';
import { count } from '../parts/text.js';
import { classesView } from './classes.js';
import { queueView } from './queue.js';
import { rulesView } from './rules.js';

const nothing = () => empty('No new words are waiting',
  'Press f to look in the catalogue that you will translate next. alewright then suggests a class and a translation for the words that it does not know.');

export function wordsView() {
  const parts = { Lexicon: rulesView({ words: true }), 'New words': queueView({ source: 'new-words', nothing }), Classes: classesView() };
  const tabs = h('.tabs'), body = h('.fill');
  let current;

  const findNewWords = () => project.meter.name ? search(project.meter.name) : chooseCatalogue(search);

  async function search(name) {
    notify(`Looking for new words in ${name}…`);
    try {
      const { lacking, suggested } = await call('find-words');
      notify(`The lexicon lacks ${count(lacking, 'word')} of ${name}. There is a suggestion for ${suggested}.`);
      open(parts['New words']);
    } catch (error) {
      notify(error.message, 'failed');
    }
  }

  function open(part) {
    current = part;
    fill(tabs, Object.entries(parts).map(([title, own]) => h('button', { type: 'button', ariaPressed: own === part, onclick: () => open(own) }, title)),
      h('kbd', { title: 'Goes to the next of these' }, 'w'), h('span.gap'), button('Find new words in the catalogue', 'f', findNewWords, 'quiet'));
    fill(body, part.element);
    part.refresh();
  }

  function openNext() {
    const all = Object.values(parts);
    open(all[(all.indexOf(current) + 1) % all.length]);
  }
  open(parts.Lexicon);

  return {
    element: h('.stack', tabs, body),
    refresh: () => current.refresh(),
    undone: id => current.undone(id),
    enter(parameters) {
      if (parameters.has('class')) {
        parts.Classes.want(parameters.get('class'));
        open(parts.Classes);
      }
      if (!parameters.has('id')) return;
      parts.Lexicon.enter(parameters);
      open(parts.Lexicon);
    },
    get keys() { return { ...current.keys, f: findNewWords, w: openNext }; },
  };
}
