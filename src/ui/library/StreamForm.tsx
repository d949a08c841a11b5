import { Alert, Anchor, Group, Loader, NativeSelect, NumberInput, SimpleGrid, TextInput } from '@mantine/core';
import { useCallback, useState } from 'react';
import { messageOf } from '../../model/errors.ts';
import {
  clusterCount,
  defaultM,
  FEATURE_WIDTHS,
  MOST_CLUSTERS,
  mostSubVectors,
  type LibraryModel,
} from '../../model/library/quantizer.ts';
import { streamingSeconds } from '../../model/library/stream-time.ts';
import type { StreamOptions, StreamPlan } from '../../model/library/streaming.ts';
import { LIMITS } from '../../model/limits.ts';
import { seed as seedParameter } from '../../model/parameters.ts';
import { countOf, formatCount } from '../../model/wording.ts';
import { closeLibraryDialog } from '../../state/libraries.ts';
import { planRun, readModel, startRun } from '../../state/library-runs.ts';
import { chooseFiles } from '../import/files.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import { ActionForm } from '../spaces/ActionForm.tsx';
import { useRun } from '../tools/use-run.ts';
import { canPickFolder, pickFolder } from './folders.ts';
import { Estimates, FirstRecords } from './StreamPlanned.tsx';
import { FEATURE_NAMES } from './wording.ts';

const FEATURE_HELP = { mqn: 'Size, rings and polarity.', morgan: 'Substructures. Slower.' };

/** About as many clusters as a cluster has molecules, so that neither map is much the larger. */
function suggestedClusters(records: number): number {
  return Math.max(1, Math.min(MOST_CLUSTERS, Number(Math.sqrt(records).toPrecision(1))));
}

/** Runs on its defaults with one click. */
export function StreamForm({ files, isTooLarge }: { files: readonly File[]; isTooLarge?: boolean }) {
  // What the plan depends on is kept apart from what is typed, so that typing does not read the files again.
  const [choices, setChoices] = useState<Omit<StreamOptions, 'k' | 'm' | 'seed' | 'name'>>({});
  const [typed, setTyped] = useState<{
    k?: number | string;
    m?: number | string;
    seed: number | string;
    name?: string;
  }>({
    seed: seedParameter.default,
  });
  const [last, setLast] = useState<StreamPlan>();
  const { value: plan, error } = useAnswer(
    useCallback((signal: AbortSignal) => planRun(files, choices, signal), [files, choices]),
  );
  if (plan && plan !== last) setLast(plan);
  const { busy, fault, run } = useRun();

  const choose = (change: StreamOptions) => setChoices((now) => ({ ...now, ...change }));
  const { model, folder, features = 'mqn' } = choices;
  const k = model ? clusterCount(model) : (typed.k ?? (last ? suggestedClusters(last.records) : ''));
  const m = model?.quantizer.m ?? typed.m ?? defaultM(FEATURE_WIDTHS[features]);
  const name = typed.name ?? last?.name ?? '';
  const reading = last?.reading;

  async function start() {
    const training = model ? {} : { k: Number(k), m: Number(m), seed: Number(typed.seed), features };
    await startRun(files, { ...choices, ...training, name: name.trim() || undefined });
    closeLibraryDialog();
  }
  const takeModel = (file: File) => run(async () => choose({ model: await readModel(file), features: undefined }));
  const columnChoice = (role: 'structureColumn' | 'idColumn', label: string) => (
    <ColumnSelect
      label={label}
      names={reading?.columnNames ?? []}
      disabled={!reading?.columnNames.length || (role === 'structureColumn' && reading.structureColumn === undefined)}
      placeholder={role === 'idColumn' ? 'title or number' : reading?.format}
      value={choices[role] ?? reading?.[role]}
      onChange={(column) => choose({ [role]: column })}
    />
  );

  return (
    <ActionForm
      label="Stream"
      isReady={plan !== undefined && k !== '' && m !== '' && typed.seed !== ''}
      busy={busy}
      fault={error === undefined ? fault : messageOf(error)}
      onSubmit={() => run(start)}
    >
      {isTooLarge && (
        <Alert p="xs">
          This is more than fits in memory, which holds {formatCount(LIMITS.molecules)} molecules over all open spaces.
          As a library it stays on disk, and you explore it cluster by cluster.
        </Alert>
      )}
      <SimpleGrid cols={3} spacing="sm" verticalSpacing={8}>
        <TextInput
          data-autofocus
          label="Name"
          value={name}
          onChange={({ currentTarget: { value } }) => setTyped({ ...typed, name: value })}
        />
        {columnChoice('structureColumn', 'Structure column')}
        {columnChoice('idColumn', 'Id column')}
      </SimpleGrid>
      <FirstRecords files={files} structureColumn={choices.structureColumn} idColumn={choices.idColumn} />
      <SimpleGrid cols={4} spacing="sm">
        <NativeSelect
          label="Cluster by"
          description={FEATURE_HELP[model?.features ?? features]}
          disabled={model !== undefined}
          data={Object.entries(FEATURE_NAMES).map(([value, label]) => ({ value, label }))}
          value={model?.features ?? features}
          onChange={(event) => choose({ features: event.currentTarget.value as LibraryModel['features'] })}
        />
        <NumberInput
          label="Clusters"
          description={
            last && Number(k) > 0
              ? `About ${countOf(Math.max(1, Number((last.records / Number(k)).toPrecision(2))), 'molecule')} in each.`
              : `Up to ${formatCount(MOST_CLUSTERS)}.`
          }
          disabled={model !== undefined}
          {...{ min: 1, max: MOST_CLUSTERS, allowDecimal: false, thousandSeparator: ',', hideControls: true }}
          value={k}
          onChange={(value) => setTyped({ ...typed, k: value })}
        />
        <NumberInput
          label="Bytes a molecule"
          description="More are truer, and slower."
          disabled={model !== undefined}
          {...{ min: 1, max: mostSubVectors(FEATURE_WIDTHS[features]), allowDecimal: false, hideControls: true }}
          value={m}
          onChange={(value) => setTyped({ ...typed, m: value })}
        />
        <NumberInput
          label="Seed"
          description="Same seed, same clusters."
          disabled={model !== undefined}
          {...{ min: 0, max: seedParameter.max, allowDecimal: false, hideControls: true }}
          value={model?.seed ?? typed.seed}
          onChange={(seed) => setTyped({ ...typed, seed })}
        />
      </SimpleGrid>
      <Alternative
        text={
          model
            ? 'The clusters are those of the saved model.'
            : 'The clusters are trained on a sample of all the records.'
        }
        other={model ? 'Train new ones' : 'Use a saved model…'}
        onClick={() => (model ? choose({ model: undefined }) : chooseFiles({}, ([file]) => takeModel(file)))}
      />
      <Alternative
        text={
          folder
            ? `The library is written to the folder ${folder.name}, or to a new one within it if it holds anything.`
            : 'The library is written to this browser’s storage, and is lost if you clear the site’s data.'
        }
        other={folder ? 'Use the browser’s storage' : canPickFolder() ? 'Write to a folder…' : undefined}
        onClick={() =>
          folder ? choose({ folder: undefined }) : pickFolder('readwrite', (picked) => choose({ folder: picked }))
        }
      />
      {plan ? (
        <Estimates
          plan={plan}
          seconds={streamingSeconds(
            plan.records,
            Number(k),
            model?.features ?? features,
            navigator.hardwareConcurrency || 2,
          )}
        />
      ) : (
        error === undefined && (
          <Group h={66} justify="center">
            <Loader size="sm" aria-label="Reading the first records" />
          </Group>
        )
      )}
    </ActionForm>
  );
}

function Alternative({ text, other, onClick }: { text: string; other?: string; onClick: () => void }) {
  return (
    <span>
      {text}{' '}
      {other && (
        <Anchor component="button" type="button" inherit onClick={onClick}>
          {other}
        </Anchor>
      )}
    </span>
  );
}
