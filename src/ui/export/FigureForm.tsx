import { Button, Loader, Stack } from '@mantine/core';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { pixelSize, pngBlob } from '../../map/figure/png.ts';
import { svgBlob, type Drawing } from '../../map/figure/svg.ts';
import { messageOf } from '../../model/errors.ts';
import { formatCount } from '../../model/wording.ts';
import { saveFile } from '../shared/save-file.ts';
import { useAnswer, type Question } from '../shared/use-answer.ts';
import { Choice } from './Choice.tsx';
import classes from './export.module.css';

interface Props {
  /** The file's name without its extension. */
  readonly name: string;
  /** Memoised. */
  readonly draw: Question<Drawing>;
  readonly onDone: () => void;
  /** The figure's own settings. */
  readonly children: ReactNode;
}

const FORMATS = [
  { id: 'svg', label: 'SVG' },
  { id: 'png', label: 'PNG' },
] as const;
const RESOLUTIONS = ['150', '300', '600'].map((id) => ({ id, label: `${id} dpi` }));

export function FigureForm({ name, draw, onDone, children }: Props) {
  const { value: figure, error } = useAnswer(draw);
  const [format, setFormat] = useState<'svg' | 'png'>('svg');
  const [dpi, setDpi] = useState('300');
  const [saving, setSaving] = useState(false);
  const [fault, setFault] = useState<string>();
  const pixels = figure && format === 'png' ? pixelSize(figure, Number(dpi)) : undefined;
  const work = useRef<AbortController>(undefined);
  useEffect(() => () => work.current?.abort(), []);

  async function save(drawing: Drawing) {
    const { signal } = (work.current = new AbortController());
    setSaving(true);
    setFault(undefined);
    try {
      const blob = format === 'png' ? await pngBlob(drawing, Number(dpi), signal) : svgBlob(drawing);
      signal.throwIfAborted();
      saveFile(blob, `${name}.${format}`);
      onDone();
    } catch (cause) {
      setFault(messageOf(cause));
      setSaving(false);
    }
  }
  return (
    <div className={classes.figureForm}>
      <div className={classes.preview}>
        {figure && <Preview figure={figure} />}
        {!figure && error === undefined && <Loader size="sm" aria-label="Drawing the figure" />}
        {error !== undefined && <span role="alert">The figure could not be drawn. {messageOf(error)}</span>}
      </div>
      <Stack gap="sm">
        {children}
        <Choice label="Format" options={FORMATS} value={format} onChange={setFormat} />
        {format === 'png' && <Choice label="Resolution" options={RESOLUTIONS} value={dpi} onChange={setDpi} />}
        {pixels && (
          <span className="quiet">{`${formatCount(pixels.width)} × ${formatCount(pixels.height)} pixels`}</span>
        )}
        {fault && <span role="alert">{fault}</span>}
        <Button mt="auto" flex="none" disabled={!figure} loading={saving} onClick={() => figure && void save(figure)}>
          Download
        </Button>
      </Stack>
    </div>
  );
}

function Preview({ figure }: { figure: Drawing }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(svgBlob(figure));
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [figure],
  );
  return <img ref={show} alt="Preview of the figure" />;
}
