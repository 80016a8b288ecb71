// The line at the foot of the page, and this tab's decisions, which it offers to undo.

import { call, watch } from '../session.js';
import { button, fill, h } from '../dom.js';
import { withQuotes } from './direction.js';

const steps = JSON.parse(sessionStorage.steps ?? '[]'); // they outlive a reload, and belong to this tab alone
const maxSteps = 500;
const store = () => { sessionStorage.steps = JSON.stringify(steps.slice(-maxSteps)); };
let busy = false;

export function notify(text, kind = 'done', undoable = false) {
  // The button presses the key, so that main.js can tell the view what was undone.
  const pressUndo = () => document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'u', bubbles: true }));
  fill(document.getElementById('notice'), h(`span.${kind}`, { title: text }, withQuotes(text)), undoable && button('Undo', 'u', pressUndo, 'link'));
}

/** @type {Array<() => void>} */
const postponed = [];

/**
 * Runs an action now, or once the change that is under way has ended, so that no key press is lost on a slow machine.
 * @param {() => void} action
 */
export function inTurn(action) {
  if (busy) postponed.push(action);
  else action();
}

/** Runs a change unless one is under way. If it fails, the actions that waited for it are dropped: they were meant for what follows it. */
export async function attempt(change) {
  if (busy) return;
  busy = true;
  try {
    await change();
  } catch (error) {
    notify(error.message, 'failed');
    postponed.length = 0;
  } finally {
    busy = false;
    watch();
    while (postponed.length && !busy) postponed.shift()();
  }
}

/** Says that something is on disk, and remembers the call that takes it back. */
export function remember(text, name, argument, id) {
  steps.push({ text, name, argument, id });
  store();
  notify(text, 'done', true);
}

/** Like remember, for the receipt of a decision. id is what to show again if it is undone. */
export function rememberReceipt(text, { op, ids, note }, id) {
  remember(note ? `${text}; ${note}` : text, 'undo', { op, ids: ids.slice(0, 1) }, id);
}

/** Takes back this tab's latest decision, and returns the ID of what it was about. */
export async function undo() {
  const step = steps.at(-1);
  if (!step) throw new Error('This tab has no decision to undo.');
  try {
    await call(step.name, step.argument);
  } catch (error) {
    if (!error.refused) throw error;
    throw new Error(`${error.message} (${forget().text})`);
  }
  notify(`Undone: ${forget().text}`);
  return step.id;
}

function forget() {
  const step = steps.pop();
  store();
  return step;
}
