import { inject } from '@heddle/core';
import { Shelf } from '@/server/shelf';

export async function GET(): Promise<Response> {
  return Response.json(await inject(Shelf).view());
}
