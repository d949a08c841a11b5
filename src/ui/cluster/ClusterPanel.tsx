import type { Sheet } from '../../model/sheet.ts';
import classes from '../tools/tools.module.css';

export function ClusterPanel({ sheet }: { sheet: Sheet }) {
  return <div className={classes.panel}>{sheet.space.name}</div>;
}
