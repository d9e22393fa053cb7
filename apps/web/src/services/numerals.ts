import type { Numerals } from '../keys.js';

export class Arabic implements Numerals {
  readonly system = 'arabic';

  format(count: number): string {
    return sign(count) + Math.abs(count).toLocaleString('en');
  }
}

// prettier-ignore
const LETTERS = Object.entries({
  M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1,
});

export class Roman implements Numerals {
  readonly system = 'roman';

  format(count: number): string {
    let text = '';
    let rest = Math.abs(count);
    for (const [letters, value] of LETTERS) {
      text += letters.repeat(Math.floor(rest / value));
      rest %= value;
    }
    // There is no numeral for zero; N stands for "nulla".
    return sign(count) + (text || 'N');
  }
}

function sign(count: number): string {
  return count < 0 ? '−' : '';
}
