import { inject } from '@heddle/core';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ReadingTime } from '@/client/reading-time';
import { app } from '@/server/app';
import { Catalogue } from '@/server/catalogue';

// These pages are made by `next build`, which does not run instrumentation.ts.

export async function generateStaticParams(): Promise<{ id: string }[]> {
  await app.ready();
  return inject(Catalogue).books.map(({ id }) => ({ id }));
}

export default async function BookPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  await app.ready();
  const book = inject(Catalogue).find((await params).id) ?? notFound();
  return (
    <>
      <h1>{book.title}</h1>
      <p>{book.author}</p>
      <ReadingTime words={book.words} />
    </>
  );
}
