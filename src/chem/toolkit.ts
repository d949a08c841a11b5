import initRDKit, { type Log, type MainModule, type Mol, type Reaction } from '@rdkit/rdkit';
import { explainFailure } from './failure.ts';
import { noteMemory } from './memory.ts';
import { isMolblock } from './notations.ts';
import { sizeFault } from './size.ts';
import { readWritten } from './smiles/written.ts';
import { enlargeStack } from './stack.ts';

export type Molecule = Mol;

/** One record's result, or the reason why it has none. */
export type Outcome<T> = { readonly value: T } | { readonly reason: string };

export type Lender = (add: (molecule: Molecule) => void) => void;

export interface ParseOptions {
  /** False skips stereo perception, which takes two fifths of the time. Only for results that ignore stereo. */
  readonly stereo: boolean;
  /** Makes `*` match any atom, for a query. */
  readonly wildcards?: boolean;
  /** Keeps the hydrogens that are written as atoms, which may carry atom maps. In a query, a match must have them. */
  readonly hydrogens?: boolean;
  /** Not sanitised, as RDKit reads the molecules of a reaction. */
  readonly asWritten?: boolean;
}

// Without `removeHs`, RDKit keeps the hydrogens of a molblock, and its fingerprint differs from that of the SMILES.
const FULL_PARSE = JSON.stringify({ removeHs: true });
const QUERY_PARSE = JSON.stringify({ removeHs: true, makeDummiesQueries: true });
const STRICT_QUERY_PARSE = JSON.stringify({ removeHs: false, mergeQueryHs: true, makeDummiesQueries: true });
const BARE_QUERY_PARSE = JSON.stringify({ sanitize: false, mergeQueryHs: true, makeDummiesQueries: true });
const LEAN_PARSE = JSON.stringify({ removeHs: false, assignStereo: false });
const PARSE_WITH_HYDROGENS = JSON.stringify({ removeHs: false });
const BARE_PARSE = JSON.stringify({ removeHs: false, assignStereo: false, sanitize: false });
/** A hydrogen written as an atom, or the white space of a molblock or a CXSMILES block. */
const NEEDS_FULL_PARSE = /\[\d*(?:H(?![a-z])|#1(?!\d))|\s/;
/** Also where its class comes between, as in `[C@TH1H]`. */
const CENTRE_WITH_HYDROGEN = /@\w*H/;
/** RDKit would read `CC O` as ethane. Only a CXSMILES block may follow a space. */
const STRAY_SPACE = /^\s*\S+\s+[^\s|]/;

function detailsOf(structure: string, { stereo, wildcards, hydrogens, asWritten }: ParseOptions): string {
  if (wildcards) return asWritten ? BARE_QUERY_PARSE : hydrogens ? STRICT_QUERY_PARSE : QUERY_PARSE;
  if (asWritten) return BARE_PARSE;
  if (hydrogens) return PARSE_WITH_HYDROGENS;
  if (stereo || NEEDS_FULL_PARSE.test(structure)) return FULL_PARSE;
  // Stereo perception may change the hydrogens of a centre that is not plainly sound.
  return CENTRE_WITH_HYDROGEN.test(structure) && !readWritten(structure) ? FULL_PARSE : LEAN_PARSE;
}

/** An instance of RDKit. After any exception it may be corrupt, and must be thrown away. */
export class Toolkit {
  readonly #rdkit: MainModule;
  readonly #log: Log;
  readonly #patterns = new Map<string, Molecule>();
  /** The last that was run. */
  #reaction?: { readonly smarts: string; readonly parsed: Reaction | null };

  /** Instances share the machine code of the compiled module. */
  static async load(compiled: WebAssembly.Module): Promise<Toolkit> {
    let instance: WebAssembly.Instance | undefined;
    const rdkit = await initRDKit({
      instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
        receive((instance = new WebAssembly.Instance(compiled, imports))),
    });
    if (!instance) throw new Error('RDKit did not start.');
    enlargeStack(instance);
    noteMemory(rdkit, instance);
    return new Toolkit(rdkit);
  }

  private constructor(rdkit: MainModule) {
    const log = rdkit.set_log_capture('rdApp.*');
    if (!log) throw new Error('RDKit did not hand over its log.');
    this.#rdkit = rdkit;
    this.#log = log;
  }

  get version(): string {
    return this.#rdkit.version();
  }

  inchiKeyOf(inchi: string): string {
    return this.#rdkit.get_inchikey_for_inchi(inchi);
  }

  /** One of our own SMARTS, parsed once and kept for as long as the toolkit. */
  pattern(smarts: string): Molecule {
    const pattern = this.#patterns.get(smarts) ?? this.#rdkit.get_qmol(smarts);
    if (!pattern) throw new Error(`RDKit cannot read the pattern ${smarts}`);
    this.#patterns.set(smarts, pattern);
    return pattern;
  }

  /** Parses a SMILES or a molblock, lends the molecule to `compute`, and frees it. */
  withMolecule<T>(structure: string, options: ParseOptions, compute: (molecule: Molecule) => T): Outcome<T> {
    if (structure.trim() === '') return { reason: 'The record has no structure.' };
    const tooLarge = sizeFault(structure);
    if (tooLarge) return { reason: tooLarge };
    if (STRAY_SPACE.test(structure) && !isMolblock(structure)) {
      return { reason: 'The SMILES holds a space, so part of it could be taken for a name.' };
    }
    this.#log.clear_buffer();
    return this.#lend(structure, this.#rdkit.get_mol(structure, detailsOf(structure, options)), compute);
  }

  withSmarts<T>(smarts: string, compute: (query: Molecule) => T): Outcome<T> {
    if (STRAY_SPACE.test(smarts)) return { reason: 'The SMARTS holds a space, so part of it would be left out.' };
    const tooLarge = sizeFault(smarts);
    if (tooLarge) return { reason: tooLarge };
    this.#log.clear_buffer();
    return this.#lend(smarts, this.#rdkit.get_qmol(smarts), compute);
  }

  /** A graph of our own making, cut from a molecule that has passed the checks. Its stereo is taken as it is. */
  withJson<T>(json: string, compute: (molecule: Molecule) => T): Outcome<T> {
    this.#log.clear_buffer();
    return this.#lend(json, this.#rdkit.get_mol(json, LEAN_PARSE), compute);
  }

  /** RDKit's answer as JSON. `lend` passes each molecule to `add`, which copies it. */
  commonSubstructure(lend: Lender, parameters: object): string {
    const list = new this.#rdkit.MolList();
    try {
      lend((molecule) => void list.append(molecule));
      return this.#rdkit.get_mcs_as_json(list, JSON.stringify(parameters));
    } finally {
      list.delete();
    }
  }

  /** Lends `compute` the unsanitised products of each way to react. RDKit throws on a SMARTS that is no sound reaction. */
  runReaction<T>(
    smarts: string,
    reactants: readonly string[],
    most: number,
    compute: (product: Molecule) => T,
  ): Outcome<T[][]> {
    const owned: { delete(): void }[] = [];
    function own<H extends { delete(): void }>(handle: H | null | undefined): H {
      if (!handle) throw new Error(`RDKit cannot run ${smarts}`);
      owned.push(handle);
      return handle;
    }
    try {
      const list = own(new this.#rdkit.MolList());
      for (const structure of reactants) {
        const added = this.withMolecule(structure, { stereo: true }, (molecule) => list.append(molecule));
        if ('reason' in added) return added;
      }
      if (this.#reaction?.smarts !== smarts) {
        this.#reaction?.parsed?.delete();
        this.#reaction = { smarts, parsed: this.#rdkit.get_rxn(smarts) };
      }
      const ways = own(this.#reaction.parsed?.run_reactants(list, most));
      const value = Array.from({ length: ways.size() }, (_way, way) => {
        const products = own(ways.get(way));
        return Array.from({ length: products.size() }, (_, place) => compute(own(products.at(place))));
      });
      return { value };
    } finally {
      for (const handle of owned) handle.delete();
    }
  }

  #lend<T>(structure: string, molecule: Molecule | null, compute: (molecule: Molecule) => T): Outcome<T> {
    if (!molecule) return { reason: explainFailure(structure, this.#log.get_buffer()) };
    try {
      return molecule.get_num_atoms() === 0 ? { reason: 'The structure has no atoms.' } : { value: compute(molecule) };
    } finally {
      molecule.delete();
    }
  }
}
