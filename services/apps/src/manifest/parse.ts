import { BraidError } from '@braid/errors';
import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { rolesIn, type Sections, sections } from './schema.js';

export const MANIFEST_FILE = 'informer.yaml';

type Path = readonly PropertyKey[];

export interface Problem {
  path: Path;
  message: string;
}

export interface ParsedManifest {
  sections: Sections;
  warnings: string[];
  /** A warning that gives its line. */
  warn(path: Path, message: string): string;
  /** An error that gives the line of each problem. */
  refuse(problems: Problem[]): BraidError;
}

function errorOf(errors: { line: number; field?: string; message: string }[]): BraidError {
  const lines = errors.map(
    ({ line, field, message }) => `${MANIFEST_FILE} line ${line}: ${field ? `${field}: ` : ''}${message}`,
  );
  return new BraidError('VALIDATION_FAILED', lines.join('\n'), {
    file: MANIFEST_FILE,
    line: errors[0]?.line,
    errors,
  });
}

export function parseManifest(text: string): ParsedManifest {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const [syntax] = document.errors;
  if (syntax) throw errorOf([{ line: lineCounter.linePos(syntax.pos[0]).line, message: syntax.message }]);

  /** Of the key or item that the path ends in, or else of the nearest one above it. */
  function lineOf(path: Path): number {
    if (path.length === 0) return 1;
    const parent: unknown = document.getIn(path.slice(0, -1), true);
    const node: unknown = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : lineOf(path.slice(0, -1));
  }
  const refuse = (problems: Problem[]): BraidError =>
    errorOf(problems.map(({ path, message }) => ({ line: lineOf(path), field: path.join('.'), message })));

  let given: Record<string, unknown>;
  try {
    given = (document.toJS() ?? {}) as Record<string, unknown>;
  } catch (error) {
    throw refuse([{ path: [], message: (error as Error).message }]);
  }
  const { data, error } = sections.safeParse(given);
  if (!data) {
    throw refuse(
      error.issues.map((issue) => ({
        path: issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path,
        message: issue.message,
      })),
    );
  }

  const warn = (path: Path, message: string): string => `${MANIFEST_FILE} line ${lineOf(path)}: ${message}`;
  const warnings = [
    ...Object.keys(given).flatMap((key) =>
      key in sections.shape ? [] : warn([key], `"${key}" is no section, and is ignored.`),
    ),
    ...((given.roles ?? []) as unknown[]).flatMap((entry, index) =>
      rolesIn([entry]).length > 0 ? [] : warn(['roles', index], 'A role without an id or a name is ignored.'),
    ),
  ];
  return { sections: data, warnings, warn, refuse };
}
