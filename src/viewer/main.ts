// The page within a shared HTML file. It is bundled by itself, and has neither React nor WebGL.

import { rowsInView, toMap } from '../map/camera.ts';
import { cardAt } from '../map/cards.ts';
import { nearestRow } from '../map/hit-test.ts';
import type { Frame } from '../map/map-canvas.ts';
import { DARK, LIGHT } from '../map/palette.ts';
import { scaleOf } from '../map/scale.ts';
import type { Scene } from '../map/scene.ts';
import { can, contentsOf } from '../model/contents.ts';
import { messageOf } from '../model/errors.ts';
import { plotOf } from '../model/maps/plot.ts';
import { toNumbers, type Snapshot } from '../model/maps/snapshot.ts';
import type { Channel } from '../model/sheet.ts';
import { columnOf, type Space } from '../model/space.ts';
import { button, element } from './dom.ts';
import { listen, type Pointing } from './gestures.ts';
import { labeller } from './labels.ts';
import { hasLabels, legendOf } from './legend.ts';
import { cardsOf, rulersOf, showHover } from './overlay.ts';
import { warmUp } from './pictures.ts';
import { Stage } from './stage.ts';
import { partOf, spaceOf } from './unpack.ts';
import css from './viewer.css?inline';

function sceneOf({ axes, map, color, size, states, lines }: Snapshot, space: Space): Scene {
  const scale = (channel?: Channel) => channel && scaleOf(columnOf(space, channel.column), channel.log);
  return {
    ...(axes ? plotOf(space, axes) : { x: toNumbers(map?.x ?? []), y: toNumbers(map?.y ?? []) }),
    molecules: space.molecules,
    states: Uint8Array.from(states),
    color: scale(color),
    size: scale(size),
    lines: lines.map(({ style, edges }) => ({ style, edges: Uint32Array.from(edges) })),
    theme: LIGHT,
  };
}

async function showLicences(): Promise<void> {
  const text = Object.assign(element('pre', '', await partOf('licences').text()), { tabIndex: 0 });
  const dialog = Object.assign(element('dialog', '', text), { ariaLabel: 'Licences' });
  dialog.append(button('Close', 'Close', () => dialog.close()));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.appendChild(dialog).showModal();
}

/** The rows in view, from the middle outwards. */
function rowsByNearness({ scene, camera }: Frame): number[] {
  const away = (row: number) =>
    Math.hypot(scene.x[row] - camera.centerX, (scene.y[row] - camera.centerY) * camera.stretch);
  return (rowsInView(scene, camera, 0, Infinity) ?? []).sort((a, b) => away(a) - away(b));
}

function show(snapshot: Snapshot): void {
  const space = spaceOf(snapshot);
  const scene = sceneOf(snapshot, space);
  const [rulers, cards, tools] = [element('div', 'rulers'), element('div', 'layer'), element('div', 'tools')];
  const labels = Object.assign(element('div', 'layer'), { role: 'group', ariaLabel: 'Chemical labels' });
  const hover = Object.assign(element('div', 'layer'), { ariaLive: 'polite' });
  const legend = Object.assign(element('div', 'legend'), { role: 'group', ariaLabel: 'Legend' });
  const showLabels = labeller(snapshot.labels, labels, [tools, legend]);
  let frame: Frame | undefined;
  let pointed: number | undefined;

  function pointAt(row: number | undefined): void {
    pointed = row;
    if (frame && row !== undefined) showHover(hover, space, frame, row);
    else hover.replaceChildren();
  }
  const stage = new Stage(scene, snapshot.pose, (next) => {
    if (next.scene !== frame?.scene || next.binned !== frame.binned)
      legend.replaceChildren(...legendOf(next.scene, snapshot, next.binned));
    frame = next;
    rulers.replaceChildren(...rulersOf(next));
    cards.replaceChildren(...cardsOf(space, next));
    showLabels(next);
    pointAt(undefined);
  });
  const pointing: Pointing = {
    at(place, reach) {
      if (!frame || !place || !scene.states) return pointAt(undefined);
      const { camera } = frame;
      const row =
        cardAt(frame.cards, place)?.row ??
        nearestRow(scene, scene.states, toMap(camera, place), reach / camera.scale, camera.stretch);
      if (row !== pointed) pointAt(row);
    },
    step(by) {
      const rows = frame ? rowsByNearness(frame) : [];
      pointAt(rows.at(pointed === undefined ? 0 : (rows.indexOf(pointed) + by) % rows.length));
    },
  };
  listen(stage, pointing);

  const system = matchMedia('(prefers-color-scheme: dark)');
  function setDark(dark: boolean): void {
    document.documentElement.dataset.mantineColorScheme = dark ? 'dark' : 'light';
    stage.setScene({ ...scene, theme: dark ? DARK : LIGHT });
  }
  system.addEventListener('change', () => setDark(system.matches));
  setDark(system.matches);

  const { one, many } = contentsOf(space);
  Object.assign(stage.canvas, { tabIndex: 0, role: 'application', ariaLabel: `Map of the ${many}` });
  tools.append(
    button('Zoom in', '+', () => stage.zoomBy(2)),
    button('Zoom out', '−', () => stage.zoomBy(0.5)),
    button(`Fit all ${many}`, 'Fit', () => stage.setPose(undefined)),
  );
  if (hasLabels(snapshot.labels))
    tools.append(
      button('Show or hide the labels', '⌬', () => (labels.style.visibility = labels.style.visibility ? '' : 'hidden')),
    );
  document.title = space.name;
  document.body.replaceChildren(
    element(
      'header',
      '',
      element('h1', 'clipped', space.name),
      element('span', 'quiet caption', snapshot.caption),
      button('Switch between light and dark', '◐', () => setDark(frame?.scene.theme !== DARK)),
    ),
    element(
      'main',
      scene.axes ? 'plot' : '',
      rulers,
      element('div', 'view', stage.canvas, labels, cards, tools, hover),
      legend,
    ),
    element(
      'footer',
      'quiet',
      element(
        'span',
        'keys',
        `Drag or arrows to move · scroll or + − to zoom · F to fit · N and P for the next or previous ${one}`,
      ),
      element('span', '', 'Made with Molscape. This file uses no network.'),
      button('Licences', 'Licences', () => void showLicences()),
    ),
  );
  if (can(space, 'draw')) warmUp();
}

async function start(): Promise<void> {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [sheet];
  show((await partOf('snapshot').json()) as Snapshot);
}

start().catch((error: unknown) => {
  document.body.textContent = `This map could not be opened. The file may be damaged, or the browser too old. ${messageOf(error)}`;
});
