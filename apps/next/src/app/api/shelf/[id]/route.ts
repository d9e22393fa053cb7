import { inject } from '@heddle/core';
import { Shelf } from '@/server/shelf';

export async function PUT(
  _request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  await inject(Shelf).set((await params).id, true);
  return new Response(null, { status: 204 });
}
