import { useViewModel } from '@heddle/react';
import { type ReactElement, useSyncExternalStore } from 'react';
import { CounterModel, type Line } from '../keys.js';
import { Count, Problem, Step, Time } from './parts.js';
import { entryLink } from './route.js';

const STEPS = [-10, -1, 1, 10];

export function CounterScreen(): ReactElement {
  const model = useViewModel(CounterModel);
  const { lines, problem } = useSyncExternalStore(model.subscribe, model.getState);
  const clear = (): void => {
    if (confirm('Delete the whole history, with its notes?')) void model.clear();
  };
  return (
    <>
      <section className="card">
        <output aria-label="Count">
          <Count value={lines.at(-1)?.total ?? 0} />
        </output>
        <div className="steps">
          {STEPS.map((by) => (
            <button
              key={by}
              className={by === 1 ? 'primary' : undefined}
              aria-label={by > 0 ? `Add ${by}` : `Subtract ${-by}`}
              onClick={() => void model.step(by)}
            >
              {by > 0 && '+'}
              <Count value={by} />
            </button>
          ))}
        </div>
        <Problem text={problem} />
      </section>
      <section className="card">
        <header>
          <h2>History</h2>
          {lines.length > 0 && (
            <button className="plain" onClick={clear}>
              Clear
            </button>
          )}
        </header>
        {lines.length === 0 && (
          <p className="quiet">Each step you take is saved in this browser.</p>
        )}
        <ol className="history" reversed>
          {lines.toReversed().map((line) => (
            <Row key={line.id} line={line} />
          ))}
        </ol>
      </section>
    </>
  );
}

function Row({ line }: { line: Line }): ReactElement {
  return (
    <li>
      <a href={entryLink(line.id)}>
        <Step by={line.step} />
        <strong>
          <Count value={line.total} />
        </strong>
        <span className="note">{line.note}</span>
        <Time at={line.at} />
      </a>
    </li>
  );
}
