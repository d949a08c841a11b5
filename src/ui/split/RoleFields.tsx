import { NativeSelect } from '@mantine/core';
import { useMemo } from 'react';
import { sizesOf, type NamedRoles } from '../../methods/auditing/partition.ts';
import type { AuditRequest } from '../../state/splits.ts';
import tools from '../tools/tools.module.css';

interface Props extends Pick<AuditRequest, 'partition' | 'roles'> {
  readonly onChange: (roles: NamedRoles) => void;
}

/** A choice's value is its parts' indices, joined by commas. */
export function RoleFields({ partition, roles, onChange }: Props) {
  const { names } = partition;
  const filled = useMemo(() => sizesOf(partition).flatMap((size, part) => (size > 0 ? part : [])), [partition]);
  const { train, test } = roles === 'folds' ? { train: [], test: [] } : roles;
  const others = filled.filter((part) => !test.includes(part));
  const namesIn = (value: string) => value.split(',').map((part) => names[Number(part)]);

  function choices(among: readonly number[], ...more: (readonly number[])[]) {
    const values = new Set([...among, ...more].map(String).filter(Boolean));
    const isRest = (value: string) => among === others && others.length > 1 && value === String(others);
    return [...values].map((value) => ({ value, label: isRest(value) ? 'All others' : namesIn(value).join(', ') }));
  }
  return (
    <div className={tools.pair}>
      <NativeSelect
        label="Test"
        data={[...choices(filled, test), { value: '', label: 'Each in turn' }]}
        value={String(test)}
        onChange={({ currentTarget: { value } }) => onChange(value ? { test: namesIn(value) } : { folds: true })}
      />
      <NativeSelect
        label="Against"
        disabled={roles === 'folds'}
        data={roles === 'folds' ? ['All others'] : choices(others, others, train)}
        value={roles === 'folds' ? 'All others' : String(train)}
        onChange={({ currentTarget: { value } }) => onChange({ test: namesIn(String(test)), train: namesIn(value) })}
      />
    </div>
  );
}
