import { requireAdmin } from '@braid/access';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';

const DEFAULT_PATTERNS = [
  ...['.env', '.env.*', '*.env', '.npmrc', '.pypirc', '.netrc', '.pgpass', '.htpasswd', '.git-credentials'],
  ...[
    '*.pem',
    '*.key',
    '*.p12',
    '*.pfx',
    '*.jks',
    '*.keystore',
    '*.ppk',
    'id_rsa',
    'id_dsa',
    'id_ecdsa',
    'id_ed25519',
  ],
  ...['.ssh', '.aws', 'credentials.json', 'secrets.{json,yml,yaml}', '*.tfstate', '*.tfvars'],
];

export const FirewallSettings = z
  .strictObject({
    enabled: z.boolean(),
    blockedFilePatterns: z.array(z.string().trim().min(1).max(200)).max(500).describe('As in `.gitignore`.'),
  })
  .meta({ title: 'GitFirewall', description: 'What the git API withholds from its replies.' });

export type FirewallSettings = z.infer<typeof FirewallSettings>;

export async function currentFirewall({ database }: Resources): Promise<FirewallSettings> {
  const { rows } = await database.pool.query<{ settings: FirewallSettings }>({
    name: 'firewall',
    text: 'SELECT settings FROM integrations."Firewall"',
  });
  return rows[0]?.settings ?? { enabled: true, blockedFilePatterns: DEFAULT_PATTERNS };
}

export const readFirewall = useCase({
  description: "The git firewall's settings. It takes the admin key.",
  allow: requireAdmin,
  input: z.object({}),
  output: FirewallSettings,
  run: (context) => currentFirewall(context),
});

export const configureFirewall = useCase({
  description: 'Changes the git firewall, for the whole installation.',
  allow: requireAdmin,
  input: FirewallSettings.partial(),
  output: FirewallSettings,
  async run(context, changes) {
    const settings = { ...(await currentFirewall(context)), ...changes };
    await context.prisma.firewall.upsert({
      where: { id: 1 },
      create: { id: 1, settings },
      update: { settings },
    });
    return settings;
  },
});
