import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './theme.css';
import './controls/controls.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app';
import { connectWindow } from './shell/connect-window';

void connectWindow().finally(() => createRoot(document.getElementById('root')!).render(<App />));
