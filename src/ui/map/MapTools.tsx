import { useHotkeys } from '@mantine/hooks';
import { Hand, Lasso, Scan, SquareDashed, SquareMinus, SquarePlus, ZoomIn, ZoomOut } from 'lucide-react';
import type { MapCanvas } from '../../map/map-canvas.ts';
import type { SelectionMode } from '../../model/selection.ts';
import { IconButton } from '../shared/IconButton.tsx';
import classes from './map.module.css';
import type { Tool } from './use-gestures.ts';

interface Props {
  readonly canvas?: MapCanvas;
  readonly tool: Tool;
  readonly onTool: (tool: Tool) => void;
  readonly mode: SelectionMode;
  readonly onMode: (mode: SelectionMode) => void;
}

const TOOLS = [
  { id: 'pan', icon: Hand, label: 'Move the map', key: 'M' },
  { id: 'lasso', icon: Lasso, label: 'Lasso', key: 'L' },
  { id: 'box', icon: SquareDashed, label: 'Box', key: 'B' },
] as const;

const MODES = [
  { id: 'add', icon: SquarePlus, label: 'Add to the selection', hint: 'or hold Shift' },
  { id: 'subtract', icon: SquareMinus, label: 'Subtract from the selection', hint: 'or hold Alt' },
] as const;

export function MapTools({ canvas, tool, onTool, mode, onMode }: Props) {
  useHotkeys([
    ...TOOLS.map(({ id, key }): [string, () => void] => [key, () => onTool(id)]),
    ['F', () => canvas?.fit()],
  ]);
  return (
    <div className={classes.tools}>
      {TOOLS.map(({ id, icon, label, key }) => (
        <IconButton key={id} icon={icon} label={label} hint={key} pressed={tool === id} onClick={() => onTool(id)} />
      ))}
      <hr />
      {MODES.map(({ id, ...about }) => (
        <IconButton key={id} {...about} pressed={mode === id} onClick={() => onMode(mode === id ? 'replace' : id)} />
      ))}
      <hr />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => canvas?.zoomBy(2)} />
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => canvas?.zoomBy(0.5)} />
      <IconButton icon={Scan} label="Fit all molecules" hint="F" onClick={() => canvas?.fit()} />
    </div>
  );
}
