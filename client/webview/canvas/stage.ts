import {
  boxOf,
  buildScene,
  fitCamera,
  paintScene,
  radiusAt,
  scaled,
  type Box,
  type Camera,
  type Figure,
  type Points,
  type Scene,
  type Shot,
  type Spot,
} from '../../../server/src/shared';
import { blankContext, canvasPen, onThemeChange, themePalette } from './context';
import { element } from '../dom';
import { save, type Arrangement, type Viewpoint } from '../state/memory';

const MIN_SCALE = 0.05;
const MAX_SCALE = 600;
/** With more edges than this in view, a gesture moves the last picture, and a pause redraws it. */
const MAX_LIVE_EDGES = 2500;
const PAUSE = 140;

export interface Content {
  readonly figure: Figure;
  readonly points: Points;
  readonly arrangement: Arrangement;
  /** The points come from a new layout, not from a change to the last one. */
  readonly fresh: boolean;
}

/** The canvas and its camera. */
export class Stage {
  private readonly canvas = element('canvas');
  readonly root = element('div', { id: 'stage', role: 'img', tabindex: '0' }, this.canvas);
  content?: Content;
  /** Called when the camera has moved, with the scene if it was also drawn again. */
  onView: (scene?: Scene) => void = () => undefined;
  private fitted?: Camera;
  private drawn?: { readonly camera: Camera; readonly heavy: boolean };
  private frame = 0;
  private pause?: number;

  constructor() {
    new ResizeObserver(() => {
      this.fitted = undefined;
      this.draw();
    }).observe(this.root);
    onThemeChange(() => this.redraw());
  }

  show(content: Content | undefined): void {
    const rearranged = content?.fresh && content.points !== this.content?.points;
    if (rearranged || content?.arrangement !== this.content?.arrangement) this.fitted = undefined;
    this.content = content;
    this.redraw();
  }

  /** What is on the screen. */
  get shot(): Shot | undefined {
    return this.content && { ...this.content, camera: this.camera, window: this.window };
  }

  get camera(): Camera {
    const { right: width, bottom: height } = this.window;
    if (!this.content) return { scale: 1, x: 0, y: 0 };
    const { figure, points, arrangement } = this.content;
    if (!arrangement.viewpoint) {
      this.fitted ??= fitCamera(figure, points, width, height);
      return this.fitted;
    }
    const { scale, x, y } = arrangement.viewpoint;
    return { scale, x: width / 2 - x * scale, y: height / 2 - y * scale };
  }

  private get window(): Box {
    return { left: 0, top: 0, right: this.root.clientWidth, bottom: this.root.clientHeight };
  }

  private get middle(): Spot {
    return { x: this.root.clientWidth / 2, y: this.root.clientHeight / 2 };
  }

  fit(): void {
    this.fitted = undefined;
    this.look(undefined);
    this.redraw();
  }

  pan(dx: number, dy: number): void {
    const { x, y } = this.middle;
    this.look({ ...this.toLayout({ x: x - dx, y: y - dy }), scale: this.camera.scale });
  }

  zoom(factor: number, about: Spot = this.middle): void {
    const scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, this.camera.scale * factor));
    const fixed = this.toLayout(about);
    const { x, y } = this.middle;
    this.look({ x: fixed.x + (x - about.x) / scale, y: fixed.y + (y - about.y) / scale, scale });
  }

  /** Pans only if none of the vertices is on the screen. */
  bringIntoView(vertices: readonly number[]): void {
    const { right, bottom } = this.window;
    const spots = vertices.map((u) => this.spotOf(u));
    const seen = ({ x, y }: Spot): boolean => x >= 0 && x <= right && y >= 0 && y <= bottom;
    if (spots.length === 0 || spots.some(seen)) return;
    this.pan(right / 2 - spots[0].x, bottom / 2 - spots[0].y);
  }

  spotOf(u: number, { scale, x, y }: Camera = this.camera): Spot {
    const points = this.content?.points;
    return { x: (points?.x[u] ?? 0) * scale + x, y: (points?.y[u] ?? 0) * scale + y };
  }

  toLayout(spot: Spot): Spot {
    const { scale, x, y } = this.camera;
    return { x: (spot.x - x) / scale, y: (spot.y - y) / scale };
  }

  vertexAt(spot: Spot): number | undefined {
    const { camera } = this;
    let found: number | undefined;
    let reach = radiusAt(camera.scale) + 4;
    this.content?.figure.vertices.forEach(({ hidden }, u) => {
      const { x, y } = this.spotOf(u, camera);
      const gap = Math.hypot(x - spot.x, y - spot.y);
      if (!hidden && gap < reach) {
        found = u;
        reach = gap;
      }
    });
    return found;
  }

  /** The camera stays as it is from now on, or the drawing would slide under the pointer. */
  moveVertex(u: number, to: Spot): void {
    if (!this.content) return;
    const { points } = this.content;
    const { x, y } = this.toLayout(to);
    points.x[u] = x;
    points.y[u] = y;
    this.pan(0, 0);
  }

  private look(viewpoint: Viewpoint | undefined): void {
    if (!this.content) return;
    this.content.arrangement.viewpoint = viewpoint;
    save();
    if (!this.drawn?.heavy) return this.redraw();
    const [from, to] = [this.drawn.camera, this.camera];
    const k = to.scale / from.scale;
    this.canvas.style.transform = `translate(${to.x - k * from.x}px, ${to.y - k * from.y}px) scale(${k})`;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.redraw(), PAUSE);
    this.onView();
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { window, content } = this;
    const context = blankContext(this.canvas, window.right, window.bottom);
    this.canvas.style.transform = '';
    if (!content || window.right === 0 || window.bottom === 0) return this.onView();
    const keptFit = content.arrangement.viewpoint ? undefined : this.fitted;
    let scene = buildScene(content.figure, content.points, this.camera, window);
    // A fitted drawing does not move after an edit, until something would fall outside it.
    if (keptFit && (this.overflows(scene.box) || this.overflows(this.extent(content)))) {
      this.fitted = undefined;
      scene = buildScene(content.figure, content.points, this.camera, window);
    }
    paintScene(canvasPen(context, themePalette()), scene);
    const edges = Object.values(scene.edges).reduce((sum, kind) => sum + kind.length, 0);
    this.drawn = { camera: this.camera, heavy: edges + scene.marks.length > MAX_LIVE_EDGES };
    this.onView(scene);
  }

  private extent({ points }: Content): Box {
    const { scale, x, y } = this.camera;
    return boxOf(scaled(points, scale, x, y));
  }

  private overflows({ left, top, right, bottom }: Box): boolean {
    return left < 0 || top < 0 || right > this.window.right || bottom > this.window.bottom;
  }
}
