import { Button, Group, Modal } from '@mantine/core';
import { useCallback, useState } from 'react';
import { CLOSE } from '../../methods/auditing/closeness.ts';
import { measureLabel } from '../../methods/measure.ts';
import type { Space } from '../../model/space.ts';
import type { Split } from '../../model/split.ts';
import { showError } from '../../state/notices.ts';
import { candidateLabel, compareSplits, split, type Candidate, type Outcome } from '../../state/splits.ts';
import { useWork, Waiting, type Work } from '../tools/Waiting.tsx';
import { useKeyed } from '../shared/use-keyed.ts';
import tools from '../tools/tools.module.css';
import { ActivityFields } from './ActivityFields.tsx';
import { sharesOf, SimilarityTicks } from './Bars.tsx';
import { ComparisonRow } from './ComparisonRow.tsx';
import classes from './split.module.css';
import { standingsOf } from './standings.ts';
import type { Settings } from './use-settings.ts';
import { lossOf, treatmentOf, verdictOf } from './wording.ts';

interface Props {
  readonly space: Space;
  readonly candidates: readonly Candidate[];
  readonly settings: Settings;
  readonly onAudit: (column: string) => void;
  readonly onSplit: () => void;
  readonly onClose: () => void;
}

/** The outcomes so far, in the candidates' order. Those of other settings are never among them. */
function useOutcomes({ space, candidates, settings: { yardstick, key } }: Props) {
  const [tries, setTries] = useState(0);
  const asked = useKeyed({ space, candidates, yardstick, stopper: new AbortController() }, `${tries} ${key}`);
  const [found, setFound] = useState<{ asked: object; outcomes: readonly Outcome[] }>();
  const work: Work<boolean> = useCallback(
    async ({ signal, onProgress }) => {
      const control = { signal: AbortSignal.any([signal, asked.stopper.signal]), onProgress };
      await compareSplits(asked.space, asked, (outcomes) => setFound({ asked, outcomes }), control);
      return true;
    },
    [asked],
  );
  return {
    ...useWork(work),
    outcomes: found?.asked === asked ? found.outcomes : [],
    stop: () => asked.stopper.abort(),
    resume: () => setTries(tries + 1),
  };
}

/** Closing it cancels what it computes. */
export function ComparisonDialog(props: Props) {
  const { space, candidates, settings, onAudit, onSplit, onClose } = props;
  const { measure, weights, activity } = settings.yardstick;
  const { value: isDone, error, progress, outcomes, stop, resume } = useOutcomes(props);
  const results = outcomes.flatMap((outcome, i) =>
    outcome.fault === undefined
      ? { ...outcome.findings, candidate: candidates[i], parts: outcome.request.partition.parts }
      : [],
  );
  const top = Math.max(...results.flatMap(({ neighbors }) => sharesOf(neighbors)));
  const { random, best, farthest } = standingsOf(results, isDone);

  function adopt(candidate: Candidate, made?: Split) {
    onClose();
    if (typeof candidate === 'string') onAudit(candidate);
    else split(space, candidate, made).then(onSplit, showError('Could not split'));
  }
  return (
    <Modal opened onClose={onClose} title="Splitting methods side by side" size={1120} centered={false} yOffset={24}>
      <div className={tools.stack} style={{ gap: 10 }}>
        <div className={classes.settings}>
          <ActivityFields space={space} settings={settings} />
          <span className="quiet spacer" style={{ textAlign: 'right' }}>
            By {measureLabel(measure)}
            {weights !== undefined && `, weighted by ${weights}`}.
          </span>
        </div>
        <table className={classes.comparison}>
          <thead>
            <tr>
              <th>Split</th>
              <th>Sizes</th>
              <th>Left out</th>
              <th>
                Leakage<small>lower is better</small>
              </th>
              <th className={classes.left} style={{ width: 200 }}>
                Nearest in training, similarity
                <SimilarityTicks />
              </th>
              <th>
                Median<small>similarity</small>
              </th>
              <th>
                Analogues<small>above {CLOSE}</small>
              </th>
              <th>
                {activity?.classes ? 'Balanced error' : 'RMSE'}
                <small>nearest neighbour</small>
              </th>
              <th>
                {activity?.classes ? 'Balanced error' : 'RMSE'}
                <small>{activity?.classes ? 'commonest class' : 'training mean'}</small>
              </th>
              <td style={{ width: 120 }} />
            </tr>
          </thead>
          <tbody>
            {candidates.map((candidate, i) => (
              <ComparisonRow
                key={i}
                candidate={candidate}
                outcome={outcomes.at(i)}
                top={top}
                isBest={candidate === best?.candidate}
                isFarthest={farthest.some((result) => result.candidate === candidate)}
                onUse={(made) => adopt(candidate, made)}
              />
            ))}
          </tbody>
        </table>
        {!isDone && (
          <Group>
            <div className="spacer">
              <Waiting error={error} progress={progress} />
            </div>
            <Button variant="default" onClick={error === undefined ? stop : resume}>
              {error === undefined ? 'Cancel' : 'Go on'}
            </Button>
          </Group>
        )}
        {activity && random?.prediction && best?.prediction && (
          <p role="status" className={tools.callout}>
            {verdictOf(activity, random.prediction, best.prediction, candidateLabel(best.candidate))}{' '}
            {lossOf(best.parts)}
          </p>
        )}
        <span className="quiet">
          Leakage is the share of all similarity that lies between parts, so it counts distant likeness too. Analogues
          are the share of the test set with a neighbour above {CLOSE} in training.{' '}
          {activity
            ? `The prediction is the value of the nearest in training that has one. ± is a standard error, which is too small where analogues err together. ${treatmentOf(activity)}`
            : 'Choose an activity to see how much each split flatters a model.'}
          {candidates.some((each) => typeof each !== 'string' && each.target !== undefined) &&
            ' Neighbours and predictions ignore the targets.'}
        </span>
      </div>
    </Modal>
  );
}
