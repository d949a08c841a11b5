import { Button, Modal } from '@mantine/core';
import { useMemo, useState } from 'react';
import type { Measure } from '../../methods/measure.ts';
import type { Space } from '../../model/space.ts';
import { MeasureMenu } from '../shared/MeasureMenu.tsx';
import classes from '../tools/tools.module.css';
import { Properties } from './Properties.tsx';
import { Summaries } from './Summaries.tsx';

interface Props {
  readonly space: Space;
  readonly other: Space;
  readonly measure: Measure;
  readonly onMeasure: (measure: Measure) => void;
}

/** Closing a dialog cancels what it computes. */
export function SideBySide({ space, other, measure, onMeasure }: Props) {
  const [opened, setOpened] = useState<'summaries' | 'properties'>();
  const spaces = useMemo(() => [space, other], [space, other]);
  const close = () => setOpened(undefined);
  return (
    <div className={classes.result}>
      <h3 className="heading">Side by side</h3>
      <div className={classes.pair}>
        <Button variant="default" onClick={() => setOpened('summaries')}>
          Summaries
        </Button>
        <Button variant="default" onClick={() => setOpened('properties')}>
          Properties
        </Button>
      </div>
      <Modal opened={opened === 'summaries'} onClose={close} title="Summaries side by side" size={620}>
        <div className={classes.stack}>
          <MeasureMenu space={space} measure={measure} onChange={onMeasure} />
          <Summaries spaces={spaces} measure={measure} />
        </div>
      </Modal>
      <Modal opened={opened === 'properties'} onClose={close} title="Properties side by side" size={1040}>
        <div className={classes.stack}>
          <Properties spaces={spaces} />
        </div>
      </Modal>
    </div>
  );
}
