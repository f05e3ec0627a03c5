import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** Names and rows are users' text, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /(?![\n\t])\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Plain when standard output is no terminal, or NO_COLOR is set. */
export function paint(style: Style, text: string): string {
  const coloured = process.env.FORCE_COLOR ?? (process.stdout.isTTY && process.stdout.hasColors());
  return coloured && coloured !== '0' ? styleText(style, text, { validateStream: false }) : text;
}

export function formatTable(header: string[], rows: string[][]): string {
  const lines = [header, ...rows].map((cells) =>
    cells.map((cell) => printable(cell).replaceAll('\n', '\\n')),
  );
  const widths = header.map((_title, column) =>
    lines.reduce((widest, cells) => Math.max(widest, cells[column]?.length ?? 0), 0),
  );
  const [head = '', ...body] = lines.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  return [paint('bold', head), ...body].join('\n');
}
