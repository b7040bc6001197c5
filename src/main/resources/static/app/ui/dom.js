/**
 * The only way that the page builds markup. Strings become text nodes and never pass through an HTML parser.
 *
 * @typedef {Node | string | number | false | null | undefined | Children} Child
 * @typedef {{length: number, [index: number]: Child}} Children an array, written so that the type may refer to itself
 * @typedef {Record<string, string | number | boolean | null | undefined | Function>} Attributes
 *   `onNAME` listens to an event and `--NAME` sets a custom property; false and null leave an attribute out
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {HTMLElement | SVGElement} Built
 * @param {Built} node
 * @param {Attributes} attributes
 * @param {Child} children
 */
function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === null || value === undefined) continue;
    if (typeof value === "function") node.addEventListener(name.slice("on".length), (event) => value(event));
    else if (name.startsWith("--")) node.style.setProperty(name, String(value));
    else node.setAttribute(name, value === true ? "" : String(value));
  }
  node.append(fragment(children));
  return node;
}

/** @param {Child} child @param {DocumentFragment} [into] */
function fragment(child, into = document.createDocumentFragment()) {
  if (child instanceof Node) into.append(child);
  else if (typeof child === "string" || typeof child === "number") into.append(String(child));
  else if (child) Array.from(child).forEach((each) => fragment(each, into));
  return into;
}

/** Replaces a container's content. Focus stays on the control with the same id.
 * @param {Element} container
 * @param {Child[]} children
 */
export function fill(container, ...children) {
  const focused = container.contains(document.activeElement) ? document.activeElement?.id : null;
  container.replaceChildren(fragment(children));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** One of the elements of index.html. @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

let lastId = 0;

export function uniqueId() {
  return `control-${++lastId}`;
}
