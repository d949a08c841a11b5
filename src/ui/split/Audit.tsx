import { useMemo, useState } from 'react';
import { DARK, LIGHT } from '../../map/palette.ts';
import type { NamedRoles } from '../../methods/auditing/partition.ts';
import { canCompare } from '../../methods/measure.ts';
import { splitterOf } from '../../methods/splitters/index.ts';
import type { Sheet } from '../../model/sheet.ts';
import { columnOf } from '../../model/space.ts';
import { evidenceKey, neighborsIn, trialIn, type AuditRequest, type StoredSplit } from '../../state/splits.ts';
import { useDark } from '../shared/use-dark.ts';
import { Fault } from '../tools/Fault.tsx';
import tools from '../tools/tools.module.css';
import { ActivityByPart } from './ActivityByPart.tsx';
import { ActivityFields } from './ActivityFields.tsx';
import { attempt } from '../shared/attempt.ts';
import { Leakage, NearestTraining, PredictionError } from './Figures.tsx';
import { partColors } from './part-colors.ts';
import { Parts } from './Parts.tsx';
import { RoleFields } from './RoleFields.tsx';
import { SplitExport } from './SplitExport.tsx';
import { useFinding } from './use-finding.tsx';
import type { Settings } from './use-settings.ts';
import { WorstPairs } from './WorstPairs.tsx';

interface Props {
  readonly sheet: Sheet;
  readonly column: string;
  /** If the column is that of the latest split. */
  readonly made?: StoredSplit;
  readonly settings: Settings;
}

export function Audit(props: Props) {
  const { sheet, column, made, settings } = props;
  const { space } = sheet;
  const { measure, activity } = settings.yardstick;
  const source = columnOf(space, column);
  // The roles name parts, so they do not outlive the column that they were chosen for.
  const [chosen, setChosen] = useState<{ source: object; roles: NamedRoles }>();
  const named = chosen?.source === source ? chosen.roles : undefined;
  const { value: trial, fault } = useMemo(() => attempt(() => trialIn(space, column, named)), [space, column, named]);
  const theme = useDark() ? DARK : LIGHT;
  const colors = useMemo(() => trial && partColors(source, trial.partition, theme), [trial, source, theme]);
  return (
    <>
      {made && (
        <span role="status" className={tools.prose}>
          {made.step.summary}.
        </span>
      )}
      {made?.notes.map((note) => (
        <p key={note} role="alert" className={tools.warning}>
          {note}
        </p>
      ))}
      <Fault>{fault}</Fault>
      {trial && colors && (
        <>
          <Parts sheet={sheet} partition={trial.partition} made={made} colors={colors} />
          <SplitExport sheet={sheet} column={column} {...trial} />
          <RoleFields {...trial} onChange={(roles) => setChosen({ source, roles })} />
          {canCompare(space, measure) ? (
            <Findings {...props} request={{ ...settings.yardstick, ...trial }} colors={colors} />
          ) : (
            <>
              <span className="quiet">
                Leakage and neighbours need something to compare by. Drop a file of embeddings or similarities with the
                same ids.
              </span>
              {activity && <ActivityByPart activity={activity} partition={trial.partition} colors={colors} />}
            </>
          )}
        </>
      )}
    </>
  );
}

/** The neighbours come first. They take the least time, and leave the features ready for the rest. */
function Findings(props: Props & { request: AuditRequest; colors: ReadonlyMap<string, string> }) {
  const { sheet, column, made, settings, request, colors } = props;
  const { space } = sheet;
  const { partition, roles, measure, weights, activity } = request;
  const key = [evidenceKey(space, measure, column), roles];
  const { value: neighbors, waiting } = useFinding(neighborsIn, space, request, key);
  if (!neighbors) return waiting;
  return (
    <>
      <h3 className="heading">Leakage</h3>
      <Leakage
        space={space}
        request={request}
        inputs={evidenceKey(space, measure, column, weights)}
        made={made}
        scale={neighbors.scale}
      />
      <h3 className="heading">Nearest in training</h3>
      <NearestTraining
        space={space}
        name={{ split: made ? splitterOf(made.options.method).label : column, column }}
        request={request}
        neighbors={neighbors}
      />
      <h3 className="heading">Prediction error</h3>
      <ActivityFields space={space} settings={settings} />
      {activity && <PredictionError space={space} request={request} inputs={[key, settings.key]} />}
      {activity && <ActivityByPart activity={activity} partition={partition} colors={colors} />}
      <WorstPairs space={space} partition={partition} neighbors={neighbors} activity={activity?.name} />
    </>
  );
}
