import '@mantine/core/styles.css';
import './ui/shell/global.css';
import { createRoot } from 'react-dom/client';
import { createMolscape } from './api/script/molscape.ts';
import { page } from './state/page.ts';
import { start } from './state/start.ts';
import { App } from './ui/shell/App.tsx';
import { missingFeatures } from './ui/shell/support.ts';

declare global {
  interface Window {
    molscape: ReturnType<typeof createMolscape>;
  }
}

const missing = missingFeatures();
createRoot(document.getElementById('root') as HTMLElement).render(<App missing={missing} />);

if (missing.length === 0) {
  window.molscape = createMolscape(page);
  void start();
}
