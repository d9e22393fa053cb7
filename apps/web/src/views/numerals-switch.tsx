import { useInjected } from '@heddle/react';
import type { ReactElement } from 'react';
import { ChooseNumerals, Numerals } from '../keys.js';

export function NumeralsSwitch(): ReactElement {
  const { system } = useInjected(Numerals);
  const choose = useInjected(ChooseNumerals);
  return (
    <label className="switch">
      Roman numerals
      <input
        type="checkbox"
        role="switch"
        checked={system === 'roman'}
        onChange={({ target }) => choose(target.checked ? 'roman' : 'arabic')}
      />
    </label>
  );
}
