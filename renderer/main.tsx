import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './theme.css';
import './ui/controls.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/app';
import { connectWindow } from './app/connect-window';
import { SCREENS } from './app/screens';
import { followPlugins } from './flows/files/outside-changes';
import { useNavigation } from './state/navigation';
import { loadTheRest } from './ui/later';

// Text that is laid out before its font has come is laid out twice.
const fonts = ['Inter Variable', 'JetBrains Mono Variable'].map((family) => document.fonts.load(`1em "${family}"`));
const firstScreen = connectWindow().finally(() => SCREENS[useNavigation.getState().place.screen].view.load());

new PerformanceObserver((paints) => {
  if (paints.getEntriesByName('first-contentful-paint').length === 0) return;
  followPlugins();
  void loadTheRest();
}).observe({ type: 'paint' });

void Promise.allSettled(fonts)
  .then(() => firstScreen)
  .finally(() => createRoot(document.getElementById('root')!).render(<App />));
