import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './theme.css';
import './ui/controls.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/app';
import { connectWindow } from './app/connect-window';

void connectWindow().finally(() => createRoot(document.getElementById('root')!).render(<App />));
