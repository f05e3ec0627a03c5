import type { Resources } from '../context.js';
import type { Image } from '../storage/images/image.js';
import { type ImageOptions, withImageOf } from '../storage/images/take-image.js';
import type { Environment } from './environment.js';
import { refreshSchema } from './refresh-schema.js';

/** Holds one snapshot of the environment's schema and rows open while `work` reads it. */
export function withImage<Result>(
  resources: Resources,
  environment: Environment,
  options: ImageOptions,
  work: (image: Image) => Promise<Result>,
): Promise<Result> {
  const { storage, name } = environment;
  return withImageOf(
    resources,
    { storage, name, readSchema: () => refreshSchema(resources, environment) },
    options,
    work,
  );
}
