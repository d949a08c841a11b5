import { Button, CopyButton, Stack } from '@mantine/core';
import { useCallback, useState } from 'react';
import { gridParameters } from '../../methods/features/shape.ts';
import { boxParameters } from '../../methods/shape/boxes.ts';
import { cellText } from '../../model/column.ts';
import { isCancellation, messageOf } from '../../model/errors.ts';
import type { Box } from '../../model/poses/poses.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatCount } from '../../model/wording.ts';
import { findBox, gridAsFile } from '../../state/poses.ts';
import { rowsOf } from '../../state/selection.ts';
import { useStore } from '../../state/store.ts';
import { isValid, ParameterFields, valuesOf, type Draft } from '../shared/ParameterFields.tsx';
import { saveFile } from '../shared/save-file.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { useKeyed } from '../shared/use-keyed.ts';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { useRun } from '../tools/use-run.ts';
import classes from './shape.module.css';

interface Props {
  readonly sheet: Sheet;
  /** The settings of the grid, which also say whether hydrogens count. */
  readonly grid: Draft;
}

const AXES = ['x', 'y', 'z'];
const PADDING = { padding: boxParameters.padding };

function figuresOf({ low, high }: Box) {
  return {
    Centre: low.map((from, axis) => (from + high[axis]) / 2),
    Size: low.map((from, axis) => high[axis] - from),
    From: low,
    To: high,
  };
}

/** As in a configuration file of AutoDock Vina. */
function dockingLines(box: Box): string {
  const { Centre: center, Size: size } = figuresOf(box);
  return Object.entries({ center, size })
    .flatMap(([name, values]) => values.map((value, axis) => `${name}_${AXES[axis]} = ${value.toFixed(3)}\n`))
    .join('');
}

/** The box around one pose or many, and a pose's grid over it. Nothing is worked out until it is unfolded. */
export function Boxes(props: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className={tools.folded} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The box around the poses</summary>
      {isOpen && <Measured {...props} />}
    </details>
  );
}

function Measured({ sheet, grid }: Props) {
  const { space } = sheet;
  const { selected } = rowsOf(sheet);
  const row = useStore(({ gazes }) => gazes[space.id]?.focus) ?? selected.at(0) ?? 0;
  const [draft, setDraft] = useState<Draft>({});
  const { busy, fault, run } = useRun();

  const encoding = valuesOf(gridParameters, grid);
  const wanted = { ...valuesOf(PADDING, draft), hydrogens: encoding.hydrogens };
  const options = useKeyed(wanted, JSON.stringify(wanted));
  const ask = useCallback(
    (signal: AbortSignal) => findBox(space, selected.length > 0 ? selected : undefined, options, signal),
    [space, selected, options],
  );
  const { value: box, error } = useAnswer(isValid(PADDING, draft) ? ask : undefined);

  const name = cellText(space.ids, row);
  const around =
    selected.length > 0 ? `the ${formatCount(selected.length)} selected` : `all ${formatCount(space.size)}`;
  const download = async () => saveFile(await gridAsFile(space, row, { ...encoding, box }), `${name}.dx`);
  return (
    <Stack gap={8}>
      <table className={classes.box}>
        <caption>Around {around}, in Å</caption>
        <thead>
          <tr>
            <td />
            {AXES.map((axis) => (
              <th key={axis} scope="col">
                {axis}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {box &&
            Object.entries(figuresOf(box)).map(([label, values]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                {AXES.map((axis, i) => (
                  <td key={axis}>{values[i].toFixed(2)}</td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      <ParameterFields parameters={PADDING} draft={draft} onChange={setDraft} />
      <CopyButton value={box ? dockingLines(box) : ''}>
        {({ copied, copy }) => (
          <Button variant="default" disabled={!box} onClick={copy}>
            {copied ? 'Copied' : 'Copy as a Vina search box'}
          </Button>
        )}
      </CopyButton>
      <Button
        variant="default"
        loading={busy}
        disabled={!box || !isValid(gridParameters, grid)}
        onClick={() => run(download)}
      >
        Download the grid
      </Button>
      <span className="quiet">
        The room that {name} fills within this box, as an OpenDX map for a molecular viewer.
      </span>
      <Fault>{error === undefined || isCancellation(error) ? fault : messageOf(error)}</Fault>
    </Stack>
  );
}
