import { useInjected } from '@heddle/react';
import type { ReactElement } from 'react';
import { Numerals } from '../keys.js';

/** A number, in whichever numerals are registered now. */
export function Count({ value }: { value: number }): string {
  return useInjected(Numerals).format(value);
}

export function Step({ by }: { by: number }): ReactElement {
  return (
    <span className={by > 0 ? 'step up' : 'step down'}>
      {by > 0 && '+'}
      <Count value={by} />
    </span>
  );
}

export function Time({ at, withDate }: { at: number; withDate?: boolean }): ReactElement {
  const date = new Date(at);
  const dateStyle = withDate ? 'medium' : undefined;
  return (
    <time dateTime={date.toISOString()}>
      {date.toLocaleString(undefined, { dateStyle, timeStyle: 'medium' })}
    </time>
  );
}

export function Problem({ text }: { text: string | undefined }): ReactElement | null {
  return text ? (
    <p className="problem" role="alert">
      {text}
    </p>
  ) : null;
}
