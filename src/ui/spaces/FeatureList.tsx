import { Anchor } from '@mantine/core';
import { matchedRows } from '../../model/features/join-features.ts';
import { dataPhrase } from '../../model/features/own-features.ts';
import type { Space } from '../../model/space.ts';
import { formatCount } from '../../model/wording.ts';
import { keepMatched } from '../../state/join.ts';
import { activeSheet, getState } from '../../state/store.ts';

/** The own features of the space on the screen. */
export function FeatureList({ space }: { space: Space }) {
  return space.ownFeatures?.map((own) => {
    const count = own.rows.includes(-1) ? matchedRows(own.rows).length : space.size;
    function keep() {
      const sheet = activeSheet(getState());
      if (sheet) keepMatched(sheet, own);
    }
    return (
      <p key={own.name}>
        Features “{own.name}”: {dataPhrase(own.data)}.
        {count < space.size && ` They cover ${formatCount(count)} of ${formatCount(space.size)}. `}
        {count < space.size && count > 0 && (
          <Anchor component="button" inherit onClick={keep}>
            Make a space of those
          </Anchor>
        )}
      </p>
    );
  });
}
