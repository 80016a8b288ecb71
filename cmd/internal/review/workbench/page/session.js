// Calls to the server, and the project's state, which is asked for every second.

const given = location.hash.match(/^#token=(.*)/);
if (given) {
  sessionStorage.token = decodeURIComponent(given[1]);
  history.replaceState(null, '', location.pathname);
}

const stopped = 'alewright is not running. All your decisions are saved. Start “alewright review” again, and this page carries on.';
const locked = 'This workbench needs its token. Open the whole address that “alewright review” printed.';
const unauthorised = 401, busy = 503;

/** Calls a method of the session. An Error has the server's message, and is `refused` if trying again would not help. */
export async function call(name, argument = {}, signal = null) {
  const headers = { 'Content-Type': 'application/json' };
  if (sessionStorage.token) headers.Authorization = `Bearer ${sessionStorage.token}`;
  const response = await fetch(`session/${name}`, { method: 'POST', headers, body: JSON.stringify(argument), signal })
    .catch(error => { throw signal?.aborted ? error : new Error(stopped); });
  const answer = await response.json();
  if (response.status === unauthorised) throw new Error(locked);
  if (!response.ok) throw Object.assign(new Error(answer.error), { refused: response.status !== busy });
  return answer;
}

/**
 * Returns a function that makes a call after a pause, in place of the one before it, so that an
 * answer to an old question is never shown. It takes the call's argument, show(answer) and
 * fail(error). Its cancel() drops the call that is under way.
 */
export function latest(name, pause = 0) {
  let controller;
  const ask = async (argument, show, fail = () => {}) => {
    ask.cancel();
    const { signal } = controller = new AbortController();
    if (pause) await new Promise(resume => setTimeout(resume, pause));
    const settle = await call(name, argument, signal).then(answer => () => show(answer), error => () => fail(error));
    if (!signal.aborted) settle();
  };
  ask.cancel = () => controller?.abort();
  return ask;
}

/** Pauses for latest(), in milliseconds. A longer one spares the server work that the next key would make useless. */
export const pauses = { check: 80, search: 150, translate: 200 };

/** The latest state: the languages, the revision, the meter and any problem. */
export const project = {};

const askState = latest('state');
let listener, timer;

/** Sets the function that is told of each state, and whether the project has changed. */
export function onState(show) { listener = show; }

/** Asks for the state now, and from then on in turn; sooner while the meter is being measured. */
export function watch() {
  const [usual, eager] = [1000, 300]; // milliseconds
  const show = state => {
    const changed = state.revision !== project.revision || state.problem !== project.problem;
    Object.assign(project, { problem: undefined, start: undefined }, state);
    listener(changed);
    timer = setTimeout(watch, (state.meter?.stale || state.start?.stage) && !state.problem ? eager : usual);
  };
  clearTimeout(timer);
  askState({}, show, error => show({ problem: error.message, revision: null }));
}
