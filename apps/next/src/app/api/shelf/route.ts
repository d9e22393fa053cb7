import { inject } from '@heddle/core';
import { app } from '@/server/app';
import { Shelf } from '@/server/shelf';

export async function GET(): Promise<Response> {
  await app.forRequest();
  return Response.json(await inject(Shelf).view());
}
