import './ledger/no-eval.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Theme } from './shell/theme.tsx';
import { arrive } from './session/login.ts';
import { SignedIn } from './session/signed-in.tsx';
import { Shell } from './shell/shell.tsx';

const root = document.getElementById('root');
if (root === null) throw new Error('index.html has no #root');

// No top-level await: the modules that `arrive` loads import from this one, and would wait for it for ever.
void arrive().then((arrival) =>
  createRoot(root).render(
    <StrictMode>
      <Theme>
        <SignedIn arrival={arrival}>
          <Shell />
        </SignedIn>
      </Theme>
    </StrictMode>,
  ),
);
