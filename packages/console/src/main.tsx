import './ledger/no-eval.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Theme } from './shell/theme.tsx';
import { SignedIn } from './session/signed-in.tsx';
import { Shell } from './shell/shell.tsx';

const root = document.getElementById('root');
if (root === null) throw new Error('index.html has no #root');

createRoot(root).render(
  <StrictMode>
    <Theme>
      <SignedIn>
        <Shell />
      </SignedIn>
    </Theme>
  </StrictMode>,
);
