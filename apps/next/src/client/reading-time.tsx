'use client';

import { useContainer, useInjected } from '@heddle/react';
import type { ReactNode } from 'react';
import { Estimate, WordsPerMinute } from './estimate';

export function ReadingTime({ words }: { words: number }): ReactNode {
  const container = useContainer();
  const pace = useInjected(WordsPerMinute);
  const estimate = useInjected(Estimate);
  return (
    <p className="estimate">
      <output>{estimate.timeFor(words)}</output> of reading at{' '}
      <select
        aria-label="Pace"
        value={pace}
        onChange={(event) => container.registerInstance(WordsPerMinute, Number(event.target.value))}
      >
        {[150, 250, 400].map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>{' '}
      words a minute
    </p>
  );
}
