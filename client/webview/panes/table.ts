import { costQuantity, printable, shortQuantity, type Figure } from '../../../server/src/shared';
import { button, element, movedBy, onPress, setText } from '../dom';
import { host } from '../host';
import type { Column } from '../state/memory';
import { notesOf } from '../canvas/pointers';
import type { ViewState, Shown } from '../state/view-state';

/** Matches `--row` in the style sheet. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 6;
const TITLES: Readonly<Record<Column, string>> = {
  name: 'Vertex',
  cost: 'Cost',
  degree: 'Degree',
  value: 'x',
  notes: 'Notes',
};
const COLUMNS = Object.keys(TITLES) as Column[];
const collator = new Intl.Collator('en', { numeric: true });

/** Only the visible rows are built, so a long table is as fast as a short one. */
export class VertexTable {
  private readonly headers = COLUMNS.map((column) =>
    element(
      'div',
      { role: 'columnheader' },
      button(TITLES[column], () => this.sortBy(column)),
    ),
  );
  private readonly body = element('div', { role: 'rowgroup' });
  readonly root = element(
    'div',
    { id: 'table', role: 'grid', tabindex: '0', 'aria-label': 'Vertices' },
    element('div', { role: 'row', class: 'head', 'aria-rowindex': '1' }, ...this.headers),
    this.body,
  );
  private figure?: Figure;
  private order: number[] = [];

  constructor(private readonly state: ViewState) {
    this.root.addEventListener('scroll', () => this.renderRows());
    new ResizeObserver(() => this.renderRows()).observe(this.root);
    this.root.addEventListener('keydown', (event) => {
      const page = Math.floor(this.root.clientHeight / ROW_HEIGHT) - 1;
      const to = movedBy(event.key, this.position, this.order.length, page);
      if (to !== undefined) {
        event.preventDefault();
        this.pick(to, false);
      } else if (event.key === 'Enter' && event.target === this.root && this.position >= 0) {
        this.pick(this.position, true);
      }
    });
  }

  render({ model, memory: { sort } }: Shown, figure: Figure): void {
    const { vertices } = figure;
    const keys = vertices.map((vertex, u) => {
      if (sort?.column === 'cost') return costQuantity(vertex.cost).value;
      if (sort?.column === 'degree') return model.graph.degrees[u];
      if (sort?.column === 'value') return vertex.value?.value ?? 0;
      return sort?.column === 'notes' ? notesOf(figure, vertex).join() || '\uffff' : vertex.name;
    });
    const compare = (a: string | number, b: string | number): number =>
      typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b) || 0;
    this.figure = figure;
    this.order = [...vertices.keys()];
    if (sort) this.order.sort((u, v) => (sort.descending ? -1 : 1) * compare(keys[u], keys[v]));
    this.headers.forEach((header, i) => {
      const direction = sort?.descending ? 'descending' : 'ascending';
      header.setAttribute('aria-sort', sort?.column === COLUMNS[i] ? direction : 'none');
    });
    const valueTitle = this.headers[COLUMNS.indexOf('value')].children[0];
    setText(valueTitle, figure.valueKind === 'x' ? TITLES.value : 'Residual');
    this.root.setAttribute('aria-rowcount', String(vertices.length + 1));
    this.body.style.height = `${vertices.length * ROW_HEIGHT}px`;
    this.renderRows();
  }

  showSelection(): void {
    const { root } = this;
    const top = this.position * ROW_HEIGHT;
    const lowest = top + 2 * ROW_HEIGHT - root.clientHeight;
    if (top >= 0) root.scrollTop = Math.min(top, Math.max(root.scrollTop, lowest));
    this.renderRows();
  }

  private get position(): number {
    return this.order.findIndex((u) => this.figure?.vertices[u].name === this.state.selected[0]);
  }

  private sortBy(column: Column): void {
    const sort = this.state.shown?.memory.sort;
    // Numbers start from the largest.
    const descending =
      sort?.column === column ? !sort.descending : !['name', 'notes'].includes(column);
    this.state.choose({ sort: { column, descending } });
  }

  private pick(position: number, reveal: boolean): void {
    const name = this.figure?.vertices[this.order[position]].name;
    if (name === undefined) return;
    this.state.select([name]);
    if (reveal) host.postMessage({ type: 'reveal', name });
  }

  private renderRows(): void {
    const { figure, root, state } = this;
    if (!figure) return;
    const first = Math.max(0, Math.floor(root.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const count = Math.ceil(root.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const fixedValue = figure.valueKind === 'x' ? '0' : '∞';
    const rows = this.order.slice(first, first + count).map((u, i) => {
      const vertex = figure.vertices[u];
      const cells = [
        printable(vertex.name),
        shortQuantity(costQuantity(vertex.cost)),
        String(state.shown?.model.graph.degrees[u]),
        vertex.value ? shortQuantity(vertex.value) : vertex.undeletable ? fixedValue : '',
        notesOf(figure, vertex).join(', '),
      ];
      const row = element(
        'div',
        {
          id: `vertex-${first + i}`,
          role: 'row',
          'aria-rowindex': String(first + i + 2),
          'aria-selected': String(state.selected.includes(vertex.name)),
        },
        ...cells.map((text) =>
          element('div', { role: 'gridcell', class: 'cut', title: text }, text),
        ),
      );
      onPress(row, root, () => this.pick(first + i, true));
      return row;
    });
    this.body.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.body.replaceChildren(...rows);
    root.setAttribute('aria-activedescendant', `vertex-${this.position}`);
  }
}
