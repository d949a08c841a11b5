import { Button, Checkbox, Stack } from '@mantine/core';
import { useState } from 'react';
import { contentsOf, countIn, reworded } from '../../model/contents.ts';
import type { Sheet } from '../../model/sheet.ts';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import {
  findDifference,
  identityParameters,
  joinSpaces,
  keepMolecules,
  type Difference,
} from '../../state/combining.ts';
import { valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { IdentityField } from '../spaces/IdentityField.tsx';
import { useHasMap } from '../spaces/use-has-map.ts';
import { useOtherSpaces } from '../tools/SpaceSelect.tsx';
import classes from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';

function verdictOn({ isEqual, onlyHere, onlyThere }: Difference, space: Space, other: Space): string {
  if (isEqual) return `Equal: both hold the same ${countIn(space, space.size)}.`;
  if (onlyHere + onlyThere === 0)
    return `Not equal: both hold the same ${contentsOf(space).many}, but repeat them differently.`;
  return `Not equal: ${countIn(space, onlyHere)} only here, and ${formatCount(onlyThere)} only in ${other.name}.`;
}

/** Makes a space out of this one and another. A new space comes to the screen, and says under the list what it holds. */
export function CombineSection({ sheet, other }: { sheet: Sheet; other: Space }) {
  const { space } = sheet;
  const [draft, setDraft] = useState<Draft>({});
  const [alsoIds, setAlsoIds] = useState<string[]>([]);
  const [last, setLast] = useState<{ action: string; question: string; finding?: string }>();
  const further = useOtherSpaces(space).filter(({ id }) => id !== other.id);
  const hasMap = useHasMap(space);
  const { busy, fault, run } = useRun();

  const { one } = contentsOf(space);
  const options = valuesOf(identityParameters, draft);
  const others = [other, ...further.filter(({ id }) => alsoIds.includes(String(id)))];
  const question = JSON.stringify([other.id, options]);

  async function keep(how: 'subtract' | 'intersect') {
    const kept = await keepMolecules(sheet, how, [other], options);
    const shared = how === 'intersect' ? kept : space.size - kept;
    if (shared === 0) return `No ${one} here is in ${other.name}, so no space was made.`;
    return shared === space.size ? `Every ${one} here is also in ${other.name}, so no space was made.` : undefined;
  }
  function button(action: string, title: string, job: () => Promise<string | void>, disabled = false) {
    async function start() {
      setLast({ action, question });
      setLast({ action, question, finding: (await job()) ?? undefined });
    }
    const loading = busy && last?.action === action;
    return (
      <Button
        variant="default"
        px={4}
        title={reworded(sheet.space, title)}
        loading={loading}
        disabled={disabled || (busy && !loading)}
        onClick={() => run(start)}
      >
        {action}
      </Button>
    );
  }
  return (
    <section className={classes.result} aria-label="Combine">
      <h3 className="heading">On one map</h3>
      {further.length > 0 && (
        <Checkbox.Group size="xs" label="Also bring in" value={alsoIds} onChange={setAlsoIds}>
          <Stack gap={4} py={4} mah={96} style={{ overflowY: 'auto', overflowWrap: 'anywhere' }}>
            {further.map(({ id, name }) => (
              <Checkbox key={id} value={String(id)} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      <div className={classes.pair}>
        {button('Map together', 'A new map of all the molecules, coloured by source', () =>
          joinSpaces(sheet, others, 'together'),
        )}
        {button(
          'Place on this map',
          hasMap ? 'Adds the other molecules to this map without moving it' : 'This space has no finished map yet',
          () => joinSpaces(sheet, others, 'place'),
          !hasMap,
        )}
      </div>
      <h3 className="heading">As sets</h3>
      <IdentityField spaces={[space, other]} draft={draft} onChange={setDraft} />
      <div className={classes.pair}>
        {button('Add', `These molecules and all those of ${other.name}`, () => joinSpaces(sheet, [other], 'add'))}
        {button('Subtract', `The molecules here that are not in ${other.name}`, () => keep('subtract'))}
        {button('Intersect', `The molecules here that are also in ${other.name}`, () => keep('intersect'))}
        {button('Test equality', 'Whether both hold the same molecules, in any order', async () =>
          verdictOn(await findDifference(space, other, options), space, other),
        )}
      </div>
      {last?.question === question && (
        <span role={fault ? 'alert' : 'status'} className={fault && classes.fault} style={{ overflowWrap: 'anywhere' }}>
          {fault ?? last.finding}
        </span>
      )}
    </section>
  );
}
