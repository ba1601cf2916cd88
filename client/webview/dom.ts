// Text reaches the page only as text nodes and attribute values, never as markup.

type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | undefined>>;

function filled<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, value);
  }
  fill(made, ...children);
  return made;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svgElement(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** Leaves equal text alone, so that a screen reader does not say it again. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function button(
  content: Child,
  act: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, content);
  made.addEventListener('click', act);
  return made;
}

/** Acts when the button goes down, because a new result may replace the item before a click ends. */
export function onPress(item: HTMLElement, list: HTMLElement, act: () => void): void {
  item.addEventListener('mousedown', (event) => {
    if (event.button !== 0) return;
    event.preventDefault();
    list.focus({ preventScroll: true });
    act();
  });
}

/** Strokes on a square of side 16. */
const ICONS = {
  zoomIn: 'M3 8h10M8 3v10',
  zoomOut: 'M3 8h10',
  fit: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
  newLayout: 'M13.5 8a5.5 5.5 0 1 1-2-4.2M12 1v3.3H8.7',
  save: 'M8 2v8M4.5 7l3.5 3.5 3.5-3.5M2.5 11v3h11v-3',
  first: 'M4 3v10M12 3 7 8l5 5',
  back: 'M10.5 3l-5 5 5 5',
  forward: 'M5.5 3l5 5-5 5',
  last: 'M12 3v10M4 3l5 5-5 5',
};

export function iconButton(
  icon: keyof typeof ICONS,
  label: string,
  act: () => void,
): HTMLButtonElement {
  const picture = svgElement(
    'svg',
    { viewBox: '0 0 16 16' },
    svgElement('path', { d: ICONS[icon] }),
  );
  return button(picture, act, { class: 'icon', title: label, 'aria-label': label });
}

/** Where a key moves the mark in a list, if it is a key that does. */
export function movedBy(key: string, at: number, count: number, page: number): number | undefined {
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  return step === undefined || count === 0
    ? undefined
    : Math.max(0, Math.min(count - 1, at + step));
}
