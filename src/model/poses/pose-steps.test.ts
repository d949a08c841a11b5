import { expect, test } from 'vitest';
import { lastOwnStep } from '../space.ts';
import { isFrameSettled, withFrameAccepted } from './pose-steps.ts';

const after = (space, operation) => ({ steps: [...space.steps, { operation, parameters: {} }] });

test('accepting poses keeps the map, and holds for a subset but not for new poses', () => {
  const mapped = after({ steps: [] }, 'project');
  const accepted = withFrameAccepted(mapped);
  expect(lastOwnStep(accepted, 'project')).toBe(mapped.steps[0]);
  const spaces = [mapped, accepted, ...['subset', 'combine', 'pose'].map((operation) => after(accepted, operation))];
  expect(spaces.map(isFrameSettled)).toEqual([false, true, true, false, false]);
});
