export type Theme = 'system' | 'light' | 'dark';

const KEY = 'braid-theme';

export function setTheme(theme: Theme): void {
  localStorage.setItem(KEY, theme);
  document.documentElement.dataset.theme = theme;
}

export function shownTheme(): Exclude<Theme, 'system'> {
  const chosen = localStorage.getItem(KEY);
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? 'system';
