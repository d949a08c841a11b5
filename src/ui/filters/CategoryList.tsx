import { Checkbox, TextInput } from '@mantine/core';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { TextColumn } from '../../model/column.ts';
import type { CategoryFilter } from '../../model/filter.ts';
import type { Space } from '../../model/space.ts';
import { categoriesOf } from '../../model/statistics.ts';
import { breathe } from '../../model/task.ts';
import { textAt } from '../../model/texts.ts';
import { formatCount } from '../../model/wording.ts';
import { setFilter } from '../../state/view.ts';
import { DrawnCell } from '../shared/Fragment.tsx';
import { useAnswer } from '../shared/use-answer.ts';
import classes from './filters.module.css';

const MOST_LISTED = 50;
const SEARCH_FROM = 8;

async function findCategories(column: TextColumn, query: string, signal: AbortSignal): Promise<number[]> {
  const { codes } = categoriesOf(column);
  const wanted = query.trim().toLowerCase();
  const found: number[] = [];
  for (let i = 0; i < codes.length && found.length < MOST_LISTED; i++) {
    if (i % 4096 === 4095) await breathe(signal);
    if (textAt(column.labels, codes[i]).toLowerCase().includes(wanted)) found.push(codes[i]);
  }
  return found;
}

export function CategoryList({ space, column, filter }: { space: Space; column: TextColumn; filter: CategoryFilter }) {
  const [query, setQuery] = useState('');
  const { value: found } = useAnswer(
    useCallback((signal: AbortSignal) => findCategories(column, query, signal), [column, query]),
  );
  const { codes, counts, missing } = categoriesOf(column);
  const { chosen } = filter;
  // What is chosen stays listed whatever the search, so that no filter acts unseen.
  const listed = new Set([...(found ?? []), ...chosen, ...(missing > 0 ? [-1] : [])]);
  const list = useRef<HTMLDivElement>(null);
  // Another panel may make the choice, far down the list. Scrolling it into view would move the whole sidebar.
  useEffect(() => {
    const box = list.current;
    if (!box || !found || chosen.length !== 1 || box.matches(':focus-within')) return;
    const ticked = box.querySelector(':checked')?.getBoundingClientRect();
    const { top, bottom } = box.getBoundingClientRect();
    if (ticked && (ticked.top < top || ticked.bottom > bottom)) box.scrollTop += ticked.top - top - ticked.height;
  }, [chosen, found]);

  function toggle(code: number) {
    setFilter({
      ...filter,
      chosen: chosen.includes(code) ? chosen.filter((each) => each !== code) : [...chosen, code],
    });
  }
  return (
    <>
      {codes.length > SEARCH_FROM && (
        <TextInput
          aria-label="Find a value"
          placeholder={`Find among ${formatCount(codes.length)} values`}
          value={query}
          onChange={(event) => setQuery(event.currentTarget.value)}
        />
      )}
      <div className={classes.categories} ref={list}>
        {[...listed].map((code) => {
          const text = code < 0 ? '(missing)' : textAt(column.labels, code);
          return (
            <label key={code} className={classes.row} title={text}>
              <Checkbox checked={chosen.includes(code)} onChange={() => toggle(code)} />
              <span className="clipped spacer">
                <DrawnCell space={space} column={column.name} text={text} width={108} height={40}>
                  {text}
                </DrawnCell>
              </span>
              <span className="quiet">{formatCount(code < 0 ? missing : counts[code])}</span>
            </label>
          );
        })}
        {found?.length === 0 && query !== '' && <span className="quiet">No value holds that text.</span>}
        {found?.length === MOST_LISTED && codes.length > MOST_LISTED && (
          <span className="quiet">Type above to find the rest.</span>
        )}
      </div>
    </>
  );
}
