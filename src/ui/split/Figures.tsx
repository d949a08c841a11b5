import { Anchor } from '@mantine/core';
import { CLOSE } from '../../methods/auditing/closeness.ts';
import type { Prediction } from '../../methods/auditing/prediction.ts';
import { measureLabel } from '../../methods/measure.ts';
import { contentsOf, countIn } from '../../model/contents.ts';
import type { Space } from '../../model/space.ts';
import { countOf, formatCount, formatNumber, percent } from '../../model/wording.ts';
import { showError } from '../../state/notices.ts';
import { select } from '../../state/selection.ts';
import { addNeighbors, leaksIn, predictionIn } from '../../state/splits.ts';
import type { AuditRequest, Neighbors, SplitName, StoredSplit } from '../../state/splits.ts';
import tools from '../tools/tools.module.css';
import { NearestBars, SimilarityTicks } from './Bars.tsx';
import classes from './split.module.css';
import { useFinding } from './use-finding.tsx';
import { formatError, smallSetWarning, treatmentOf } from './wording.ts';

interface Props {
  readonly space: Space;
  readonly request: AuditRequest;
  /** JSON that differs whenever the figure may. */
  readonly inputs: unknown;
}

export function Leakage({ space, request, inputs, made, scale }: Props & { made?: StoredSplit; scale?: number }) {
  const { value, waiting } = useFinding(leaksIn, space, request, inputs);
  if (!value) return waiting;
  const { measure, weights } = request;
  const { many } = contentsOf(space);
  return (
    <p className={tools.prose}>
      <b style={{ fontSize: 16 }}>{value.leakage.toFixed(3)}</b>, against {value.randomLeakage.toFixed(3)} for a random
      split of these sizes.{' '}
      {made?.targetLeakage !== undefined && made.options.weights === weights && (
        <>
          Between the targets it is <b>{made.targetLeakage.toFixed(3)}</b>.{' '}
        </>
      )}
      <span className="quiet">
        It is the share of all similarity that lies between parts, by {measureLabel(measure)}
        {weights !== undefined && `, weighted by ${weights}`}.
        {scale !== undefined && ` A similarity is 1 − distance / ${formatNumber(scale, 4)}, the largest distance.`}
        {made?.options.target !== undefined && ` All figures below compare only the ${many}, and ignore their targets.`}
      </span>
    </p>
  );
}

interface NearestProps {
  readonly space: Space;
  /** Of the split, for the columns that can be added. */
  readonly name: SplitName;
  readonly request: AuditRequest;
  readonly neighbors: Neighbors;
}

const choose = (rows: Uint32Array) => select(rows, 'replace', 'selected');

export function NearestTraining({ space, name, request, neighbors }: NearestProps) {
  const { tested, median, close, identical } = neighbors;
  const add = () => void addNeighbors(space, name, request, neighbors).catch(showError('Could not add the columns'));
  function counted(rows: Uint32Array, what: string) {
    if (rows.length === 0) return `none is ${what}`;
    return (
      <>
        <Anchor
          component="button"
          inherit
          aria-label={`Select the ${formatCount(rows.length)} ${what}`}
          onClick={() => choose(rows)}
        >
          {formatCount(rows.length)}
        </Anchor>{' '}
        ({percent(rows.length / tested.length)}) {rows.length === 1 ? 'is' : 'are'} {what}
      </>
    );
  }
  return (
    <>
      <div>
        <NearestBars closeness={neighbors} height={72} onChoose={choose} />
        <SimilarityTicks />
      </div>
      <p className={tools.prose}>
        The median similarity is <b>{median.toFixed(2)}</b>. Of the {countIn(space, tested.length)} tested,{' '}
        {counted(close, `above ${CLOSE}`)}
        {close.length > 0 && <>, and {counted(identical, 'identical in features')}</>}.{' '}
        <Anchor component="button" inherit onClick={add}>
          Add as a column
        </Anchor>
      </p>
    </>
  );
}

function errorsIn(errors: Prediction['nearest']): number[] {
  return 'rmse' in errors ? [errors.rmse, errors.mae] : [errors.errorRate, errors.balancedErrorRate];
}

export function PredictionError({ space, request, inputs }: Props) {
  const { value: prediction, waiting } = useFinding(predictionIn, space, request, inputs);
  if (waiting) return waiting;
  if (!prediction || !request.activity) return <span className="quiet">Both sides need some values of it.</span>;
  const [headings, constant] =
    prediction.kind === 'classes' ? [['Wrong', 'Balanced'], 'Commonest class'] : [['RMSE', 'MAE'], 'Training mean'];
  const line = (name: string, errors: Prediction['nearest']) => (
    <tr>
      <th scope="row">{name}</th>
      {errorsIn(errors).map((error, i) => (
        <td key={i}>{formatError(prediction, error)}</td>
      ))}
    </tr>
  );
  return (
    <>
      <table className={classes.figures}>
        <thead>
          <tr>
            {['Predicted by', ...headings].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {line('Nearest neighbour', prediction.nearest)}
          {line(constant, prediction.baseline)}
        </tbody>
      </table>
      <span className="quiet">
        From {countOf(prediction.count, 'test value')}. Rows without a value are on neither side.{' '}
        {treatmentOf(request.activity)} {smallSetWarning(prediction)}
      </span>
    </>
  );
}
