import { Injected, Service, token } from '@heddle/core';

export const WordsPerMinute = token<number>('WordsPerMinute');

@Service()
export class Estimate {
  @Injected(WordsPerMinute) private accessor pace!: number;

  timeFor(words: number): string {
    const minutes = Math.round(words / this.pace);
    return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  }
}
