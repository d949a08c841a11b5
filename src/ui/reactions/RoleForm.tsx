import { Checkbox, SegmentedControl } from '@mantine/core';
import { useState } from 'react';
import { countIn } from '../../model/contents.ts';
import type { Role } from '../../model/reactions/reaction.ts';
import { subsetOf } from '../../model/space.ts';
import { makeRoleSpace } from '../../state/reacting.ts';
import { rowsOf } from '../../state/selection.ts';
import { ActionForm, type FormProps } from '../spaces/ActionForm.tsx';

const ROLE_OPTIONS: { value: Role; label: string }[] = [
  { value: 'reactants', label: 'Reactants' },
  { value: 'products', label: 'Products' },
  { value: 'agents', label: 'Agents' },
];

export function RoleForm({ sheet, onClose }: FormProps) {
  const { space } = sheet;
  const { selected } = rowsOf(sheet);
  const [role, setRole] = useState<Role>('reactants');
  const [distinct, setDistinct] = useState(true);
  const [onlySelected, setOnlySelected] = useState(selected.length > 0);
  function submit() {
    makeRoleSpace(onlySelected ? subsetOf(space, selected, `the selection from ${space.name}`) : space, role, distinct);
    onClose();
  }
  return (
    <ActionForm label="Make the space" onSubmit={submit}>
      <SegmentedControl aria-label="Role" data={ROLE_OPTIONS} value={role} onChange={setRole} />
      {selected.length > 0 && (
        <Checkbox
          label={`Only from the selection, ${countIn(space, selected.length)}`}
          checked={onlySelected}
          onChange={() => setOnlySelected(!onlySelected)}
        />
      )}
      <Checkbox label="Each molecule once" checked={distinct} onChange={() => setDistinct(!distinct)} />
      <span className="quiet">
        {distinct
          ? 'A molecule gets the number and the ids of its reactions, and those of their values on which they all agree.'
          : 'A molecule gets a row for each time that it occurs, with the id and the values of that reaction.'}{' '}
        Atom maps are removed.
      </span>
    </ActionForm>
  );
}
