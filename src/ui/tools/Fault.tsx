import classes from './tools.module.css';

export function Fault({ children }: { children?: string }) {
  if (children === undefined) return null;
  return (
    <span className={classes.fault} role="alert">
      {children}
    </span>
  );
}
