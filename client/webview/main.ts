import { counted, type ExportChoice, type ToWebview } from '../../server/src/shared';
import { exportShot } from './canvas/exporting';
import { listenForGestures } from './canvas/gestures';
import { legend, renderLegend } from './canvas/legend';
import { Pointers } from './canvas/pointers';
import { Stage } from './canvas/stage';
import { DeletionLine } from './controls/deletion-line';
import { Notices } from './controls/notices';
import { busy, renderSummary, summary } from './controls/summary';
import { Toolbar } from './controls/toolbar';
import { element } from './dom';
import { host } from './host';
import { Drawer } from './panes/drawer';
import { pin } from './state/arranging';
import { save } from './state/memory';
import { ViewState } from './state/view-state';

const state = new ViewState();
const stage = new Stage();
const toolbar = new Toolbar(state, stage);
const notices = new Notices(state);
const deletionLine = new DeletionLine(state);
summary.append(deletionLine.root);
const pointers = new Pointers(stage, state);
const drawer = new Drawer(state, stage);
const picture = element('div', { id: 'picture' }, stage.root, notices.floating, busy);
document.body.append(
  toolbar.root,
  element('main', {}, summary, notices.strip, picture, legend),
  drawer.root,
);

state.onChange = () => {
  const { shown } = state;
  toolbar.render();
  notices.render();
  pointers.hover(undefined);
  for (const part of [summary, busy, legend, drawer.root]) part.hidden = !shown;
  if (!shown) return stage.show(undefined);
  const figure = state.figure(shown);
  renderSummary(shown.model, state.chosenPoint);
  deletionLine.render(shown.model);
  drawer.render(shown, figure);
  stage.show({ ...shown, figure });
};

state.onSelect = () => {
  const names = state.shown?.model.graph.names ?? [];
  stage.bringIntoView(state.selected.map((name) => names.indexOf(name)).filter((u) => u >= 0));
  pointers.render();
  drawer.panes.vertices.showSelection();
};

stage.onView = (scene) => {
  pointers.render();
  if (!scene || !stage.content) return;
  const { figure } = stage.content;
  renderLegend(figure, scene);
  // The speed check reads this, and it shows in the developer tools' timeline.
  if (!stage.root.hasAttribute('aria-label'))
    requestAnimationFrame(() => performance.mark('first picture'));
  const { length } = figure.vertices.filter(({ hidden }) => !hidden);
  stage.root.setAttribute('aria-label', `Drawing of ${counted(length, 'vertex', 'vertices')}`);
};

const nameOf = (u: number): string => state.shown?.model.graph.names[u] ?? '';

listenForGestures(stage, {
  hover: (u) => pointers.hover(u),
  click(u) {
    state.select(u === undefined ? [] : [nameOf(u)]);
    if (u !== undefined) host.postMessage({ type: 'reveal', name: nameOf(u) });
  },
  drop(u, at) {
    if (state.shown) pin(state.shown.arrangement, nameOf(u), at);
    save();
    pointers.render();
  },
  doubleClick(u) {
    if (!state.shown?.arrangement.pinned.includes(nameOf(u))) return;
    pin(state.shown.arrangement, nameOf(u));
    state.refresh();
  },
});

async function sendExport(choice: ExportChoice): Promise<void> {
  await state.settled();
  try {
    const { shot } = stage;
    if (shot) host.postMessage({ type: 'exported', data: exportShot(shot, choice) });
    else host.postMessage({ type: 'exportFailed', reason: state.notice });
  } catch (error) {
    host.postMessage({ type: 'exportFailed', reason: String(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWebview>) => {
  switch (data.type) {
    case 'changed':
      return state.open(data.uri);
    case 'model':
      return void state.accept(data.model);
    case 'unavailable':
      return state.giveUp(data.reason);
    case 'openPane':
      return state.choose({ tab: data.pane });
    case 'cursor':
      return state.select(data.names);
    case 'export':
      return void sendExport(data.choice);
  }
});

state.onChange();
host.postMessage({ type: 'ready' });
performance.mark('page ready');
