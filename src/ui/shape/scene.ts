// The only importer of 3Dmol.js. It is given elements, coordinates and bonds, and never a file's text.

import { GLViewer, setSyncSurface, type AtomSpec, type GLModel } from '3dmol';
import { ELEMENTS } from '../../model/elements.ts';
import type { Sticks } from '../../model/poses/pose-steps.ts';

export interface Model {
  readonly sticks: Sticks;
  readonly color: string;
  readonly isReference: boolean;
}

const GROUNDS = { light: '#ffffff', dark: '#15171b' };
/** Degrees and pixels for one press of a key. */
const [TURN, MOVE] = [15, 20];
/** A fit to the atoms' centres would cut the surface off. */
const ROOM = 0.85;
const HYDROGEN = 1;
/** The opacity of the reference's van der Waals surface, and the most atoms that get one. */
const [VEIL, MOST_VEILED] = [0.45, 200];

// Otherwise it starts five workers from a blob, for what takes a moment.
setSyncSurface(true);

function atomsOf({ elements, positions, bonds }: Sticks): AtomSpec[] {
  const atoms = Array.from(elements, (element, index) => {
    const [x, y, z] = positions.subarray(3 * index, 3 * index + 3);
    return { index, elem: ELEMENTS[element || 6], x, y, z, bonds: [] as number[], bondOrder: [] as number[] };
  });
  for (const { from, to, type } of bonds) {
    for (const [own, other] of [
      [from, to],
      [to, from],
    ]) {
      atoms[own].bonds.push(other);
      atoms[own].bondOrder.push(type === 2 || type === 3 ? type : 1);
    }
  }
  return atoms.filter((_, index) => elements[index] !== HYDROGEN);
}

export class Scene {
  readonly #frame = document.createElement('div');
  readonly #viewer: GLViewer;
  readonly #drawn = new Map<Model, GLModel>();
  #fitted: readonly Sticks[] = [];

  constructor(holder: HTMLElement) {
    this.#frame.style.cssText = 'position: absolute; inset: 0';
    holder.append(this.#frame);
    this.#viewer = new GLViewer(this.#frame, { disableFog: true, minimumZoomToDistance: 3 });
  }

  show(models: readonly Model[], dark: boolean): void {
    const viewer = this.#viewer;
    viewer.setBackgroundColor(GROUNDS[dark ? 'dark' : 'light'], 1);
    const isAmong = (some: Iterable<Model>, { sticks, color }: Model) =>
      [...some].some((each) => each.sticks === sticks && each.color === color);
    for (const [model, drawn] of this.#drawn) {
      if (isAmong(models, model)) continue;
      if (model.isReference) viewer.removeAllSurfaces();
      viewer.removeModel(drawn);
      this.#drawn.delete(model);
    }
    for (const model of models) if (!isAmong(this.#drawn.keys(), model)) this.#drawn.set(model, this.#draw(model));
    // Hiding a pose, or showing it again, leaves the camera where it is.
    if (models.some(({ sticks }) => !this.#fitted.includes(sticks))) {
      this.#fitted = models.map(({ sticks }) => sticks);
      this.fit();
    }
    viewer.render();
  }

  #draw({ sticks, color, isReference }: Model): GLModel {
    const model = this.#viewer.addModel();
    model.addAtoms(atomsOf(sticks));
    model.setStyle({}, { stick: { color, radius: isReference ? 0.1 : 0.13 } });
    model.setStyle({ elem: 'C', invert: true }, { sphere: { colorscheme: 'Jmol', radius: 0.27 } }, true);
    if (isReference && sticks.elements.length <= MOST_VEILED) {
      void this.#viewer.addSurface('VDW', { color, opacity: VEIL }, { model }, { model });
    }
    return model;
  }

  fit(): void {
    this.#viewer.zoomTo();
    this.#viewer.zoom(ROOM);
  }

  turn(across: number, down: number): void {
    this.#viewer.rotate(TURN * (across + down), across === 0 ? 'vx' : 'vy');
  }

  move(across: number, down: number): void {
    this.#viewer.translateScene(MOVE * across, MOVE * down);
  }

  zoom(factor: number): void {
    this.#viewer.zoom(factor);
  }

  /** 3Dmol.js has no call for this, and takes a new context for a viewer that has lost one unless it has no size. */
  close(): void {
    this.#viewer.clear();
    this.#frame.remove();
    this.#viewer.getRenderer()?.getContext().getExtension('WEBGL_lose_context')?.loseContext();
  }
}
