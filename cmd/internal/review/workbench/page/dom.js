// Building elements. A string child always becomes a text node, so corpus text can never be markup.

const present = children => children.flat(Infinity).filter(child => child || child === 0);

/** h('p.hint', {title}, ...children) makes an element. The properties may be left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag || 'div');
  if (children[0]?.constructor === Object) Object.assign(element, children.shift());
  element.classList.add(...classes.filter(Boolean));
  element.append(...present(children));
  return element;
}

/** Replaces an element's children. Those that are false, null or empty are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

/** A button that shows its key. */
export function button(label, key, onclick, style = '') {
  return h(`button.${style}`, { type: 'button', onclick }, label, key && h('kbd', key));
}

export const section = (title, ...children) => h('section', h('h2', title), ...children);

export const empty = (title, ...lines) => h('.empty', h('h1', title), lines.map(line => h('p', line)));

export const link = (view, parameters, ...children) => h('a', { href: `#${view}?${new URLSearchParams(parameters)}` }, ...children);
