import { binnedImage } from './bins.ts';
import { toScreen, type Camera, type Point } from './camera.ts';
import { drawLines, isRaised, MOST_INK, type Lines, type Raster } from './lines.ts';
import { markersOf, type Markers } from './markers.ts';
import { paintOf, strataOf, type Paint, type Scene } from './scene.ts';

export interface Image {
  readonly raster: Raster;
  /** Where its top left is on the screen, in whole pixels. It covers the view. */
  readonly corner: Point;
}

/** One layer of a frame. */
export type Coat = { readonly id: string } & (Image | { readonly markers: Markers });

/** Pixels beyond each side of the view that an image takes in during a drag. */
const OVERHANG = 256;

/** Turns a scene into markers and images, for any canvas. */
export class Painter {
  readonly scene: Scene;
  readonly #paint: Paint;
  /** The images of the drag that is going on, and what each was drawn for. */
  readonly #dragged = new Map<string, { raster: Raster; camera: Camera }>();

  constructor(scene: Scene) {
    this.scene = scene;
    this.#paint = paintOf(scene);
  }

  /**
   * One frame, from the bottom up. `rows` are those in view, and are absent if they are too many for markers.
   * A drag only shifts the images, so its frames cost the same for any number of points.
   */
  coats(camera: Camera, rows: readonly number[] | undefined, isDragged = false): Coat[] {
    const [scene, paint] = [this.scene, this.#paint];
    if (!isDragged) this.#dragged.clear();
    const image = (id: string, draw: (camera: Camera) => Raster): Coat[] => [
      { id, ...(isDragged ? this.#shifted(id, camera, draw) : { raster: draw(camera), corner: [0, 0] }) },
    ];
    function markers(id: string, some: readonly number[]): Coat[] {
      return some.length === 0 ? [] : [{ id, markers: markersOf(scene, paint, camera, some, rows?.length) }];
    }
    function lines(id: string, sets: readonly Lines[] = []): Coat[] {
      if (sets.length === 0) return [];
      return image(id, (view) => {
        const ink = (MOST_INK * view.width * view.height) / (camera.width * camera.height || 1);
        return drawLines(scene, sets, view, globalThis.devicePixelRatio > 1 ? 0.5 : 1, ink);
      });
    }
    const [plain, raised] = [scene.lines?.filter((set) => !isRaised(set)), scene.lines?.filter(isRaised)];
    const [under, over] = rows ? strataOf(paint, rows) : [undefined, paint.standouts];
    return [
      ...lines('plain-lines', plain),
      ...(under ? markers('markers', under) : image('bins', (view) => binnedImage(scene, paint, view))),
      ...lines('raised-lines', raised),
      ...markers('raised-markers', over),
    ];
  }

  #shifted(id: string, camera: Camera, draw: (camera: Camera) => Raster): Image {
    const held = this.#dragged.get(id);
    const corner = held && cornerOf(held.camera, camera);
    if (corner) return { raster: held.raster, corner };
    const wider = { ...camera, width: camera.width + 2 * OVERHANG, height: camera.height + 2 * OVERHANG };
    const raster = draw(wider);
    this.#dragged.set(id, { raster, camera: wider });
    return { raster, corner: [-OVERHANG, -OVERHANG] };
  }
}

/** Where an image that was `drawn` for one camera lies in the view of another, if it can serve for that. */
function cornerOf(drawn: Camera, camera: Camera): Point | undefined {
  if (drawn.scale !== camera.scale || drawn.stretch !== camera.stretch) return undefined;
  const [x, y] = toScreen(camera, drawn.centerX, drawn.centerY);
  const [left, top] = [Math.round(x - drawn.width / 2), Math.round(y - drawn.height / 2)];
  const covers = left <= 0 && top <= 0 && left + drawn.width >= camera.width && top + drawn.height >= camera.height;
  return covers ? [left, top] : undefined;
}
