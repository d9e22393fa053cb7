'use server';

import { inject, UnifiedDI } from '@heddle/core';
import { refresh } from 'next/cache';
import { cookies } from 'next/headers';
import { app } from '@/server/app';
import { Reader, READER_COOKIE, readerNamed } from '@/server/reader';
import { Shelf } from '@/server/shelf';

export async function switchReader(form: FormData): Promise<void> {
  await app.forRequest();
  const name = form.get('name');
  const reader = readerNamed(typeof name === 'string' ? name : '');
  (await cookies()).set(READER_COOKIE, reader, { httpOnly: true, sameSite: 'lax' });
  // Next renders the page again in this same request, whose scope still has the old reader.
  UnifiedDI.registerInstance(Reader, reader);
}

export async function shelve(id: string, isShelved: boolean): Promise<void> {
  await app.forRequest();
  await inject(Shelf).set(id, isShelved);
  refresh();
}
