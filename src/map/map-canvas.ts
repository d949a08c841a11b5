import { Deck, OrthographicView, type Layer, type OrthographicViewState } from '@deck.gl/core';
import type { Pose } from '../model/sheet.ts';
import { fitCamera, MARKER_REACH, rowsInView, toScreen, withinZoom, ZOOM, type Camera } from './camera.ts';
import { placeCards, type Card } from './cards.ts';
import type { Box } from './labels.ts';
import { MarkerBudget } from './marker-budget.ts';
import { Painter } from './painter.ts';
import { packColor } from './palette.ts';
import { RasterLayer } from './raster-layer.ts';
import type { Scene } from './scene.ts';
import { SpriteLayer } from './sprite-layer.ts';

/** What is on the screen. */
export interface Frame {
  readonly scene: Scene;
  readonly camera: Camera;
  /** Whether points are pooled into pixels, because there are too many in view for markers. */
  readonly binned: boolean;
  readonly cards: readonly Card[];
  /** Whether the user is in the middle of a drag, when all work that can wait should. */
  readonly isDragged?: boolean;
}

export interface MapListener {
  onFrame(frame: Frame | undefined): void;
  /** The user has moved the map and let go of it, or has gone back to the view that fits everything. */
  onPose(pose: Pose | undefined): void;
  onError(error: Error): void;
}

/** The map: draws a scene with deck.gl, and lets the user pan and zoom. It follows the scene until they do. */
export class MapCanvas {
  #deck: Deck<OrthographicView>;
  readonly #element = document.createElement('div');
  readonly #budget = new MarkerBudget();
  #listener: MapListener | undefined;
  #painter: Painter | undefined;
  /** Absent while the camera follows the scene. */
  #pose: Pose | undefined;
  #frame: Frame | undefined;
  #obstacles: readonly Box[] = [];
  #markerCount = 0;
  #pointer: 'up' | 'down' | 'dragging' = 'up';

  constructor() {
    this.#element.style.cssText = 'position: absolute; inset: 0';
    this.#deck = this.#start();
    this.#element.addEventListener('pointerdown', () => this.#pointer === 'up' && (this.#pointer = 'down'));
    for (const type of ['pointerup', 'pointercancel', 'blur']) addEventListener(type, () => this.#letGo());
  }

  #start(): Deck<OrthographicView> {
    const canvas = document.createElement('canvas');
    this.#element.replaceChildren(canvas);
    // A graphics driver may reset at any time. Everything is drawn from the scene, so a new canvas is all it takes.
    canvas.addEventListener('webglcontextlost', () => {
      this.#deck.finalize();
      this.#deck = this.#start();
    });
    return new Deck({
      canvas,
      views: new OrthographicView({ flipY: false }),
      viewState: { target: [0, 0, 0], zoom: 0 },
      controller: { doubleClickZoom: false, scrollZoom: { speed: 0.006 }, keyboard: { moveSpeed: -50 } },
      // Multisampling and a depth buffer would cost software WebGL most of each frame.
      deviceProps: { webgl: { antialias: false, depth: false, stencil: false, preserveDrawingBuffer: false } },
      _pickable: false,
      getCursor: () => 'inherit',
      onLoad: () => this.#draw(),
      onAfterRender: () => this.#announce(),
      onResize: () => this.#draw(),
      onViewStateChange: ({ viewState }) => this.#follow(viewState),
      onError: (error) => canvas.isConnected && this.#listener?.onError(error),
    });
  }

  /** Puts the map in an element, and returns the function that takes it out again. */
  mount(parent: HTMLElement, listener: MapListener): () => void {
    this.#listener = listener;
    parent.append(this.#element);
    return () => {
      this.#listener = undefined;
      this.setScene(undefined);
      this.#element.remove();
    };
  }

  /** What is on the screen. */
  get frame(): Frame | undefined {
    return this.#frame;
  }

  setScene(scene: Scene | undefined): void {
    this.#painter = scene && new Painter(scene);
    this.#draw();
  }

  /** What lies on the map, such as the legend. Cards keep off it. */
  setObstacles(obstacles: readonly Box[]): void {
    this.#obstacles = obstacles;
    if (this.#frame?.binned === false) this.#draw();
  }

  /** Without a pose, the camera fits the scene. */
  setPose(pose: Pose | undefined): void {
    if (pose === this.#pose) return;
    this.#pose = pose;
    this.#draw();
  }

  fit(): void {
    this.setPose(undefined);
    this.#listener?.onPose(undefined);
  }

  zoomBy(factor: number): void {
    const camera = this.#camera();
    if (camera) this.#moveTo({ ...camera, scale: camera.scale * factor });
  }

  /** Pans to a row if it is out of view. One that has no place on the axes leaves the view as it is. */
  reveal(row: number): void {
    const camera = this.#camera();
    if (!camera || !this.#painter) return;
    const [centerX, centerY] = [this.#painter.scene.x[row], this.#painter.scene.y[row]];
    const [left, top] = toScreen(camera, centerX, centerY);
    if (left < 0 || left > camera.width || top < 0 || top > camera.height)
      this.#moveTo({ ...camera, centerX, centerY });
  }

  #fitted(): Camera | undefined {
    return this.#painter && fitCamera(this.#painter.scene, this.#element.clientWidth, this.#element.clientHeight);
  }

  #camera(): Camera | undefined {
    const fitted = this.#fitted();
    return fitted && { ...fitted, ...this.#pose };
  }

  #follow({ target = [0, 0], zoom = 0, zoomX = Number(zoom) }: OrthographicViewState): void {
    const { scale = 1, stretch = 1 } = this.#camera() ?? {};
    if (this.#pointer === 'down') this.#pointer = 'dragging';
    // The way through a logarithm must not change the scale, or a pan would count as a zoom.
    const isPan = Math.abs(zoomX - Math.log2(scale)) < 1e-9;
    this.#moveTo({ centerX: target[0], centerY: target[1] / stretch, scale: isPan ? scale : 2 ** zoomX });
  }

  #moveTo({ centerX, centerY, scale }: Pose): void {
    this.#pose = { centerX, centerY, scale: withinZoom(scale, this.#fitted()?.scale ?? scale) };
    if (this.#pointer !== 'dragging') this.#listener?.onPose(this.#pose);
    this.#draw();
  }

  #letGo(): void {
    const hasMoved = this.#pointer === 'dragging';
    this.#pointer = 'up';
    if (!hasMoved) return;
    this.#listener?.onPose(this.#pose);
    this.#draw();
  }

  /** deck.gl sees the map already stretched, so that one zoom serves both directions. */
  #viewState(): OrthographicViewState {
    const { centerX = 0, centerY = 0, scale = 1, stretch = 1 } = this.#camera() ?? {};
    const whole = Math.log2(this.#fitted()?.scale ?? 1);
    return {
      target: [centerX, centerY * stretch, 0],
      zoom: Math.log2(scale),
      minZoom: whole - ZOOM.out,
      maxZoom: whole + ZOOM.in,
    };
  }

  /** Hands deck.gl the layers for its next frame. Browsers send pointer events once a frame, so nothing is drawn twice. */
  #draw(): void {
    const camera = this.#camera();
    let layers: Layer[] = [];
    this.#frame = undefined;
    if (this.#painter && camera) {
      const { scene } = this.#painter;
      const isDragged = this.#pointer === 'dragging';
      const rows = rowsInView(scene, camera, MARKER_REACH, this.#budget.markers);
      const outlineColor = packColor(scene.theme.outline);
      layers = this.#painter
        .coats(camera, rows, isDragged)
        .map((coat) => ('markers' in coat ? new SpriteLayer({ ...coat, outlineColor }) : new RasterLayer(coat)));
      const cards = rows ? placeCards(scene, camera, rows, this.#obstacles) : [];
      this.#frame = { scene, camera, binned: !rows, cards, isDragged };
      this.#markerCount = rows?.length ?? 0;
    }
    this.#deck.setProps({ layers, viewState: this.#viewState() });
  }

  #announce(): void {
    if (this.#pose) this.#budget.record(performance.now(), this.#markerCount);
    this.#listener?.onFrame(this.#frame);
  }
}
