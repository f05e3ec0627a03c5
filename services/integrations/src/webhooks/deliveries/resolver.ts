import { id, mutation, relation } from '@braid/subgraph';
import { z } from 'zod';
import { Webhook } from '../core/webhook.js';
import { Delivery } from './delivery.js';
import { deliveriesOf, deliveryBodiesOf, deliveryFilter } from './history.js';
import { replayDeliveries, sendTestDelivery } from './resend.js';

export const deliveryResolvers = [
  mutation('testWebhook', sendTestDelivery),
  mutation('replayWebhookDeliveries', replayDeliveries),
  relation(Webhook, 'deliveries', {
    description: 'Newest first.',
    input: deliveryFilter,
    output: z.array(Delivery),
    load: deliveriesOf,
  }),
  relation(Webhook, 'deliveryBody', {
    description: 'What each attempt of the delivery sends.',
    input: z.strictObject({ deliveryId: id }),
    output: z.string(),
    load: deliveryBodiesOf,
  }),
];
