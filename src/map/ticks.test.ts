import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textColumn } from '../model/column.ts';
import { plotOf } from '../model/maps/plot.ts';
import { SHOWN } from '../model/selection.ts';
import { binPoints } from './bins.ts';
import { fitCamera, rowsInView, toMap, toScreen } from './camera.ts';
import { nearestRow } from './hit-test.ts';
import { LIGHT } from './palette.ts';
import { paintOf } from './scene.ts';
import { ticksInView } from './ticks.ts';

const numbers = (...values) => ({ kind: 'number', values: Float64Array.from(values) });
const dates = (...texts) => ({ ...numbers(...texts.map(Date.parse)), kind: 'date' });

function view(across, up, log = false) {
  const space = { molecules: {}, ids: { ...across, name: 'x' }, columns: [{ ...up, name: 'y' }] };
  const plot = plotOf(space, { x: { column: 'x', log }, y: { column: 'y', log } });
  const camera = fitCamera(plot, 728, 428);
  const ticks = ticksInView(plot.axes, camera);
  const placeOf = (row) => toScreen(camera, plot.x[row], plot.y[row]);
  return { plot, camera, ticks, placeOf, labels: [ticks.x, ticks.y].map((each) => each.map(({ label }) => label)) };
}

test('each axis fills the view, and molecules without a place are nowhere', () => {
  const { plot, camera, placeOf } = view(numbers(1, 1e6, NaN, 0, 1e3, 1e9), numbers(2, 3, 9, 2, 2.5, NaN), true);
  expect([...placeOf(0), ...placeOf(1), placeOf(4)[0]].map(Math.round)).toEqual([64, 364, 664, 64, 364]);
  expect(rowsInView(plot, camera, 0, 10)).toEqual([0, 1, 4]);
  const scene = { ...plot, theme: LIGHT };
  expect(binPoints(scene, paintOf(scene), camera, 2).occupied).toBe(3);
  const rowAt = (point) =>
    nearestRow(plot, new Uint8Array(6).fill(SHOWN), toMap(camera, point), 10 / camera.scale, camera.stretch);
  expect(
    [
      [64, 355],
      [73, 364],
      [64, 353],
      [75, 364],
    ].map(rowAt),
  ).toEqual([0, 0, undefined, undefined]);
});

test('at any zoom, a tick stands where a molecule of its value would', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(
    share,
    share,
    fc.integer({ min: 0, max: 16 }),
    fc.boolean(),
    (centerX, centerY, zoom, log) => {
      const { plot, camera: whole } = view(numbers(0.5, 900), numbers(0.5, 900), log);
      const camera = { ...whole, centerX, centerY, scale: whole.scale * 2 ** zoom };
      const ticks = ticksInView(plot.axes, camera);
      [ticks.x, ticks.y].forEach((along, axis) => {
        expect(along.length).toBeGreaterThan(1);
        for (const { at, label } of along) {
          const value = label.endsWith('K') ? 1000 * parseFloat(label) : Number(label);
          const position = log ? Math.log(value / 0.5) / Math.log(1800) : (value - 0.5) / 899.5;
          expect(at).toBeCloseTo(toScreen(camera, position, position)[axis], 2);
        }
      });
    },
  );
  fc.assert(property, { seed: 1 });
});

test('counts get whole ticks, dates dates, and a constant or empty column does no harm', () => {
  expect(view(numbers(0, 2), numbers(7, 7)).labels).toEqual([['0', '1', '2'], ['7']]);
  expect(view(dates('2019-03-01', '2023-10-01'), dates('2024-02-28', '2024-03-01')).labels).toEqual([
    ['2019', '2020', '2021', '2022', '2023', '2024'],
    ['2024-02-28', '2024-02-29', '2024-03-01'],
  ]);
  const { labels, camera } = view(numbers(NaN), numbers(-1), true);
  expect(labels).toEqual([[], []]);
  expect(Object.values(camera).every(Number.isFinite)).toBe(true);
});

test('each molecule lies nearest to the label of its category', () => {
  const cells = Array.from({ length: 200 }, (_, row) => (row < 3 ? ['rare', 'rarer', ''][row] : `series ${row % 12}`));
  const { ticks, placeOf, labels } = view(textColumn('', cells), numbers(...cells.keys()));
  expect(labels[0]).toEqual([...Array.from({ length: 12 }, (_, i) => `series ${i}`), 'others']);
  const labelOf = (row) => ticks.x.find(({ at, room }) => Math.abs(at - placeOf(row)[0]) < room / 2)?.label;
  expect([...cells.keys()].map(labelOf)).toEqual(['others', 'others', undefined, ...cells.slice(3)]);
});
