import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textColumn } from './column.ts';
import { TextCodes } from './text-codes.ts';

test('codes over several columns are those of one column of all the cells', async () => {
  const cells = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'é'), maxLength: 4 }), { maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(fc.array(cells), async (parts) => {
      const whole = textColumn('', parts.flat());
      const known = new TextCodes(whole.labels.offsets.length - 1);
      const codes = [];
      for (const part of parts)
        codes.push(...(await known.codesOf(textColumn('', part), new AbortController().signal)));
      expect(codes).toEqual([...whole.codes]);
      expect(known.finish()).toEqual(whole.labels);
    }),
    { seed: 1 },
  );
});
