import { Button, Group, Radio, Stack } from '@mantine/core';
import { useCallback, useState } from 'react';
import { can, contentsOf } from '../../model/contents.ts';
import { isCancellation, messageOf } from '../../model/errors.ts';
import { shownColumns, SNAPSHOT_LIMITS } from '../../model/maps/snapshot.ts';
import type { Sheet } from '../../model/sheet.ts';
import { formatBytes, formatCount } from '../../model/wording.ts';
import { rowsOf } from '../../state/selection.ts';
import { viewAsHtml } from '../../state/snapshot.ts';
import { useStore } from '../../state/store.ts';
import { saveFile } from '../shared/save-file.ts';
import { useAnswer } from '../shared/use-answer.ts';
import { Fault } from '../tools/Fault.tsx';
import { ColumnChecklist } from './ColumnChecklist.tsx';
import classes from './export.module.css';
import { stemOf } from './save-rows.ts';

const conjunction = new Intl.ListFormat('en-GB');

export function HtmlForm({ sheet: opened, onDone }: { sheet: Sheet; onDone: () => void }) {
  // A job that ends behind the dialog may colour the map by another column, which then goes into the file.
  const sheet = useStore(({ work }) => work.sheets.find(({ space }) => space.id === opened.space.id)) ?? opened;
  const { space } = sheet;
  const { shown, selected } = rowsOf(sheet);
  const { one, many } = contentsOf(space);
  const [rows, setRows] = useState('all');
  const [columns, setColumns] = useState<readonly string[]>([]);
  // The file is made as the choices change, so the size on show is exact.
  const { value: file, error } = useAnswer(
    useCallback((signal) => viewAsHtml(sheet.space, { rows, columns }, signal), [sheet, rows, columns]),
  );

  const scopes = [
    { id: 'all', label: `All ${many}`, count: space.size, isOffered: true },
    { id: 'passing', label: 'Those passing the filters', count: shown.length, isOffered: shown.length < space.size },
    { id: 'selected', label: 'The selection', count: selected.length, isOffered: selected.length > 0 },
  ];
  const count = scopes.find(({ id }) => id === rows)?.count ?? 0;
  const onMap = shownColumns(sheet);
  const values = [...onMap, ...columns].map((name) => `“${name}”`);
  const contents = [can(space, 'write') && 'structure', 'id', 'place on the map', ...values].filter(
    (each) => each !== false,
  );
  const greyed = rows === 'all' && shown.length < space.size ? ', the greyed ones too' : '';
  return (
    <Stack gap="sm">
      <span>
        One file that opens in a web browser, with no network and nothing to install. It shows this view, and can be
        moved, zoomed and pointed at.
      </span>
      <Radio.Group aria-label={`Which ${many}`} value={rows} onChange={setRows}>
        <Stack gap={6}>
          {scopes.map((scope) => (
            <Radio
              key={scope.id}
              size="xs"
              value={scope.id}
              label={`${scope.label}${scope.isOffered ? ` (${formatCount(scope.count)})` : ''}`}
              disabled={!scope.isOffered}
            />
          ))}
        </Stack>
      </Radio.Group>
      <ColumnChecklist
        label="Further columns to show on hover"
        names={space.columns.map(({ name }) => name).filter((name) => !onMap.includes(name))}
        chosen={columns}
        most={SNAPSHOT_LIMITS.columns}
        onChange={setColumns}
      />
      <p className={classes.disclosure}>
        <b>Whoever has the file has this data:</b> for{' '}
        {count === 1 ? `one ${one}` : `each of ${formatCount(count)} ${many}`}
        {greyed}, its {conjunction.format(contents)}. It also holds the name of the space, the selection, and the map’s
        lines and labels. No other column goes in.
      </p>
      <Fault>{error === undefined ? undefined : isCancellation(error) ? 'Cancelled.' : messageOf(error)}</Fault>
      <Group justify="space-between" wrap="nowrap">
        <span className="quiet">
          {`At most ${formatCount(SNAPSHOT_LIMITS.rows)} ${many} and ${formatBytes(SNAPSHOT_LIMITS.bytes).replace('.0', '')}.`}
        </span>
        <Button
          flex="none"
          disabled={!file}
          onClick={() => {
            if (file) saveFile(file, `${stemOf(sheet)}-map.html`);
            onDone();
          }}
        >
          {file ? `Download (${formatBytes(file.size)})` : error === undefined ? 'Working out the size…' : 'Download'}
        </Button>
      </Group>
    </Stack>
  );
}
