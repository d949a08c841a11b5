import { Alert, Center, List, MantineProvider } from '@mantine/core';
import { lazy, Suspense, useDeferredValue } from 'react';
import { useStore } from '../../state/store.ts';
import { JoinDialog } from '../import/JoinDialog.tsx';
import { FetchQuestion } from '../keeping/FetchQuestion.tsx';
import { LibraryDialogs, Runs } from '../library/Libraries.tsx';
import { Notices } from '../status/Notices.tsx';
import { StatusBar } from '../status/StatusBar.tsx';
import { Welcome } from '../welcome/Welcome.tsx';
import { Fallback } from './Fallback.tsx';
import { Header } from './Header.tsx';
import { Intake } from './Intake.tsx';
import classes from './shell.module.css';
import type { MissingFeature } from './support.ts';
import { theme } from './theme.ts';

const Workspace = lazy(async () => ({ default: (await import('./Workspace.tsx')).Workspace }));

export function App({ missing }: { missing: readonly MissingFeature[] }) {
  return (
    <MantineProvider theme={theme} defaultColorScheme="auto">
      {missing.length > 0 ? <Unsupported missing={missing} /> : <Page />}
    </MantineProvider>
  );
}

function Page() {
  const isEmpty = useStore(
    ({ work, jobs }) => work.sheets.length === 0 && !jobs.some(({ target }) => target === 'load'),
  );
  // The map's script is asked for only once the empty page is up.
  const isUp = useDeferredValue(true, false);
  return (
    <div className={classes.page}>
      <Header />
      <Runs />
      <main className={classes.main}>
        <Fallback>
          {isEmpty && <Welcome />}
          {/* Laid out behind the empty page. Starting WebGL during a load, with every core busy, would stall the page. */}
          <div className={classes.workspace} inert={isEmpty}>
            <Suspense>{isUp && <Workspace />}</Suspense>
          </div>
        </Fallback>
      </main>
      <StatusBar />
      <Notices />
      <Intake />
      <JoinDialog />
      <FetchQuestion />
      <LibraryDialogs />
    </div>
  );
}

function Unsupported({ missing }: { missing: readonly MissingFeature[] }) {
  return (
    <Center component="main" h="100%" p="md">
      <Alert title="Molscape cannot run in this browser" color="orange" maw={520}>
        <List size="sm" spacing="xs">
          {missing.map(({ name, remedy }) => (
            <List.Item key={name}>
              <b>{name} is not available.</b> {remedy}
            </List.Item>
          ))}
        </List>
      </Alert>
    </Center>
  );
}
