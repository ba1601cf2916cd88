import type { OptionView } from '../../../server/src/shared';
import { element, movedBy, onPress } from '../dom';

/** A list in which the mouse or the keys select one option, or none. */
export class OptionList<Item extends OptionView> {
  readonly root: HTMLElement;
  private items: readonly Item[] = [];
  private selected?: Item;

  constructor(
    private readonly name: string,
    label: string,
    private readonly pick: (item: Item | undefined) => void,
  ) {
    this.root = element('div', { role: 'listbox', tabindex: '0', 'aria-label': label });
    this.root.addEventListener('keydown', (event) => {
      const at = this.items.findIndex((item) => item === this.selected);
      const to = movedBy(event.key, at, this.items.length, 6);
      if (event.key === 'Escape') pick(undefined);
      if (to === undefined) return;
      event.preventDefault();
      pick(this.items[to]);
      this.root.children[to].scrollIntoView({ block: 'nearest' });
    });
  }

  render(items: readonly Item[], selectedId: string | undefined): void {
    const at = items.findIndex(({ id }) => id === selectedId);
    this.items = items;
    this.selected = items[at];
    const options = items.map((item, i) => {
      const [title, text, note] = item.cells;
      const option = element(
        'div',
        { id: `${this.name}-${i}`, role: 'option', 'aria-selected': String(i === at) },
        element('span', {}, title),
        element('span', { class: 'cut members', title: item.tooltip }, text),
        element('span', {}, note),
      );
      onPress(option, this.root, () => this.pick(i === at ? undefined : item));
      return option;
    });
    this.root.replaceChildren(...options);
    this.root.setAttribute('aria-activedescendant', `${this.name}-${at}`);
  }
}
