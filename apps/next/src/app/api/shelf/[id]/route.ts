import { inject } from '@heddle/core';
import { app } from '@/server/app';
import { Shelf } from '@/server/shelf';

export async function PUT(
  _request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  await app.forRequest();
  await inject(Shelf).set((await params).id, true);
  return new Response(null, { status: 204 });
}
