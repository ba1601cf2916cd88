import type { Spot } from '../../../server/src/shared';
import type { Stage } from './stage';

export const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
/** A press that moves less than this many pixels is a click. */
const MIN_DRAG_PIXELS = 4;

export interface GestureTargets {
  click(vertex: number | undefined): void;
  hover(vertex: number | undefined): void;
  drop(vertex: number, at: Spot): void;
  doubleClick(vertex: number): void;
}

export function listenForGestures(stage: Stage, targets: GestureTargets): void {
  const { root } = stage;
  const spotOf = ({ clientX, clientY }: MouseEvent): Spot => {
    const { left, top } = root.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  let press: { last: Spot; vertex?: number; moved: boolean } | undefined;

  root.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    root.setPointerCapture(event.pointerId);
    press = { last: spotOf(event), vertex: stage.vertexAt(spotOf(event)), moved: false };
  });
  root.addEventListener('pointermove', (event) => {
    const spot = spotOf(event);
    if (!press) return targets.hover(stage.vertexAt(spot));
    const [dx, dy] = [spot.x - press.last.x, spot.y - press.last.y];
    if (!press.moved && Math.hypot(dx, dy) < MIN_DRAG_PIXELS) return;
    press = { ...press, last: spot, moved: true };
    targets.hover(undefined);
    if (press.vertex === undefined) stage.pan(dx, dy);
    else stage.moveVertex(press.vertex, spot);
  });
  root.addEventListener('pointerup', () => {
    if (press && !press.moved) targets.click(press.vertex);
    else if (press?.vertex !== undefined) targets.drop(press.vertex, stage.toLayout(press.last));
    press = undefined;
  });
  root.addEventListener('pointercancel', () => (press = undefined));
  root.addEventListener('pointerleave', () => targets.hover(undefined));
  root.addEventListener('dblclick', (event) => {
    const vertex = stage.vertexAt(spotOf(event));
    if (vertex === undefined) stage.fit();
    else targets.doubleClick(vertex);
  });
  root.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      targets.hover(undefined);
      // A pinch on a touchpad arrives as small steps of the wheel, with Ctrl.
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
      stage.zoom(Math.exp(-Math.max(-250, Math.min(250, pixels)) / 450), spotOf(event));
    },
    { passive: false },
  );

  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: () => stage.pan(PAN_STEP, 0),
    ArrowRight: () => stage.pan(-PAN_STEP, 0),
    ArrowUp: () => stage.pan(0, PAN_STEP),
    ArrowDown: () => stage.pan(0, -PAN_STEP),
    '+': () => stage.zoom(ZOOM_STEP),
    '=': () => stage.zoom(ZOOM_STEP),
    '-': () => stage.zoom(1 / ZOOM_STEP),
    '0': () => stage.fit(),
    Escape: () => targets.click(undefined),
  };
  root.addEventListener('keydown', (event) => {
    const act = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (act) event.preventDefault();
    act?.();
  });
}
