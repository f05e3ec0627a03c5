import type { Service } from '@braid/service';
import { type ServiceName, serviceNames } from '@braid/settings';

const loaders: Record<ServiceName, () => Promise<{ service: Service }>> = {
  auth: () => import('@braid/auth'),
  environments: () => import('@braid/environments'),
  datasets: () => import('@braid/datasets'),
  apps: () => import('@braid/apps'),
  integrations: () => import('@braid/integrations'),
};

export async function loadService(name: ServiceName): Promise<Service> {
  return (await loaders[name]()).service;
}

export function loadServices(): Promise<Service[]> {
  return Promise.all(serviceNames.map(loadService));
}
