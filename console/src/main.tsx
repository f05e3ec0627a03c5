import { QueryClientProvider } from '@tanstack/react-query';
import { setNonce } from 'get-nonce';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { cache } from './api/data.js';
import { Join } from './first-run/join.js';
import { Shell } from './shell/shell.js';
import { Boundary } from './ui/boundary.js';
import { STYLE_NONCE } from './ui/nonce.js';
import { Toasts } from './ui/toasts.js';
import './styles/index.css';

setNonce(STYLE_NONCE);

createRoot(document.getElementById('root') ?? document.body, {
  // A boundary shows these to the user.
  onCaughtError: () => undefined,
}).render(
  <QueryClientProvider client={cache}>
    <BrowserRouter>
      <Boundary>
        <Routes>
          <Route path="first-run" element={<Join isFirst />} />
          <Route path="join" element={<Join />} />
          <Route path="*" element={<Shell />} />
        </Routes>
      </Boundary>
      <Toasts />
    </BrowserRouter>
  </QueryClientProvider>,
);
