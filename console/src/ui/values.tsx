import { stringifyJson } from '@braid/json';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from './toasts.js';

export const count = (number: number): string => number.toLocaleString();
export const plural = (number: number, noun: string): string =>
  `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

/** `COLUMN_ADDED` and `columnAdded` both give "Column added". */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/\bapi\b/, 'API');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function textOf(value: unknown): string {
  if (value == null) return '';
  return typeof value === 'string' ? value : stringifyJson(value);
}

export function bytes(size: number): string {
  const step = Math.min(3, Math.floor(Math.log2(size || 1) / 10));
  return `${count(Number((size / 1024 ** step).toPrecision(3)))} ${['B', 'KB', 'MB', 'GB'][step] ?? ''}`;
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;
const RELATIVE_SECONDS = 14 * 86_400;
const relative = new Intl.RelativeTimeFormat('en');

export function Time({ at, otherwise = 'Never' }: { at: string | null; otherwise?: string }): ReactNode {
  if (!at) return <span className="muted">{otherwise}</span>;
  const date = new Date(at);
  const seconds = (date.getTime() - Date.now()) / 1000;
  const unit = UNITS.find(([, length]) => Math.abs(seconds) >= length);
  const near = unit
    ? relative.format(Math.round(seconds / unit[1]), unit[0])
    : seconds > 5
      ? 'in a moment'
      : 'just now';
  const text =
    Math.abs(seconds) > RELATIVE_SECONDS ? date.toLocaleDateString(undefined, { dateStyle: 'medium' }) : near;
  return (
    <time dateTime={at} title={date.toLocaleString()}>
      {text}
    </time>
  );
}

type Tone = 'success' | 'warning' | 'danger' | 'accent';

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone ?? ''}`}>{children}</span>;
}

export function Badges({ names, otherwise = 'None' }: { names: string[]; otherwise?: string }): ReactNode {
  if (names.length === 0) return <span className="muted">{otherwise}</span>;
  return (
    <span className="row tight">
      {names.map((name) => (
        <Badge key={name}>{name}</Badge>
      ))}
    </span>
  );
}

const TONES: [Tone, RegExp][] = [
  ['success', /^(active|succeeded|completed|delivered|connected|approved|indexed)$/],
  ['danger', /^(failed|dead|locked|reconnect|error)$/],
  ['warning', /^(running|pending|queued|merging|branching|unverified|paused|dispatched|warn)$/],
];

export function Status({ of }: { of: string }): ReactNode {
  return <Badge tone={TONES.find(([, names]) => names.test(of))?.[0]}>{inWords(of)}</Badge>;
}

export function Code({ children }: { children: unknown }): ReactNode {
  return <pre tabIndex={0}>{typeof children === 'string' ? children : stringifyJson(children, 2)}</pre>;
}

export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  // The clipboard is there only on https and localhost.
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
  const onClick = (): void =>
    void copy().then(
      () => toast('Copied'),
      () => toast('Select the text, and copy it.', 'danger'),
    );
  return (
    <span className="copyable">
      <code>{text}</code>
      <button type="button" className="quiet" aria-label={`Copy ${label}`} onClick={onClick}>
        <Copy />
      </button>
    </span>
  );
}

export function Secret({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <>
      <p className="notice warning">Copy {label} now. It is not shown again.</p>
      <Copyable label={label} text={text} />
    </>
  );
}

/** Without `percent`, it only shows that work is going on. */
export function Progress({ label, percent }: { label: string; percent?: number }): ReactNode {
  return (
    <label className="field progress">
      <span role="status">{label}</span>
      <progress max={100} value={percent} />
    </label>
  );
}
