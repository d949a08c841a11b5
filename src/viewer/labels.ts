// The chemical labels that came with the file, placed as on the page.

import {
  CAPTION,
  captionOf,
  carryLabels,
  footOf,
  placeLabels,
  REST,
  type Box,
  type PlacedLabel,
} from '../map/labels.ts';
import { DARK } from '../map/palette.ts';
import { areNested, type Label } from '../model/maps/explanation.ts';
import type { LabelTier } from '../model/maps/snapshot.ts';
import type { Frame } from '../map/map-canvas.ts';
import { FILTERED_OUT } from '../model/selection.ts';
import { element, px, styled } from './dom.ts';
import { leader, placed } from './overlay.ts';
import { picture } from './pictures.ts';

function tag(each: PlacedLabel, dark: boolean): HTMLElement[] {
  const { label, tally, center, anchor, width, height } = each;
  const order = { smiles: label.fragment.smiles, width, height: height - CAPTION, dark, bare: true };
  const box = styled(element('div', 'tag', picture(order), captionOf(tally)), { height: px(height) });
  return [leader({ anchor, center: footOf(each) }), placed(element('div', 'anchor'), anchor), placed(box, center)];
}

/** Gives the function that shows them in `layer` for a frame. They keep clear of the `others`. */
export function labeller(given: readonly LabelTier[], layer: HTMLElement, others: readonly HTMLElement[]) {
  const tiers = given.map(({ fromScale, labels }) => ({
    fromScale,
    labels: labels.map(({ sample, ...label }): Label => {
      const rows = Uint32Array.from(label.rows);
      return { ...label, rows, searched: sample ? Uint32Array.from(sample) : rows, hits: Uint32Array.from(label.hits) };
    }),
  }));
  let places: readonly PlacedLabel[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** The finest that suit the zoom, and coarser ones where there are no finer. */
  function labelsAt(scale: number): Label[] {
    const chosen: Label[] = [];
    for (const { labels } of tiers.filter(({ fromScale }) => fromScale <= scale).reverse())
      chosen.push(...labels.filter((label) => !chosen.some((finer) => areNested(label, finer))));
    return chosen;
  }

  function obstacles(): Box[] {
    const own = layer.getBoundingClientRect();
    return others.map((other) => {
      const { x, y, width, height } = other.getBoundingClientRect();
      return { center: [x + width / 2 - own.x, y + height / 2 - own.y], width: width + 6, height: height + 6 };
    });
  }

  return ({ scene, camera, cards }: Frame): void => {
    clearTimeout(timer);
    if (cards.length > 0 || tiers.length === 0 || !scene.states) return layer.replaceChildren();
    const { states } = scene;
    const stage = { map: scene, camera, obstacles: obstacles() };
    const show = () =>
      layer.replaceChildren(...carryLabels(places, stage).flatMap((each) => tag(each, scene.theme === DARK)));
    show();
    timer = setTimeout(() => {
      const passing = states.map((state) => Number(state !== FILTERED_OUT));
      places = placeLabels(labelsAt(camera.scale), passing, stage, places);
      show();
    }, REST);
  };
}
