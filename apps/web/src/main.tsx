import './polyfills.js';
import './style.css';
import { Container } from '@heddle/core';
import { ContainerProvider } from '@heddle/react';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './views/app.js';
import { wire } from './wiring.js';

const root = createRoot(document.getElementById('root')!);
let setup = wire;
let stop: (() => Promise<void>) | undefined;

/** Starts the app in a new container, and disposes the one before, so that nothing is stale. */
function launch(): void {
  const container = new Container();
  // No need to wait: the hooks suspend until it is done, and throw its failure.
  const started = container.bootstrapAsync(setup, { timeoutMs: 10_000, validate: true });
  flushSync(() =>
    root.render(
      <StrictMode>
        <ContainerProvider container={container}>
          <App onRetry={launch} />
        </ContainerProvider>
      </StrictMode>,
    ),
  );
  stop?.().catch(reportError);
  stop = () => started.then(() => container.dispose());
}

launch();

// An edit to a service or a view model arrives here, since only the wiring imports them.
import.meta.hot?.accept('./wiring.js', (edited) => {
  if (!edited) return;
  setup = edited.wire as typeof wire;
  launch();
});
