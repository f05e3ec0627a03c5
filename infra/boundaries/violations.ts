import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const NOT_SOURCE = new Set(['node_modules', 'generated', 'dist', '.turbo']);

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (NOT_SOURCE.has(entry.name)) return [];
    return entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}

/** Only the CLI may know the services. No service, library or gateway imports one, or reads its tables. */
export function findViolations(root: string): string[] {
  const services = readdirSync(join(root, 'services'));
  const packages = [
    ...services.map((name) => join('services', name)),
    ...readdirSync(join(root, 'libs')).map((name) => join('libs', name)),
    'gateway',
  ];

  return packages.flatMap((folder) => {
    const others = services.filter((name) => folder !== join('services', name));
    const forbidden = new RegExp(`^@braid/(${[...others, 'cli', 'gateway'].join('|')})(/|$)`);
    const foreignTable = new RegExp(
      `\\b(?:FROM|JOIN|INTO|UPDATE|REFERENCES)\\s+"?(?:${others.join('|')})"?\\.["\\w]+`,
      'g',
    );

    return filesUnder(join(root, folder)).flatMap((file) => {
      if (!/\.(ts|js|sql)$|package\.json$/.test(file)) return [];
      const text = readFileSync(file, 'utf8');
      const escapes = (specifier: string): boolean =>
        specifier.startsWith('.') && !resolve(dirname(file), specifier).startsWith(join(root, folder) + sep);
      const problems = [
        ...specifiersIn(file, text)
          .filter((each) => forbidden.test(each) || escapes(each))
          .map((each) => `imports ${each}`),
        // A test may aim at another service's tables, to show that it is refused.
        ...(file.endsWith('.test.ts') ? [] : (text.match(foreignTable) ?? [])).map(
          (sql) => `uses another service's table: ${sql}`,
        ),
      ];
      return problems.map((problem) => `${relative(root, file)} ${problem}`);
    });
  });
}

function specifiersIn(file: string, text: string): string[] {
  if (file.endsWith('.sql')) return [];
  if (!file.endsWith('.json'))
    return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
  const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object | undefined>;
  return Object.keys({ ...dependencies, ...devDependencies });
}
