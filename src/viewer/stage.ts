import { fitCamera, MARKER_REACH, rowsInView, toMap, withinZoom, type Camera, type Point } from '../map/camera.ts';
import { placeCards } from '../map/cards.ts';
import type { Frame } from '../map/map-canvas.ts';
import { Painter } from '../map/painter.ts';
import type { Scene } from '../map/scene.ts';
import { ticksInView } from '../map/ticks.ts';
import type { Pose } from '../model/sheet.ts';
import { element } from './dom.ts';
import { drawCoats } from './draw.ts';

/** A canvas draws this many circles in about a frame or two. More are pooled into pixels. */
const MOST_MARKERS = 12_000;

/** The canvas and its camera. */
export class Stage {
  readonly canvas = element('canvas', '');
  readonly #onFrame: (frame: Frame) => void;
  #painter: Painter;
  /** Absent while the camera fits the scene. */
  #pose: Pose | undefined;
  #isDue = false;

  constructor(scene: Scene, pose: Pose | undefined, onFrame: (frame: Frame) => void) {
    [this.#painter, this.#pose, this.#onFrame] = [new Painter(scene), pose, onFrame];
    new ResizeObserver(() => this.#schedule()).observe(this.canvas);
  }

  get camera(): Camera {
    return { ...this.#fitted(), ...this.#pose };
  }

  setScene(scene: Scene): void {
    this.#painter = new Painter(scene);
    this.#schedule();
  }

  /** Without a pose, the camera fits the scene. */
  setPose(pose: Pose | undefined): void {
    this.#pose = pose;
    this.#schedule();
  }

  /** Drags the map from one place on the screen to another, and magnifies it about that. */
  move(from: Point, to: Point, factor = 1): void {
    const { camera } = this;
    const scale = withinZoom(camera.scale * factor, this.#fitted().scale);
    const [held, under] = [toMap(camera, from), toMap({ ...camera, scale }, to)];
    this.setPose({ centerX: camera.centerX + held[0] - under[0], centerY: camera.centerY + held[1] - under[1], scale });
  }

  zoomBy(factor: number): void {
    const middle: Point = [this.canvas.clientWidth / 2, this.canvas.clientHeight / 2];
    this.move(middle, middle, factor);
  }

  #fitted(): Camera {
    return fitCamera(this.#painter.scene, this.canvas.clientWidth, this.canvas.clientHeight);
  }

  #schedule(): void {
    if (!this.#isDue) requestAnimationFrame(() => this.#draw());
    this.#isDue = true;
  }

  #draw(): void {
    this.#isDue = false;
    const [scene, { camera, canvas }] = [this.#painter.scene, this];
    canvas.width = Math.round(camera.width * devicePixelRatio);
    canvas.height = Math.round(camera.height * devicePixelRatio);
    const context = canvas.getContext('2d');
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    if (scene.axes) {
      const { x, y } = ticksInView(scene.axes, camera);
      context.fillStyle = scene.theme.filteredOut;
      for (const { at } of x) context.fillRect(Math.round(at), 0, 0.5, camera.height);
      for (const { at } of y) context.fillRect(0, Math.round(at), camera.width, 0.5);
    }
    const rows = rowsInView(scene, camera, MARKER_REACH, MOST_MARKERS);
    context.strokeStyle = scene.theme.outline;
    drawCoats(context, this.#painter.coats(camera, rows), camera);
    this.#onFrame({ scene, camera, binned: !rows, cards: rows ? placeCards(scene, camera, rows) : [] });
  }
}
