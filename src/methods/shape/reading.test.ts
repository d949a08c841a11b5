import { expect, test } from 'vitest';
import { task } from '../../kernels/fixtures/plain.ts';
import { centerOf, frameOf, inFrame } from '../../kernels/shape/frame.ts';
import { heavyAtoms, packPoses } from '../../model/poses/poses.ts';
import { unfitness } from '../../model/poses/unfit-poses.ts';
import { diagnose } from './diagnosis.ts';
import { scattered, series, shifted } from './fixtures/series.ts';
import { readPose } from './reading.ts';

/** A flat ring of six carbons, in V3000 with odd labels and continued lines. */
function ring({ length, header, orders = [1, 2], place = (x, y) => [x, y, 0] }) {
  const corners = [0, 1, 2, 3, 4, 5];
  const atomAt = (i) => place(length * Math.cos((i * Math.PI) / 3), length * Math.sin((i * Math.PI) / 3));
  const lines = [
    'BEGIN ATOM',
    ...corners.map(
      (i) =>
        `${10 * i + 10} C -\nM  V30 ${atomAt(i)
          .map((value) => value.toFixed(4))
          .join(' ')} 0`,
    ),
    'END ATOM',
    'BEGIN BOND',
    ...corners.map((i) => `${i + 1} ${orders[i % 2]} ${10 * i + 10} ${10 * ((i + 1) % 6) + 10}`),
    'END BOND',
  ];
  const table = lines.map((line) => `M  V30 ${line}\n`).join('');
  return `\n${header.padStart(22)}\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n${table}M  END`;
}

const tilted = (x, y) => [x, 0.6 * y, 0.8 * y + 4];

test.each([
  ['real benzene in the plane z = 0', 'solid', { length: 1.39, header: '3D' }],
  ['the same without a header', 'solid', { length: 1.39, header: '' }],
  ['the same, said to be a drawing', 'flat', { length: 1.39, header: '2D' }],
  ['real benzene with depth, said to be a drawing', 'solid', { length: 1.39, header: '2D', place: tilted }],
  ['a drawing said to be 3D', 'flat', { length: 1.5, header: '3D' }],
  ['a drawing that was turned', 'flat', { length: 0.825, header: '3D', place: tilted }],
  ['flat cyclohexane', 'flat', { length: 1.54, header: '3D', orders: [1, 1] }],
  ['atoms all at the origin', 'missing', { length: 0, header: '3D' }],
])('%s is %s', (_, state, drawing) => {
  const pose = readPose(ring(drawing));
  expect(pose.elements?.join() ?? pose).toBe(state === 'solid' ? '6,6,6,6,6,6' : state);
});

const faultIn = async (entries) => unfitness(await diagnose(packPoses(entries), task.signal), (row) => `L${row}`);

test('rows without 3D coordinates are named, with the remedy', async () => {
  const { lacks, rows, message } = await faultIn([series[0], 'flat', readPose('CCO'), 'flat']);
  expect([lacks, ...rows]).toEqual(['coordinates', 1, 2, 3]);
  expect(message).toMatch(/\(L2\) has no coordinates.*\(L1, L3\) have only a flat 2D drawing. Generate conformers/);
});

test('poses in one site pass, even on the origin, and those far from it are named', async () => {
  expect(await faultIn(scattered(50, 4))).toBeUndefined();
  expect(await faultIn(series.map((pose) => shifted(pose, [-12, 5, -3])))).toBeUndefined();
  const { lacks, rows, message } = await faultIn([shifted(series[1], [0, 30, 0]), ...series]);
  expect([lacks, ...rows]).toEqual(['frame', 0]);
  expect(message).toMatch(/not in one frame: 1 of 6 poses \(L0\) lies far from the rest. Align/);
});

test('conformers that were each made on the origin are not in one frame', async () => {
  const turned = series.map(heavyAtoms).map((pose, i) => {
    const { axes } = frameOf(pose);
    return inFrame(pose, { center: centerOf(pose), axes: axes.map((_, axis) => axes[(axis + i) % 3]) });
  });
  expect((await faultIn(turned)).message).toContain('all 5 sit on the origin and point different ways');
});
