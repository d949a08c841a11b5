import { Button } from '@mantine/core';
import { useMemo, useRef, useState } from 'react';
import { channelFor, type Sheet } from '../../model/sheet.ts';
import type { Step } from '../../model/space.ts';
import { splitColumns, splitOf, type Candidate } from '../../state/splits.ts';
import { setChannel } from '../../state/view.ts';
import { ColumnSelect } from '../shared/ColumnSelect.tsx';
import tools from '../tools/tools.module.css';
import { Audit } from './Audit.tsx';
import { ComparisonDialog } from './ComparisonDialog.tsx';
import { ifPresent } from './split-draft.ts';
import classes from './split.module.css';
import { SplitForm } from './SplitForm.tsx';
import { useSettings } from './use-settings.ts';

export function SplitPanel({ sheet }: { sheet: Sheet }) {
  const { space } = sheet;
  const [made, noticed] = useMemo(() => [splitOf(space), splitColumns(space)] as const, [space]);
  const settings = useSettings(space, made);
  // A choice of column holds until the latest split is another.
  const [chosen, setChosen] = useState<{ name?: string; since?: Step }>({});
  const [candidates, setCandidates] = useState<readonly Candidate[]>();
  const results = useRef<HTMLDivElement>(null);
  const column = (chosen.since === made?.step ? ifPresent(space, chosen.name) : undefined) ?? made?.column;

  // After the frame that draws them.
  const showResults = () => requestAnimationFrame(() => results.current?.scrollIntoView({ block: 'start' }));
  function audit(name: string | undefined) {
    setChosen({ name, since: made?.step });
    if (name !== undefined && name !== sheet.color?.column) setChannel('color', channelFor(space, name));
    showResults();
  }
  return (
    <section aria-label="Split">
      {column === undefined && noticed.length > 0 && (
        <div className={tools.panel} style={{ paddingBottom: 0 }}>
          <div className={tools.callout}>
            <span>
              The column <b>{noticed[0]}</b> holds a split already. How much does it leak?
            </span>
            <Button variant="default" onClick={() => audit(noticed[0])}>
              Audit it
            </Button>
          </div>
        </div>
      )}
      <SplitForm
        sheet={sheet}
        settings={settings}
        onSplit={showResults}
        onCompare={(requests) => setCandidates([...noticed, ...requests])}
      />
      <div ref={results} className={classes.audit} style={{ minHeight: column && 'calc(100vh - 110px)' }}>
        <h3 className="heading">Audit</h3>
        <ColumnSelect
          aria-label="Column to audit"
          placeholder="Split first, or choose a column"
          names={space.columns.map(({ name }) => name)}
          value={column}
          onChange={audit}
        />
        {column !== undefined && (
          <Audit
            key={column}
            sheet={sheet}
            column={column}
            made={made?.column === column ? made : undefined}
            settings={settings}
          />
        )}
      </div>
      {candidates && (
        <ComparisonDialog
          space={space}
          candidates={candidates}
          settings={settings}
          onAudit={audit}
          onSplit={showResults}
          onClose={() => setCandidates(undefined)}
        />
      )}
    </section>
  );
}
