import { Service } from '@heddle/core';

export interface Book {
  readonly id: string;
  readonly title: string;
  readonly author: string;
  /** Roughly. */
  readonly words: number;
}

@Service()
export class Catalogue {
  readonly books: readonly Book[] = [
    { id: 'silas-marner', title: 'Silas Marner', author: 'George Eliot', words: 70_000 },
    {
      id: 'north-and-south',
      title: 'North and South',
      author: 'Elizabeth Gaskell',
      words: 180_000,
    },
    { id: 'shirley', title: 'Shirley', author: 'Charlotte Brontë', words: 215_000 },
    { id: 'hard-times', title: 'Hard Times', author: 'Charles Dickens', words: 105_000 },
  ];

  find(id: string): Book | undefined {
    return this.books.find((book) => book.id === id);
  }
}
