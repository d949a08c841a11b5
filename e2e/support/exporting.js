import { expect } from '@playwright/test';
import { downloadBy } from './download.js';

export const MARKUP = '<script>a & "b"</script>';
/** Cells that could pass for markup, formulas or other numbers. */
export const AWKWARD_TABLE = `smiles,ID,pKi,Ki,series,made
CCO,007,-1.5,>100,=A1,2024-02-29
Oc1ccccc1,b2,7.25,3,"${MARKUP.replaceAll('"', '""')}",
CC(=O)O,c\u00073,,<0.5,,2021-01-01
CCN,d4,9,12,=a1,1999-12-31
`;

export async function openDialog(app, item) {
  await app.button(/^Export$/).click();
  await app.page.getByRole('menuitem', { name: item }).click();
  return app.page.getByRole('dialog');
}

export async function save(dialog) {
  const file = await downloadBy(dialog.getByRole('button', { name: 'Download' }));
  await expect(dialog).toBeHidden();
  return file;
}

/** What an XML parser finds in the saved figure. */
export async function saveSvg(dialog) {
  const { bytes } = await save(dialog);
  return dialog.page().evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
    const all = (selector) => [...svg.querySelectorAll(selector)];
    return {
      faults: all('parsererror, script').length,
      ground: svg.querySelector('rect').getAttribute('fill'),
      texts: all('#data text').map((text) => text.textContent),
      legend: all('#legend text').map((text) => text.textContent),
      fills: all('#data circle').map((circle) => circle.getAttribute('fill')),
      bonds: all('#data path').length,
      cliffs: all('.marked-lines').length,
      images: all('image').length,
    };
  }, bytes.toString());
}
