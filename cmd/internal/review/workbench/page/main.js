// The frame around the views: their tabs, the keyboard, and what the project's state shows.

import { onState, project, watch } from './session.js';
import { fill, h } from './dom.js';
import { showMeter } from './parts/meter.js';
import { attempt, inTurn, undo } from './parts/notice.js';
import { languageName } from './parts/text.js';
import { alignmentView } from './views/alignment.js';
import { catalogueView } from './views/catalogue.js';
import { concordanceView } from './views/concordance.js';
import { queueView } from './views/queue.js';
import { rulesView } from './views/rules.js';
import { startView } from './views/start.js';
import { tryView } from './views/try.js';
import { wordsView } from './views/words.js';

// A view is {element, keys, refresh(), tick(), enter(parameters), undone(id)}. It is made when first shown, and then kept.
const views = {
  catalogue: { title: 'Catalogue', make: catalogueView },
  queue: { title: 'Queue', make: queueView },
  grammar: { title: 'Grammar', make: rulesView },
  words: { title: 'Words', make: wordsView },
  alignment: { title: 'Alignment', make: alignmentView },
  try: { title: 'Try it', make: tryView },
  concordance: { title: 'Concordance', make: concordanceView },
};
const byID = id => document.getElementById(id);
let current, start;

function route() {
  const [path, query] = location.hash.slice(1).split('?');
  const name = Object.hasOwn(views, path) ? path : start || project.catalogue?.id ? 'catalogue' : 'queue';
  current = views[name].made ??= views[name].make();
  document.title = `${views[name].title} · alewright`;
  fill(byID('views'), Object.entries(views).map(([key, { title }], i) =>
    h('a', { href: `#${key}`, title: `Key ${i + 1}`, ariaCurrent: key === name ? 'page' : null }, title)));
  fill(byID('view'), current.element);
  current.enter?.(new URLSearchParams(query));
  current.refresh();
}

function showState(changed) {
  byID('problem').hidden = !project.problem;
  byID('problem').textContent = project.problem ?? '';
  if (project.start) {
    start ??= startView();
    if (!start.element.isConnected) fill(byID('view'), start.element);
    return start.show(project.start);
  }
  if (!project.from) return;
  const { stage, error } = project.learning;
  byID('learning').textContent = stage ? 'Learning in the background…' : error ? `Learning failed: ${error}` : '';
  byID('direction').textContent = `${languageName(project.from)} → ${languageName(project.to)}`;
  showMeter(byID('meter'), project.meter);
  if (!current) route();
  else if (changed) current.refresh();
  else current.tick?.();
}

function switchTheme() {
  const dark = (document.documentElement.dataset.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')) === 'dark';
  localStorage.theme = document.documentElement.dataset.theme = dark ? 'light' : 'dark';
}

function turnPage(by) {
  const pane = byID('view').querySelector('.scroll');
  pane?.scrollBy({ top: by * 0.8 * pane.clientHeight });
}

const everywhere = {
  u: () => attempt(async () => {
    const id = await undo();
    current.undone?.(id);
  }),
  t: switchTheme,
  PageDown: () => turnPage(1),
  PageUp: () => turnPage(-1),
  '?': () => byID('help').showModal(),
  ...Object.fromEntries(Object.keys(views).map((name, i) => [i + 1, () => { location.hash = name; }])),
};
const field = 'textarea, input:not([type=checkbox])';
const synonyms = { ArrowDown: 'j', ArrowUp: 'k' };

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.defaultPrevented || byID('help').open || !current) return;
  // A menu keeps only the arrows, or the next "a" after choosing a filter would choose "All kinds".
  if (event.target.matches(field) || (event.target.matches('select') && event.key.length > 1)) {
    if (event.key === 'Escape' || (event.key === 'Enter' && event.target.type === 'search')) {
      event.preventDefault();
      event.target.blur();
    }
    return;
  }
  if (event.key === 'Enter' && event.target.matches('button, a')) return;
  // Shift is asked for itself, so that Caps Lock does not turn "approve" into "approve with its needs".
  const letter = /^[a-z]$/i.test(event.key) && (event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase());
  const key = letter || synonyms[event.key] || event.key;
  const action = current.keys?.[key] ?? everywhere[key];
  if (!action) return;
  event.preventDefault();
  if (event.repeat && key !== 'j' && key !== 'k') return; // a key that is held down decides nothing
  inTurn(() => {
    // By then a field may have opened, and the key was a letter for that.
    if (!document.activeElement.matches(field)) (current.keys?.[key] ?? everywhere[key])?.();
  });
}

if (localStorage.theme) document.documentElement.dataset.theme = localStorage.theme;
if (!localStorage.welcomed) byID('help').showModal();
byID('help').onclose = () => { localStorage.welcomed = 'yes'; };
byID('ask').onclick = everywhere['?'];
byID('dismiss').onclick = () => byID('help').close();
addEventListener('keydown', onKey);
addEventListener('hashchange', () => current && route());
onState(showState);
watch();
