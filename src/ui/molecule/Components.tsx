import { Checkbox } from '@mantine/core';
import { useState } from 'react';
import { componentsOf, withoutMaps } from '../../model/reactions/reaction.ts';
import { Structure } from '../shared/Structure.tsx';
import classes from './molecule.module.css';

const HEADINGS = [
  ['reactants', 'Reactants'],
  ['products', 'Products'],
  ['agents', 'Agents'],
] as const;

/** Pixels. Atom maps need more room. */
const PICTURE = { width: 124, height: 84 };
const MAPPED_PICTURE = { width: 256, height: 150 };

/** The molecules of a reaction, by role. */
export function Components({ reaction }: { reaction: string }) {
  const [wantsMaps, setWantsMaps] = useState(false);
  const components = componentsOf(reaction);
  return (
    <>
      {HEADINGS.filter(([role]) => components[role].length > 0).map(([role, heading]) => (
        <section key={role} className={classes.role} aria-label={heading}>
          <h3 className="heading">{heading}</h3>
          {components[role].map((mapped, index) => {
            const plain = withoutMaps(mapped);
            const smiles = wantsMaps ? mapped : plain;
            return (
              <div key={index} className={classes.portrait} title={smiles}>
                <Structure smiles={smiles} {...(smiles === plain ? PICTURE : MAPPED_PICTURE)} />
              </div>
            );
          })}
        </section>
      ))}
      {/:\d+]/.test(reaction) && (
        <Checkbox label="Show atom maps" checked={wantsMaps} onChange={() => setWantsMaps(!wantsMaps)} />
      )}
    </>
  );
}
