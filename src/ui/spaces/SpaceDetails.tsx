import { Anchor, Modal } from '@mantine/core';
import { useState } from 'react';
import { placementOf, warningsOn } from '../../model/combination.ts';
import { originOf } from '../../model/library/library.ts';
import { hasStructures, lastOwnStep, type Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { offerJoin } from '../../state/join.ts';
import { canSeparate, openSeparately } from '../../state/separating.ts';
import { chooseFiles } from '../import/files.ts';
import { ImportPanel } from '../import/ImportPanel.tsx';
import { useMethods } from '../methods/use-methods.tsx';
import { Breakable } from '../shared/Breakable.tsx';
import { FeatureList } from './FeatureList.tsx';
import { Placed } from './Placed.tsx';
import classes from './spaces.module.css';

/** What the reader guessed, or what a combination found, and the ways to change it or add to it. */
export function SpaceDetails({ space }: { space: Space }) {
  const [opened, setOpened] = useState(false);
  const methods = useMethods(space);
  const { files, reading, originals } = space.molecules.source;
  const { format, sheet, structureColumn, idColumn } = reading;
  const combined = lastOwnStep(space, 'combine');
  const made = combined ?? lastOwnStep(space, 'pose');
  const drawn = originOf(space) && lastOwnStep(space, 'open');
  const placement = placementOf(space);
  const warnings = warningsOn(space);
  const facts = [
    format,
    !hasStructures(space) && 'without structures',
    sheet && `sheet “${sheet}”`,
    structureColumn && `structures from “${structureColumn}”`,
    idColumn && `ids from “${idColumn}”`,
    originals && 'cleaned up',
  ];
  return (
    <div className={`quiet ${classes.reading}`}>
      <div role={combined && 'status'}>
        <p>
          <Breakable>{(made ?? drawn)?.summary ?? `Read as ${facts.filter(Boolean).join(', ')}`}</Breakable>.
        </p>
        {placement && <Placed space={space} placement={placement} />}
      </div>
      {canSeparate(space) && (
        <p>
          The {files.length} files make one space.{' '}
          <Anchor component="button" inherit onClick={() => openSeparately(space)}>
            Open them separately
          </Anchor>
        </p>
      )}
      <FeatureList space={space} />
      <div className={classes.links}>
        <Anchor
          component="button"
          inherit
          c={warnings.length > 0 ? 'var(--warning)' : undefined}
          onClick={() => setOpened(true)}
        >
          {made ? 'How it was made' : 'Import settings'}
          {warnings.length > 0 && ` (${countOf(warnings.length, combined ? 'note' : 'warning')})`}
        </Anchor>
        <Anchor component="button" inherit onClick={() => chooseFiles({}, ([file]) => offerJoin(file, space))}>
          Join a table or features
        </Anchor>
        <Anchor component="button" inherit onClick={() => methods.open('paragraph')}>
          Methods
        </Anchor>
      </div>
      {methods.dialog}
      <Modal
        opened={opened}
        onClose={() => setOpened(false)}
        title={`How ${space.name} ${made ? 'was made' : 'is read'}`}
        size={900}
      >
        <ImportPanel space={space} onDone={() => setOpened(false)} />
      </Modal>
    </div>
  );
}
