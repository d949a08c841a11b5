import { looksLikeLibrary } from '../api/library/library.ts';
import {
  featureFormatOf,
  moleculesIn,
  nameOf,
  open,
  pastedFile,
  WORKSPACE_EXTENSION,
  type Input,
} from '../api/opening.ts';
import type { Control } from '../api/page.ts';
import { hasNoStructures, isTooLarge, NoStructures } from '../model/errors.ts';
import { fullPathOf } from '../model/file-paths.ts';
import type { ImportOptions } from '../model/records.ts';
import type { Workspace } from '../model/sheet.ts';
import { isPartOfOpening, type Space } from '../model/space.ts';
import { breathe, type Task } from '../model/task.ts';
import { changeJob, runJob } from './jobs.ts';
import { offerJoin } from './join.ts';
import { offeringToStream } from './large-load.ts';
import { showLibraryDialog } from './libraries.ts';
import { projectionRequest } from './maps.ts';
import { dismissTopic, notify, showError } from './notices.ts';
import { list, type Listing } from './spaces.ts';
import { getState, listedSpace, listedSpaces, setState, visibleSheet } from './store.ts';
import { openTool } from './tools.ts';
import { offerToCloseTwins } from './twins.ts';

/** A new load clears the messages of the one before. */
const TOPIC = 'opening';
/** The kind of the jobs whose result takes a space's place. */
export const REPLACING = 'replace';

/** Molecules in memory, but for a space that is about to be replaced. */
export function moleculesHeld(exceptId?: number): number {
  return moleculesIn(listedSpaces().filter(({ id }) => id !== exceptId));
}

/** Runs a load with its first picture on the screen, and lists what it brings. */
async function load(name: string, work: (task: Task) => Promise<Workspace>, control?: Control, listing?: Listing) {
  dismissTopic(TOPIC);
  return runJob(
    { label: name, target: 'load', undoable: true, space: listedSpace(listing?.replacing), kind: REPLACING },
    async (task, jobId) => {
      setState({ watchedJobId: jobId });
      const workspace = await work(task);
      await breathe(task.signal);
      const { jobs, watchedJobId } = getState();
      const preview = jobs.find(({ id }) => id === jobId)?.preview;
      // Or it would be cancelled along with the space that it replaces.
      changeJob(jobId, { space: undefined });
      list(workspace, { label: `open ${name}`, preview, inBackground: watchedJobId !== jobId, ...listing });
      for (const { space } of workspace.sheets) warnOf(space);
      return workspace;
    },
    control,
  );
}

/** Only of a space that has just been read. */
function warnOf(space: Space): void {
  const { name, molecules, steps } = space;
  const { files, reading } = molecules.source;
  if (files.length === 0 || !steps.every((step) => isPartOfOpening(space, step)) || reading.warnings.length === 0)
    return;
  notify({ kind: 'warning', topic: TOPIC, title: `Check ${name}`, message: reading.warnings.join('\n') });
}

/** As `load`, and a failure also goes to the screen. */
export async function show(...request: Parameters<typeof load>): Promise<Workspace> {
  try {
    return await load(...request);
  } catch (error) {
    showError(`Could not open ${request[0]}`, TOPIC)(error);
    throw error;
  }
}

/** What a drop does. Of a folder that is a library, the user is asked first. */
export function openInput(input: Input): void {
  // A single file is simply loaded, as an exported cluster should be.
  if (input instanceof URL || (input.length === 1 && !fullPathOf(input[0]).includes('/'))) return loadInput(input);
  runJob({ label: nameOf(input) }, async ({ signal }) => {
    // Any fault in the files is for their load to report.
    const asks = await looksLikeLibrary(input).catch(() => false);
    signal.throwIfAborted();
    if (asks) showLibraryDialog({ kind: 'folder', files: input });
    else loadInput(input);
  }).catch(showError(`Could not open ${nameOf(input)}`, TOPIC));
}

/**
 * Features, or a table without structures, are offered for joining to the space on the screen. Files that memory
 * cannot hold are offered for streaming.
 */
export function loadInput(input: Input): void {
  const file = input instanceof URL || input.length > 1 ? undefined : input[0];
  const sheet = visibleSheet(getState());
  async function work(task: Task): Promise<Workspace> {
    if (file && sheet && (await featureFormatOf(file, task.signal))) throw new NoStructures();
    return open(input, {}, moleculesHeld(), task);
  }
  const name = nameOf(input);
  const start = (control?: Control) => load(name, work, control);
  const loading = input instanceof URL ? start() : offeringToStream(name, input, start);
  loading
    .then((workspace) => file?.name.endsWith(WORKSPACE_EXTENSION) && offerToCloseTwins(workspace))
    .catch((error: unknown) => {
      if (isTooLarge(error) && !(input instanceof URL))
        showLibraryDialog({ kind: 'stream', files: input, isTooLarge: true });
      else if (!hasNoStructures(error)) showError(`Could not open ${name}`, TOPIC)(error);
      else if (file && sheet) offerJoin(file, sheet.space);
      else offerWithoutStructures(input);
    });
}

/** Opens poses that are known to be in one frame, mapped by shape and with that tool on top. */
export function openPoses(input: Input): void {
  const request = projectionRequest({ features: { kind: 'shape' } });
  show(nameOf(input), (task) => open(input, {}, moleculesHeld(), task), {}, { request }).catch(() => {});
  openTool('Shape');
}

/** Opens features or a table as a space of their own, whatever is on the screen. */
export function openWithoutStructures(source: File | Input, options: ImportOptions = {}): void {
  const input = source instanceof File ? [source] : source;
  show(nameOf(input), (task) => open(input, { ...options, structures: false }, moleculesHeld(), task)).catch(() => {});
}

export function offerWithoutStructures(input: Input): void {
  dismissTopic(TOPIC);
  notify({
    kind: 'warning',
    topic: TOPIC,
    title: `Found no structures in ${nameOf(input)}`,
    message:
      'Molecules need a SMILES on each line, a column of SMILES, or SDF. A table can also be opened as ids and values alone, or be dropped on its molecules to join them.',
    action: { label: 'Open without structures', run: () => openWithoutStructures(input) },
  });
}

export { pastedFile };

export function openText(text: string): void {
  openInput([pastedFile(text)]);
}
