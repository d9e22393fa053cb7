import { useViewModel } from '@heddle/react';
import { type ReactElement, useState, useSyncExternalStore } from 'react';
import { MakeDetailModel } from '../keys.js';
import { Count, Problem, Step, Time } from './parts.js';
import { COUNTER_LINK } from './route.js';

export function DetailScreen({ id }: { id: number }): ReactElement {
  const model = useViewModel(MakeDetailModel, [id]);
  const { line, problem } = useSyncExternalStore(model.subscribe, model.getState);
  return (
    <section className="card">
      <a className="plain" href={COUNTER_LINK}>
        ← Counter
      </a>
      {line ? (
        <>
          <output aria-label="Count">
            <Count value={line.total} />
          </output>
          <dl>
            <dt>Before</dt>
            <dd>
              <Count value={line.total - line.step} />
            </dd>
            <dt>Step</dt>
            <dd>
              <Step by={line.step} />
            </dd>
            <dt>When</dt>
            <dd>
              <Time at={line.at} withDate />
            </dd>
          </dl>
          <NoteForm saved={line.note} onSave={(note) => void model.saveNote(note)} />
        </>
      ) : (
        <p className="quiet">That entry is not in the history.</p>
      )}
      <Problem text={problem} />
    </section>
  );
}

function NoteForm({
  saved,
  onSave,
}: {
  saved: string;
  onSave: (note: string) => void;
}): ReactElement {
  const [note, setNote] = useState(saved);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSave(note);
      }}
    >
      <input
        aria-label="Note"
        placeholder="Add a note"
        value={note}
        onChange={({ target }) => setNote(target.value)}
      />
      <button className="primary" disabled={note === saved}>
        {note && note === saved ? 'Saved' : 'Save'}
      </button>
    </form>
  );
}
