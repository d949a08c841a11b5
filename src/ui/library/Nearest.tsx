import { Button, NumberInput, Popover, SegmentedControl, Stack, TextInput, UnstyledButton } from '@mantine/core';
import { Crosshair } from 'lucide-react';
import { useState, type SyntheticEvent } from 'react';
import { can } from '../../model/contents.ts';
import type { LibraryName, NearestClusters } from '../../model/library/library.ts';
import { clusterAt, rowsOfClusters } from '../../model/library/top-map.ts';
import type { Space } from '../../model/space.ts';
import { countOf, formatNumber } from '../../model/wording.ts';
import { findNearest, placeInClusters } from '../../state/library-tools.ts';
import { showMolecule } from '../map/show-molecule.ts';
import { RowStructure } from '../shared/Structure.tsx';
import { ActionForm } from '../spaces/ActionForm.tsx';
import { Fault } from '../tools/Fault.tsx';
import { SpaceSelect, useOtherSpaces } from '../tools/SpaceSelect.tsx';
import { useRun } from '../tools/use-run.ts';
import classes from './library.module.css';

const MOST_FOUND = 100;
const MEASURES = {
  model: 'Distances are to each cluster’s centre, on the quantised features.',
  representatives: 'Distances are to each cluster’s representative, by Tanimoto on Morgan.',
};

interface Props {
  readonly top: Space;
  readonly name: LibraryName;
}

/** The clusters nearest to a molecule, or to each molecule of a space. The answer stays while it is closed. */
export function Nearest(props: Props) {
  const [subject, setSubject] = useState('molecule');
  const subjects = [
    { value: 'molecule', label: 'To a molecule' },
    { value: 'space', label: 'To each of a space' },
  ];
  return (
    <Popover position="bottom-end" width={340} trapFocus returnFocus keepMounted keepMountedMode="display-none">
      <Popover.Target>
        <Button
          size="compact-xs"
          variant="default"
          leftSection={<Crosshair />}
          title="Find the clusters nearest to a molecule"
        >
          Nearest
        </Button>
      </Popover.Target>
      <Popover.Dropdown p={10}>
        <Stack gap={8}>
          <SegmentedControl aria-label="Nearest clusters" data={subjects} value={subject} onChange={setSubject} />
          {subject === 'molecule' ? <ToMolecule {...props} /> : <ToSpace {...props} />}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}

function ToMolecule({ top, name }: Props) {
  const [smiles, setSmiles] = useState('');
  const [n, setN] = useState<number | string>(5);
  const [found, setFound] = useState<NearestClusters>();
  const { busy, fault, run } = useRun();
  function find(event: SyntheticEvent) {
    event.preventDefault();
    setFound(undefined);
    run(async () => setFound(await findNearest(top, name, smiles.trim(), Math.min(MOST_FOUND, Number(n)))));
  }
  return (
    <>
      <form className={classes.line} onSubmit={find}>
        <TextInput
          data-autofocus
          flex={1}
          label="SMILES"
          spellCheck={false}
          value={smiles}
          onChange={(event) => setSmiles(event.currentTarget.value)}
        />
        <NumberInput
          w={60}
          label="Clusters"
          min={1}
          max={MOST_FOUND}
          allowDecimal={false}
          hideControls
          value={n}
          onChange={setN}
        />
        <Button type="submit" loading={busy} disabled={smiles.trim() === '' || !(Number(n) >= 1)}>
          Find
        </Button>
      </form>
      <Fault>{fault}</Fault>
      {found && <Found top={top} found={found} />}
    </>
  );
}

function Found({ top, found: { ids, distances, by } }: { top: Space; found: NearestClusters }) {
  const rows = rowsOfClusters(top);
  return (
    <>
      <div className={classes.found} role="group" aria-label="Nearest clusters found">
        {Array.from(ids, (id, i) => {
          const row = rows.get(id);
          return (
            <UnstyledButton
              key={id}
              disabled={row === undefined}
              onClick={() => row !== undefined && showMolecule(row)}
            >
              {row !== undefined && <RowStructure molecules={top.molecules} row={row} width={110} height={50} />}
              <span className="spacer">
                <b>Cluster {id}</b>
                <br />
                <span className="quiet">
                  {row === undefined ? 'not in this space' : countOf(clusterAt(top, row)?.count ?? 0, 'molecule')}
                </span>
              </span>
              {formatNumber(distances[i], 3)}
            </UnstyledButton>
          );
        })}
      </div>
      <span className="quiet">{MEASURES[by]}</span>
    </>
  );
}

function ToSpace({ top, name }: Props) {
  const spaces = useOtherSpaces(top).filter((space) => can(space, 'describe') && space.size > 0);
  const [id, setId] = useState<number>();
  const [outcome, setOutcome] = useState<string>();
  const { busy, fault, run } = useRun();
  const space = spaces.find((each) => each.id === id) ?? spaces.at(-1);
  if (!space) return <span className="quiet">Open a file of your own molecules first, and then come back here.</span>;

  async function place(other: Space) {
    setOutcome(undefined);
    const { ids, by } = await placeInClusters(top, name, other);
    const reached = countOf(new Set(ids).size, 'cluster');
    setOutcome(
      `Placed ${countOf(ids.length, 'molecule')} in ${reached}. This map is now coloured by their counts, and in their own space each has its cluster and distance as columns. ${MEASURES[by]}`,
    );
  }
  return (
    <>
      <ActionForm label="Find" busy={busy} fault={fault} onSubmit={() => run(() => place(space))}>
        <SpaceSelect label="Space" spaces={spaces} value={space} onChange={setId} />
      </ActionForm>
      <span role="status">{outcome}</span>
    </>
  );
}
