import { expect, test } from 'vitest';
import { canonical, read } from './fixtures/read.ts';
import { cml, ring } from './fixtures/write.ts';

const METHANOL = cml(['C', 'O'], '1-2');
const document = (...molecules: string[]) => `<?xml version="1.0"?>\n<cml>${molecules.join('')}</cml>`;
const resultsOf = async (...molecules: string[]) => (await read(document(...molecules))).results;

/** Nitrogen above the centre, oxygen to its lower right and methyl to its lower left. */
const center = (bond: string, parity = '', attributes = '') => `<molecule><atomArray>
  <atom id="c" elementType="C" x2="0" y2="0" ${attributes}>${parity}</atom><atom id="n" elementType="N" x2="0" y2="1.5"/>
  <atom id="o" elementType="O" x2="1.3" y2="-0.75"/><atom id="m" elementType="C" x2="-1.3" y2="-0.75"/></atomArray>
  <bondArray><bond atomRefs2="c n" order="1">${bond}</bond><bond atomRefs2="c o" order="S"/><bond atomRefs2="c m" order="1"/>
  </bondArray></molecule>`;
const parity = (sign: number) => `<atomParity atomRefs4="c n o m">${sign}</atomParity>`;
// From the hydrogen behind the page, N, O and C run anticlockwise.
const [UP, DOWN] = ['[C@H](N)(O)C', '[C@@H](N)(O)C'];

test.each([
  ['a wedge', center('<bondStereo>W</bondStereo>'), UP],
  ['a hash', center('<bondStereo dictRef="cml:H"/>'), DOWN],
  ['a wavy bond', center('<bondStereo convention="MDL" conventionValue="4"/>'), 'CC(N)O'],
  ['a negative parity', center('', parity(-1)), UP],
  ['a positive parity', center('', parity(1)), DOWN],
  ['a stereo group', center('<bondStereo>W</bondStereo>', '', 'mrvStereoGroup="and1"'), `${UP} |&1:0|`],
  [
    'charges and isotopes',
    cml(['elementType="C" isotope="13"', 'elementType="O" formalCharge="-1"'], '1-2'),
    '[13CH3][O-]',
  ],
  ['a radical', cml(['C', 'elementType="O" radical="monovalent"'], '1-2'), 'C[O]'],
  ['a double bond without coordinates', cml(['C', 'C', 'C', 'C'], '1-2 2-3:2 3-4'), 'CC=CC'],
  [
    'an aromatic hydrogen',
    cml(['N', 'C', 'elementType="N" hydrogenCount="1"', 'C', 'C', 'C'], `${ring(5, 'A')} 4-6`),
    'Cc1cnc[nH]1',
  ],
  ['a dative bond', cml(['N', 'Pt'], '1-2').replace('order="1"', 'convention="cxn:coord"'), '[NH3]->[Pt]'],
  [
    'arrays',
    `<molecule molID="m1"><atomArray atomID="a1 a2 a3" elementType="C N Cl" formalCharge="0 1 -1" hydrogenCount="0 0 0"
      mrvPseudo="0 0 0"/><bondArray atomRef1="a1" atomRef2="a2" order="1"/></molecule>`,
    'C[NH3+].[Cl-]',
  ],
])('%s', async (_, molecule, smiles) => {
  expect(await resultsOf(molecule)).toEqual([canonical(smiles)]);
});

test('titles and properties, with entities, CDATA and comments', async () => {
  const properties = `<propertyList><property dictRef="k" title="Ki &lt; &#181;M"><scalar>4.5</scalar></property>
    <property title="Note"><scalar><![CDATA[a </molecule> b]]></scalar></property></propertyList>`;
  const named = cml(['C'], '', properties).replace('molID', 'title="A &amp; B" molID');
  const { titles, cells } = await read(document('<!-- <molecule> -->', named, METHANOL));
  expect(titles).toEqual(['A & B', '']);
  expect(cells).toEqual({ 'Ki < µM': ['4.5', ''], Note: ['a </molecule> b', ''] });
});

test.each([
  ['a reaction', `<reaction><reactantList>${METHANOL}</reactantList><productList>${METHANOL}</productList></reaction>`],
  ['a query atom', cml(['elementType="C" mrvQueryProps="L,N,O:"'], '')],
  ['an R-group', cml(['C', 'elementType="R" rgroupRef="1"'], '1-2')],
  ['a query bond', METHANOL.replace('order=', 'queryType="SD" order=')],
  ['SruSgroup', cml(['C'], '', '<molecule role="SruSgroup" atomRefs="a1"/>')],
  ['MultipleSgroup', cml(['C'], '', '<molecule role="MultipleSgroup" title="3" atomRefs="a1"/>')],
  ['contracted', cml(['R'], '', '<molecule role="SuperatomSgroup"><atomArray/></molecule>')],
  ['without coordinates', center('', parity(1)).replaceAll(/ [xy]2="[^"]*"/g, '')],
  ['not closed', METHANOL.replace('</atomArray>', '')],
  ['in the middle', METHANOL.replace('</molecule>', '')],
])('a record that is refused with "%s" leaves its neighbours alone', async (reason, molecule) => {
  expect(await resultsOf(METHANOL, molecule, METHANOL)).toEqual(['CO', expect.stringContaining(reason), 'CO']);
});
