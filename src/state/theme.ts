import { create } from 'zustand';
import { load, save } from './storage';

export type Theme = 'light' | 'dark';

const system = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (system.matches ? 'dark' : 'light');

const stored = load('theme');
let chosen: Theme | undefined = stored === 'light' || stored === 'dark' ? stored : undefined;

export const useTheme = create<Theme>(systemTheme);

function apply(): void {
  document.documentElement.dataset.theme = chosen ?? systemTheme();
  useTheme.setState(chosen ?? systemTheme(), true);
}

/** Choosing the system's own theme goes back to following the system. */
export function setTheme(theme: Theme): void {
  chosen = theme === systemTheme() ? undefined : theme;
  save('theme', chosen ?? 'system');
  apply();
}

system.addEventListener('change', apply);
apply();
