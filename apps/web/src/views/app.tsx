import { useContainer } from '@heddle/react';
import { type ReactElement, Suspense } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { CounterScreen } from './counter-screen.js';
import { DetailScreen } from './detail-screen.js';
import { NumeralsSwitch } from './numerals-switch.js';
import { useEntryId } from './route.js';

export function App({ onRetry }: { onRetry: () => void }): ReactElement {
  const id = useEntryId();
  return (
    <main>
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden>
          <path d="M6 4v16M10 4v16M14 4v16M18 4v16M2 16l20-8" />
        </svg>
        Tally
      </h1>
      <ErrorBoundary
        resetKeys={[useContainer()]}
        fallbackRender={({ error }) => <Failure error={error} onRetry={onRetry} />}
      >
        <Suspense
          fallback={
            <p className="card quiet" role="status">
              Opening your history…
            </p>
          }
        >
          <NumeralsSwitch />
          {id === undefined ? <CounterScreen /> : <DetailScreen key={id} id={id} />}
        </Suspense>
      </ErrorBoundary>
    </main>
  );
}

function Failure({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactElement {
  return (
    <section className="card" role="alert">
      <h2>Tally could not start</h2>
      <p className="problem">{error instanceof Error ? error.message : String(error)}</p>
      <button className="primary" onClick={onRetry}>
        Try again
      </button>
    </section>
  );
}
