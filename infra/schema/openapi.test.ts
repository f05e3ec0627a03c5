import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('../../schema/openapi.json', import.meta.url), 'utf8'));

test('every REST operation has a summary, and says what it replies', () => {
  const operations = Object.entries(paths).flatMap(([path, byMethod]) =>
    Object.entries(byMethod).map(([method, operation]) => ({ name: `${method} ${path}`, ...operation })),
  );
  const isDescribed = ({ summary, responses }) =>
    summary &&
    Object.entries(responses).some(([status, { content }]) =>
      status === '2XX' ? content : Number(status) < 400,
    );

  expect(operations.length).toBeGreaterThan(400);
  expect(operations.filter((each) => !isDescribed(each)).map(({ name }) => name)).toEqual([]);
});
