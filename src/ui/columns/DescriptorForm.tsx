import { Anchor, Button, Checkbox } from '@mantine/core';
import { useState } from 'react';
import { descriptorsIn } from '../../methods/descriptors/in-space.ts';
import { descriptorGroups, descriptorOf, descriptors } from '../../methods/descriptors/index.ts';
import type { Space } from '../../model/space.ts';
import { countOf } from '../../model/wording.ts';
import { addDescriptors } from '../../state/columns.ts';
import classes from './columns.module.css';

const COMMON = ['amw', 'logp', 'tpsa', 'hba', 'hbd', 'numrotatablebonds', 'numaromaticrings', 'fractioncsp3'];

export function DescriptorForm({ space, onDone }: { space: Space; onDone: () => void }) {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const present = descriptorsIn(space);
  const isLacking = (id: string) => !present.has(id);
  const chosen = descriptors.map(({ id }) => id).filter((id) => ticked.has(id) && isLacking(id));

  function tick(ids: readonly string[], on: boolean) {
    setTicked(new Set(on ? [...ticked, ...ids] : [...ticked].filter((id) => !ids.includes(id))));
  }
  function add(ids: readonly string[]) {
    void addDescriptors(space, ids);
    onDone();
  }
  return (
    <div className={classes.form}>
      <div className={classes.scroller}>
        {descriptorGroups.map(({ label: heading, descriptors: members }) => {
          const ids = members.map(({ id }) => id).filter(isLacking);
          const all = ids.every((id) => ticked.has(id));
          return (
            <div key={heading} role="group" aria-label={heading} className={classes.group}>
              <div className={classes.groupHead}>
                <h3 className="heading">{heading}</h3>
                {ids.length > 0 && (
                  <Anchor component="button" size="xs" onClick={() => tick(ids, !all)}>
                    {all ? 'None' : 'All'}
                  </Anchor>
                )}
              </div>
              {members.map(({ id, label, help }) => (
                <Checkbox
                  key={id}
                  label={label}
                  description={isLacking(id) ? help : `Added as “${present.get(id)}”.`}
                  disabled={!isLacking(id)}
                  checked={!isLacking(id) || ticked.has(id)}
                  onChange={(event) => tick([id], event.currentTarget.checked)}
                />
              ))}
            </div>
          );
        })}
      </div>
      <div className={classes.footer}>
        <Button
          variant="default"
          disabled={!COMMON.some(isLacking)}
          onClick={() => add([...COMMON.filter(isLacking), ...chosen])}
        >
          Add the common set
        </Button>
        <span className="quiet spacer">{COMMON.map((id) => descriptorOf(id).label).join(', ')}</span>
        <Button disabled={chosen.length === 0} onClick={() => add(chosen)}>
          {chosen.length === 0 ? 'Add the ticked' : `Add ${countOf(chosen.length, 'column')}`}
        </Button>
      </div>
    </div>
  );
}
