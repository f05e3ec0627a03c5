import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { useSession } from '../session/session.js';
import { Page, Tabs } from '../ui/page.js';
import { BundlePage, Bundles } from './bundles.js';
import { ClientPage } from './client-page.js';
import { Clients } from './clients.js';
import { Requests } from './requests.js';
import { Usage } from './usage.js';

export default function Partners(): ReactNode {
  const { isAdmin } = useSession();
  const overview = (
    <Page
      title="Partners"
      about="A partner is an OAuth client. It can run only the operations that you grant it."
    >
      <Tabs
        tabs={[
          ['clients', 'Clients', <Clients />],
          ['bundles', 'Bundles', <Bundles />],
          isAdmin && ['requests', 'Requests', <Requests />],
          ['usage', 'Usage', <Usage />],
        ]}
      />
    </Page>
  );
  return (
    <Routes>
      <Route path="client/:id/*" element={<ClientPage />} />
      <Route path="bundle/:id" element={<BundlePage />} />
      <Route path="*" element={overview} />
    </Routes>
  );
}
