import { inject } from '@heddle/core';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ReadingTime } from '@/client/reading-time';
import { app } from '@/server/app';
import { Catalogue } from '@/server/catalogue';
import { Shelf } from '@/server/shelf';
import { shelve, switchReader } from './actions';

export default async function ShelfPage(): Promise<ReactNode> {
  await app.forRequest();
  const { reader, books } = await inject(Shelf).view();

  return (
    <>
      <h1>{`${reader}’s shelf`}</h1>
      <ReadingTime words={books.reduce((sum, book) => sum + book.words, 0)} />
      <ul>
        {inject(Catalogue).books.map((book) => {
          const isShelved = books.includes(book);
          return (
            <li key={book.id} className={isShelved ? 'shelved' : undefined}>
              <span>
                <Link href={`/books/${book.id}`}>{book.title}</Link>
                <small>{book.author}</small>
              </span>
              <form action={shelve.bind(null, book.id, !isShelved)}>
                <button>{isShelved ? 'Remove' : 'Add'}</button>
              </form>
            </li>
          );
        })}
      </ul>
      <form action={switchReader} className="switch">
        <input name="name" aria-label="Your name" placeholder="Your name" maxLength={40} required />
        <button>Switch reader</button>
      </form>
    </>
  );
}
