import { Checkbox, NativeSelect } from '@mantine/core';
import { isReaction, ROLES } from '../../model/reactions/reaction.ts';
import { sidesOf } from '../../model/reactions/reaction-query.ts';
import type { Search, StructureQuery } from '../../model/search/search.ts';
import { changeQuery } from '../../state/searches.ts';
import classes from './search.module.css';

const ROLE_OPTIONS = [
  { value: '', label: 'In any role' },
  ...ROLES.map((value) => ({ value, label: `Among the ${value}` })),
];

/** Where in the reactions a search looks. The query must be one that RDKit has read. */
export function ReactionScope({ search, query }: { search: Search; query: StructureQuery }) {
  const change = (part: Partial<StructureQuery>) => changeQuery(search, { ...query, ...part });
  const { kind, text, role = '', includeAgents = false, every = false } = query;
  if (!isReaction(text)) {
    return (
      <NativeSelect
        aria-label="Role"
        data={ROLE_OPTIONS}
        value={role}
        onChange={({ currentTarget }) => change({ role: ROLES.find((each) => each === currentTarget.value) })}
      />
    );
  }
  const hasSeveral = kind !== 'exact' && sidesOf(query).some(({ templates }) => templates.length > 1);
  return (
    <>
      <Checkbox
        label="Compare agents too"
        checked={includeAgents}
        onChange={() => change({ includeAgents: !includeAgents })}
      />
      {hasSeveral && (
        <Checkbox label="Match every molecule" checked={every} onChange={() => change({ every: !every })} />
      )}
      {hasSeveral && !every && <span className={classes.warning}>As in RDKit, one match on each side is enough.</span>}
    </>
  );
}
